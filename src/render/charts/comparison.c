/* One measure against one effort, for the ticked rows of the table of runs. */
#include "render/charts/measure.h"
#include "render/charts/steps.h"
#include "render/charts/studies.h"

#include <glib/gi18n-lib.h>

typedef struct {
    cairo_t *cr;
    const FmcTheme *theme;
    const FmcComparison *comparison;
    double unit;
    GPtrArray *spreads; /* by group */
    FmcAxis across, up;
} Plot;

static void trace_groups(Plot *plot, double width)
{
    const FmcComparison *comparison = plot->comparison;
    plot->across = (FmcAxis){.whole = comparison->effort != FMC_EFFORT_SECONDS};
    plot->up = (FmcAxis){comparison->best_known > 0 ? comparison->best_known : INFINITY, 0};
    for (guint i = 0; i < comparison->groups->len; i++) {
        const GPtrArray *records = fmc_comparison_group(comparison, i)->records;
        GArray *spreads = fmc_steps_trace((FmcRunRecord **)records->pdata, (int)records->len,
                                          comparison->effort, comparison->measure, width);
        g_ptr_array_add(plot->spreads, spreads);
        fmc_steps_cover(spreads, &plot->across, &plot->up);
    }
    plot->across.high = plot->across.high > 0 ? plot->across.high : 1;
    plot->up.low = fmin(plot->up.low, plot->up.high);
    fmc_axis_pad(&plot->up, 0.05);
}

static FmcStroke group_stroke(const Plot *plot, guint group)
{
    return (FmcStroke){fmc_steps_colour(plot->theme, (int)group), 2 * plot->unit};
}

/* Takes the note. */
static void add_note(FmcKey *key, char *note)
{
    fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, note);
    g_free(note);
}

static void add_omissions(FmcKey *key, const FmcComparison *comparison)
{
    int unlike = comparison->unlike;
    int surplus = comparison->surplus;
    if (unlike > 0)
        add_note(key,
                 g_strdup_printf(ngettext("Left out: %d run with other points or units",
                                          "Left out: %d runs with other points or units", unlike),
                                 unlike));
    if (surplus > 0)
        add_note(key, g_strdup_printf(ngettext("Left out: %d run that does not fit",
                                               "Left out: %d runs that do not fit", surplus),
                                      surplus));
}

/* Returns its height. */
static double draw_key(const Plot *plot, double width)
{
    const FmcComparison *comparison = plot->comparison;
    const FmcRunRecord *first = fmc_comparison_group(comparison, 0)->records->pdata[0];
    double margin = 8 * plot->unit;
    g_autoptr(FmcKey) key = fmc_key_new(plot->cr, plot->theme, width - 2 * margin, G_MAXINT);
    gboolean banded = FALSE;
    for (guint i = 0; i < comparison->groups->len; i++)
        banded |= fmc_comparison_group(comparison, i)->records->len > 1;
    g_autofree char *title = fmc_measure_title_of(comparison->measure, first->problem->unit);
    add_note(key, banded ? g_strdup_printf(_("%s: median and range over the seeds"), title)
                         : g_strdup(title));
    if (comparison->best_known > 0)
        fmc_steps_add_best_known(key, plot->theme, first->problem, comparison->best_known,
                                 comparison->proven);
    add_omissions(key, comparison);
    fmc_key_end_row(key);
    for (guint i = 0; i < comparison->groups->len; i++)
        fmc_key_add(key, FMC_SAMPLE_LINE, group_stroke(plot, i),
                    fmc_comparison_group(comparison, i)->label);
    fmc_key_draw(key, (FmcXY){margin, 2 * plot->unit});
    return fmc_key_size(key).y + 2 * plot->unit;
}

static void draw_curves(const Plot *plot)
{
    g_auto(FmcPen) pen = fmc_pen_new(plot->cr);
    if (plot->comparison->best_known > 0)
        fmc_steps_draw_level(&pen, plot->comparison->best_known, &plot->across, &plot->up,
                             fmc_steps_best_known_stroke(plot->theme));
    for (guint i = 0; i < plot->spreads->len; i++)
        fmc_steps_draw(&pen, plot->spreads->pdata[i], &plot->across, &plot->up,
                       group_stroke(plot, i));
}

void fmc_comparison_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                               const FmcComparison *comparison)
{
    g_autoptr(GPtrArray) spreads = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    double unit = fmc_theme_scale(theme);
    Plot plot = {cr, theme, comparison, unit, spreads};
    trace_groups(&plot, width);
    plot.up.end = draw_key(&plot, width) + 7 * unit;
    plot.up.start = height - 21 * unit;
    plot.across.start = fmc_axis_left_room(&plot.up, theme);
    plot.across.end = width - 12 * unit;
    FmcBox box = {{plot.across.start, plot.up.end}, {plot.across.end, plot.up.start}};
    if (box.high.x <= box.low.x || box.high.y <= box.low.y)
        return;

    g_auto(FmcText) text = fmc_text_new(cr, theme);
    fmc_axis_draw_left(&plot.up, &text, box);
    fmc_axis_draw_titled(&plot.across, &text, box, _(fmc_effort_label(comparison->effort)), width);
    draw_curves(&plot);
}
