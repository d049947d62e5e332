/* A bar for each tour: lying, with their figures, while there is room, and otherwise standing. */
#include "model/unit.h"
#include "render/charts/axis.h"
#include "render/charts/charts.h"

#include <glib/gi18n-lib.h>

#define LEAST_ROW 17.0

typedef struct {
    const FmcTheme *theme;
    const FmcScene *scene;
    const FmcSolution *solution;
    double unit;
    FmcText *text;
    FmcBox room;
    double end; /* of the axis */
} Bars;

static FmcColour colour_of(const Bars *bars, int tour)
{
    return fmc_colours_get(fmc_scene_colours(bars->scene), bars->theme, tour);
}

static char *describe(const Bars *bars, int tour)
{
    const FmcProblem *problem = bars->scene->snapshot->problem;
    const FmcSolution *solution = bars->solution;
    int visits =
        solution->starts[tour + 1] - solution->starts[tour] - fmc_problem_depot_stops(problem);
    g_autofree char *length = fmc_unit_format(problem->unit, solution->lengths[tour]);
    return g_strdup_printf(ngettext("%s · %'d point", "%s · %'d points", visits), length, visits);
}

/* Rows go by colour, so a cluster's bar stays where it is when the tours are renumbered. */
static int row_of(const Bars *bars, int tour)
{
    if (bars->solution->m > FMC_PALETTE_SIZE)
        return tour;
    int row = 0;
    int slot = fmc_colours_slot(fmc_scene_colours(bars->scene), tour);
    for (int other = 0; other < bars->solution->m; other++) {
        int other_slot = fmc_colours_slot(fmc_scene_colours(bars->scene), other);
        row += other_slot < slot || (other_slot == slot && other < tour);
    }
    return row;
}

static double set_name(const Bars *bars, int tour)
{
    g_autofree char *name = g_strdup_printf(_("Tour %d"), tour + 1);
    return fmc_text_set(bars->text, FMC_TEXT_SMALL, name, INFINITY).x;
}

static void draw_lying(const Bars *bars)
{
    const FmcSolution *solution = bars->solution;
    double unit = bars->unit;
    FmcXY size = fmc_box_size(bars->room);
    double row = fmin(size.y / solution->m, fmax(32 * unit, size.y / 5));
    double top = fmc_box_centre(bars->room).y - row * solution->m / 2;
    double left = round(bars->room.low.x + set_name(bars, solution->m - 1) + 12 * unit);
    double span = fmax(bars->room.high.x - left - 165 * unit, 0.2 * size.x);
    int longest = fmc_solution_longest_tour(solution);

    for (int tour = 0; tour < solution->m; tour++) {
        double y = top + (row_of(bars, tour) + 0.5) * row;
        double share = solution->lengths[tour] / bars->end;
        double end = left + fmax(share * span, 2 * unit);
        g_autofree char *figures = describe(bars, tour);
        set_name(bars, tour);
        fmc_text_draw(bars->text, (FmcXY){left - 8 * unit, y}, 1,
                      fmc_theme_ink(bars->theme, FMC_INK_MUTED));
        fmc_fill_box(bars->text->cr,
                     (FmcBox){{left, round(y - 0.3 * row)}, {end, round(y + 0.3 * row)}}, 3 * unit,
                     colour_of(bars, tour));
        fmc_text_show(bars->text, tour == longest ? FMC_TEXT_STRONG : FMC_TEXT_SMALL, figures,
                      (FmcXY){end + 8 * unit, y}, 0, FMC_INK_TEXT);
    }
}

/* Where tours outnumber pixels, each column shows the longest of those that share it. */
static void draw_columns(const Bars *bars, const FmcAxis *up, FmcBox plot)
{
    const FmcSolution *solution = bars->solution;
    int columns = (int)CLAMP(fmc_box_size(plot).x / 2, 1, solution->m);
    double pitch = fmc_box_size(plot).x / columns;
    double gap = pitch >= 5 ? fmax(0.12 * pitch, 0.5) : 0;
    for (int column = 0; column < columns; column++) {
        int shown = (int)((gint64)column * solution->m / columns);
        for (int tour = shown; tour < (gint64)(column + 1) * solution->m / columns; tour++)
            shown = solution->lengths[tour] > solution->lengths[shown] ? tour : shown;
        double left = plot.low.x + (columns == solution->m ? row_of(bars, shown) : column) * pitch;
        double top = fmin(fmc_axis_pixel(up, solution->lengths[shown]), plot.high.y - 1);
        fmc_fill_box(bars->text->cr,
                     (FmcBox){{round(left + gap), top}, {round(left + pitch - gap), plot.high.y}},
                     pitch >= 12 ? 2 * bars->unit : 0, colour_of(bars, shown));
    }
}

static void draw_standing(const Bars *bars)
{
    const FmcSolution *solution = bars->solution;
    FmcUnit unit = bars->scene->snapshot->problem->unit;
    FmcBox plot = bars->room;
    g_autofree char *longest = fmc_unit_format(unit, solution->longest);
    g_autofree char *mean = fmc_unit_format(unit, solution->total / solution->m);
    g_autofree char *summary =
        g_strdup_printf(ngettext("%'d tour · longest %s · mean %s",
                                 "%'d tours · longest %s · mean %s", solution->m),
                        solution->m, longest, mean);
    fmc_text_show(bars->text, FMC_TEXT_SMALL, summary,
                  (FmcXY){plot.low.x, plot.low.y + 5 * bars->unit}, 0, FMC_INK_TEXT);

    plot.low.y += 22 * bars->unit;
    plot.high.y -= 3 * bars->unit;
    FmcAxis up = {0, bars->end, .start = plot.high.y, .end = plot.low.y};
    plot.low.x = fmc_axis_left_room(&up, bars->theme);
    if (plot.high.x <= plot.low.x || plot.high.y <= plot.low.y)
        return;
    fmc_axis_draw_left(&up, bars->text, plot);
    draw_columns(bars, &up, plot);
}

void fmc_tour_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                         const FmcScene *scene, double longest)
{
    const FmcSolution *solution = fmc_scene_solution(scene);
    if (!solution) {
        fmc_chart_note(cr, width, height, theme, _("Tours appear after the first iteration"));
        return;
    }
    double unit = fmc_theme_scale(theme);
    g_auto(FmcText) text = fmc_text_new(cr, theme);
    Bars bars = {theme, scene, solution,
                 unit,  &text, {{8 * unit, 6 * unit}, {width - 12 * unit, height - 6 * unit}}};
    bars.end = fmax(longest, solution->longest) > 0 ? fmax(longest, solution->longest) : 1;
    if (fmc_box_size(bars.room).y >= solution->m * LEAST_ROW * unit)
        draw_lying(&bars);
    else
        draw_standing(&bars);
}
