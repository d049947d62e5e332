#include "render/page/page-legend.h"

#include "model/unit.h"
#include "render/layers/layers.h"

#include <glib/gi18n-lib.h>

enum {
    /* More tours than this go in columns, with their unit stated once. */
    MOST_IN_A_LINE = 6,
    /* No page lists more, and measuring them all would be slow. */
    MOST_LISTED = 2000,
};

static gboolean is_table(const FmcCanvas *canvas)
{
    return canvas->solution->m > MOST_IN_A_LINE;
}

static char *dup_length(const FmcCanvas *canvas, int tour)
{
    FmcUnit unit = is_table(canvas) ? FMC_UNIT_NONE : canvas->snapshot->problem->unit;
    return fmc_unit_format(unit, canvas->solution->lengths[tour]);
}

static void add_tour(FmcKey *key, const FmcCanvas *canvas, int tour, gboolean longest)
{
    FmcColour colour = fmc_colours_get(canvas->colours, canvas->theme, tour);
    g_autofree char *length = dup_length(canvas, tour);
    g_autofree char *label =
        longest ? g_strdup_printf(_("%s (longest)"), length) : g_strdup(length);
    if (fmc_marks_tour_numbers(canvas))
        fmc_key_add_tour(key, tour + 1, canvas->solution->m, colour, label);
    else
        fmc_key_add(key, FMC_SAMPLE_LINE, fmc_stroke_tour(colour, 2.2 * canvas->unit, longest),
                    label);
}

static void begin_table(FmcKey *key, const FmcCanvas *canvas)
{
    g_auto(FmcText) text = fmc_text_new(canvas->cr, canvas->theme);
    double widest = 0;
    for (int tour = 0; tour < MIN(canvas->solution->m, MOST_LISTED); tour++) {
        g_autofree char *length = dup_length(canvas, tour);
        widest = fmax(widest, fmc_text_set(&text, FMC_TEXT_SMALL, length, INFINITY).x);
    }
    int highest = fmc_marks_tour_numbers(canvas) ? canvas->solution->m : 0;
    fmc_key_set_columns(key, widest + fmc_key_tour_margin(key, highest));

    const char *unit = fmc_unit_symbol(canvas->snapshot->problem->unit);
    g_autofree char *heading =
        unit ? g_strdup_printf(_("Tours, %s:"), unit) : g_strdup(_("Tours:"));
    fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, heading);
}

/* Lists the first `listed` tours, with the longest among them. */
static void add_tours(FmcKey *key, const FmcCanvas *canvas, int listed)
{
    const FmcSolution *solution = canvas->solution;
    int longest = fmc_solution_longest_tour(solution);
    if (is_table(canvas))
        begin_table(key, canvas);
    for (int place = 0; place < listed; place++) {
        int tour = place == listed - 1 ? MAX(place, longest) : place;
        add_tour(key, canvas, tour, solution->m > 1 && tour == longest);
    }
    int left = solution->m - listed;
    if (left > 0) {
        g_autofree char *more = g_strdup_printf(ngettext("%d more", "%d more", left), left);
        fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, more);
    }
    fmc_key_set_columns(key, 0);
    if (solution->m > 1)
        fmc_key_end_row(key);
}

static FmcKey *make_key(const FmcCanvas *canvas, double width, int listed)
{
    FmcKey *key = fmc_key_new(canvas->cr, canvas->theme, width, G_MAXINT);
    if (listed > 0)
        add_tours(key, canvas, listed);
    fmc_legend_add_marks(key, canvas);
    if (fmc_marks_borders(canvas))
        fmc_key_add(key, FMC_SAMPLE_LINE, fmc_stroke_border(canvas->theme),
                    _("Border (Natural Earth)"));
    return key;
}

FmcPageLegend fmc_page_legend_new(const FmcCanvas *canvas, FmcXY room, gboolean with_tours)
{
    gboolean tours = with_tours && canvas->solution && fmc_canvas_shows(canvas, FMC_LAYER_TOURS);
    int m = tours ? canvas->solution->m : 0;
    int listed = MIN(m, MOST_LISTED);
    FmcKey *key = make_key(canvas, room.x, listed);
    while (listed > 1 && fmc_key_size(key).y > room.y) {
        listed = MAX(1, (int)(listed * room.y / fmc_key_size(key).y));
        fmc_key_free(key);
        key = make_key(canvas, room.x, listed);
    }
    fmc_key_cut(key, room.y);
    return (FmcPageLegend){key, m - listed};
}

void fmc_page_legend_clear(FmcPageLegend *legend)
{
    g_clear_pointer(&legend->key, fmc_key_free);
}
