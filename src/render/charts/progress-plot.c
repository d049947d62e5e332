#include "render/charts/progress-plot.h"

#include "model/equality.h"
#include "model/tour-limits.h"
#include "model/unit.h"
#include "render/charts/measure.h"

#include <glib/gi18n-lib.h>

static guint count_samples(const FmcProgressPlot *plot)
{
    return plot->chart->snapshot ? plot->chart->snapshot->history->samples->len : 0;
}

static const FmcSample *sample_at(const FmcProgressPlot *plot, guint index)
{
    return &g_array_index(plot->chart->snapshot->history->samples, FmcSample, index);
}

static double effort_of(const FmcSample *sample, FmcEffort effort)
{
    const double efforts[] = {(double)sample->iteration, (double)sample->solutions,
                              sample->seconds};
    return efforts[effort];
}

/* The run's own, or before its first iteration that of the first curve. */
static const FmcProblem *leading_problem(const FmcProgressChart *chart)
{
    if (chart->snapshot)
        return chart->snapshot->problem;
    return chart->curve_count > 0 ? chart->curves[0].records[0]->problem : NULL;
}

static void add_series(FmcProgressPlot *plot, FmcSeries series)
{
    series.stroke.width *= plot->unit;
    if (count_samples(plot) > 0)
        g_array_append_vals(plot->series, &series, 1);
}

static void list_series(FmcProgressPlot *plot)
{
    const FmcProgressChart *chart = plot->chart;
    FmcColour accent = fmc_theme_ink(plot->theme, FMC_INK_ACCENT);
    FmcColour paper = fmc_theme_ink(plot->theme, FMC_INK_PAPER);
    FmcColour muted = fmc_theme_ink(plot->theme, FMC_INK_MUTED);
    double pale = plot->theme->high_contrast ? 0.2 : 0.45;

    add_series(plot, (FmcSeries){offsetof(FmcSample, best),
                                 {accent, 2.2},
                                 chart->label ? chart->label : _("Best")});
    /* Beside other runs' best, these would read as further runs. */
    if (chart->curve_count == 0) {
        add_series(plot, (FmcSeries){offsetof(FmcSample, iteration_best),
                                     {fmc_colour_mix(accent, paper, pale), 1.1},
                                     _("Iteration best")});
        add_series(plot, (FmcSeries){offsetof(FmcSample, mean),
                                     {fmc_colour_mix(muted, paper, pale / 2), 1.1},
                                     _("Mean")});
    }
    if (chart->entropy)
        add_series(plot, (FmcSeries){offsetof(FmcSample, entropy),
                                     {fmc_theme_heatmap(plot->theme, 0.6), 1.6},
                                     _("Entropy")});
}

static void cover_curves(FmcProgressPlot *plot, double width)
{
    for (int i = 0; i < plot->chart->curve_count; i++) {
        const FmcCurve *curve = &plot->chart->curves[i];
        GArray *spreads = fmc_steps_trace(curve->records, curve->count, plot->effort,
                                          leading_problem(plot->chart)->objective, width);
        g_ptr_array_add(plot->spreads, spreads);
        fmc_steps_cover(spreads, &plot->across, &plot->up);
    }
}

static void cover_series(FmcProgressPlot *plot, const FmcHistory *history)
{
    for (guint i = 0; history && i < history->samples->len; i++) {
        const FmcSample *sample = &g_array_index(history->samples, FmcSample, i);
        plot->across.high = fmax(plot->across.high, effort_of(sample, plot->effort));
        for (guint k = 0; k < plot->series->len; k++) {
            const FmcSeries *series = &g_array_index(plot->series, FmcSeries, k);
            double value = G_STRUCT_MEMBER(double, sample, series->field);
            if (fmc_series_is_entropy(series) || !isfinite(value))
                continue;
            plot->up.low = fmin(plot->up.low, value);
            plot->up.high = fmax(plot->up.high, value);
        }
    }
}

/* A curve for other salesmen, depots or limits could pass below them. */
static gboolean levels_hold(const FmcProgressChart *chart)
{
    for (int i = 0; chart->snapshot && i < chart->curve_count; i++)
        if (!fmc_problems_share_tours(chart->snapshot->problem,
                                      chart->curves[i].records[0]->problem))
            return FALSE;
    return chart->snapshot != NULL;
}

static void choose_levels(FmcProgressPlot *plot)
{
    if (!levels_hold(plot->chart))
        return;
    gboolean proven = FALSE;
    double unit = plot->unit;
    double known = fmc_snapshot_best_known(plot->chart->snapshot, &proven);
    double bound = proven ? 0 : plot->chart->snapshot->lower_bound;
    plot->best_known = (FmcLevel){known, known > 0, fmc_steps_best_known_stroke(plot->theme)};
    double low = known > 0 ? fmin(plot->up.low, known) : plot->up.low;

    /* A bound far below the curves would flatten them: the key then gives its value alone. */
    gboolean near = low - bound <= 1.5 * (plot->up.high - low) || bound >= 0.97 * low;
    plot->bound = (FmcLevel){bound,
                             bound > 0 && near,
                             {fmc_theme_ink(plot->theme, FMC_INK_MUTED), unit, unit, 3 * unit}};
    plot->up.low = plot->bound.drawn ? fmin(low, bound) : low;
}

static void choose_ranges(FmcProgressPlot *plot, double width)
{
    gboolean counted = plot->effort != FMC_EFFORT_SECONDS;
    plot->across = (FmcAxis){0, counted ? 10 : 0.001, .whole = counted};
    plot->up = (FmcAxis){INFINITY, 0};
    cover_series(plot, plot->chart->snapshot ? plot->chart->snapshot->history : NULL);
    cover_series(plot, plot->chart->alongside);
    cover_curves(plot, width);
    plot->up.low = fmin(plot->up.low, plot->up.high);
    choose_levels(plot);
    plot->up.log = plot->chart->log && plot->up.low > 0;
    fmc_axis_pad(&plot->up, 0.06);
}

FmcStroke fmc_progress_plot_curve_stroke(const FmcProgressPlot *plot, int curve)
{
    return (FmcStroke){fmc_steps_colour(plot->theme, curve), 1.7 * plot->unit};
}

static void add_levels(const FmcProgressPlot *plot)
{
    const FmcSnapshot *snapshot = plot->chart->snapshot;
    if (plot->best_known.value > 0) {
        gboolean proven = FALSE;
        fmc_snapshot_best_known(snapshot, &proven);
        fmc_steps_add_best_known(plot->key, plot->theme, snapshot->problem, plot->best_known.value,
                                 proven);
    }
    if (plot->bound.value > 0) {
        g_autofree char *value = fmc_unit_format(snapshot->problem->unit, plot->bound.value);
        g_autofree char *claim = g_strdup_printf(_("Lower bound %s"), value);
        g_autofree char *label = plot->best_known.value > 0
                                     ? g_strdup(claim)
                                     : fmc_limits_qualify(snapshot->problem, claim);
        fmc_key_add(plot->key, plot->bound.drawn ? FMC_SAMPLE_LINE : FMC_SAMPLE_NONE,
                    plot->bound.stroke, label);
    }
}

static void fill_key(const FmcProgressPlot *plot)
{
    g_autofree char *title = fmc_measure_title(leading_problem(plot->chart));
    fmc_key_add(plot->key, FMC_SAMPLE_NONE, (FmcStroke){0}, title);
    for (guint i = 0; i < plot->series->len; i++) {
        const FmcSeries *series = &g_array_index(plot->series, FmcSeries, i);
        fmc_key_add(plot->key, FMC_SAMPLE_LINE, series->stroke, series->label);
    }
    add_levels(plot);
    for (int i = 0; i < plot->chart->curve_count; i++)
        fmc_key_add(plot->key, FMC_SAMPLE_LINE, fmc_progress_plot_curve_stroke(plot, i),
                    plot->chart->curves[i].label);
}

FmcProgressPlot fmc_progress_plot_new(cairo_t *cr, double width, double height,
                                      const FmcTheme *theme, const FmcProgressChart *chart)
{
    double unit = fmc_theme_scale(theme);
    FmcProgressPlot plot = {theme,
                            chart,
                            unit,
                            chart->effort,
                            g_array_new(FALSE, FALSE, sizeof(FmcSeries)),
                            g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref)};
    /* The first format of experiments did not count solutions along the way. */
    if (plot.effort == FMC_EFFORT_SOLUTIONS && count_samples(&plot) > 0 &&
        sample_at(&plot, 0)->solutions == 0)
        plot.effort = FMC_EFFORT_ITERATIONS;
    list_series(&plot);
    if (plot.series->len == 0 && chart->curve_count == 0)
        return plot;
    choose_ranges(&plot, width);
    plot.key = fmc_key_new(cr, theme, width - 16 * unit, MAX(2, (int)(height / (45 * unit))));
    fill_key(&plot);
    plot.up.end = fmc_key_size(plot.key).y + 9 * unit;
    plot.up.start = height - 21 * unit;
    plot.across.start = fmc_axis_left_room(&plot.up, theme);
    plot.across.end = width - (chart->entropy ? 24 : 12) * unit;
    plot.box = (FmcBox){{plot.across.start, plot.up.end}, {plot.across.end, plot.up.start}};
    return plot;
}

void fmc_progress_plot_clear(FmcProgressPlot *plot)
{
    g_array_unref(plot->series);
    g_ptr_array_unref(plot->spreads);
    g_clear_pointer(&plot->key, fmc_key_free);
}

/* From one effort to another, along a straight line between the two samples around it. */
static double convert(const FmcProgressPlot *plot, double value, FmcEffort from, FmcEffort to)
{
    FmcXY before = {0, 0};
    for (guint i = 0; from != to && i < count_samples(plot); i++) {
        FmcXY after = {effort_of(sample_at(plot, i), from), effort_of(sample_at(plot, i), to)};
        if (after.x >= value && after.x > before.x)
            return fmc_xy_towards(before, after, (value - before.x) / (after.x - before.x)).y;
        before = after;
    }
    return from == to ? value : before.y;
}

double fmc_progress_plot_sample_x(const FmcProgressPlot *plot, const FmcSample *sample)
{
    return fmc_axis_pixel(&plot->across, effort_of(sample, plot->effort));
}

double fmc_progress_plot_iteration_x(const FmcProgressPlot *plot, gint64 iteration)
{
    double effort = convert(plot, (double)iteration, FMC_EFFORT_ITERATIONS, plot->effort);
    return fmin(fmc_axis_pixel(&plot->across, effort), plot->box.high.x);
}

gint64 fmc_progress_chart_iteration_at(double width, double height, const FmcTheme *theme,
                                       const FmcProgressChart *chart, double x)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1, 1);
    cairo_t *cr = cairo_create(surface);
    FmcProgressPlot plot = fmc_progress_plot_new(cr, width, height, theme, chart);
    double iteration = 1;
    if (count_samples(&plot) > 0 && plot.across.end > plot.across.start) {
        double share = (x - plot.across.start) / (plot.across.end - plot.across.start);
        iteration = convert(&plot, share * plot.across.high, plot.effort, FMC_EFFORT_ITERATIONS);
        iteration = fmin(round(iteration), (double)chart->snapshot->iteration);
    }
    fmc_progress_plot_clear(&plot);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return (gint64)fmax(iteration, 1);
}
