/* The objective against the effort spent, for this run and any others beside it. */
#include "render/charts/measure.h"
#include "render/charts/progress-plot.h"

#include <glib/gi18n-lib.h>

/* Samples that share this many pixels are drawn as their mean. */
#define BIN_WIDTH 2.0

static FmcAxis entropy_axis(const FmcProgressPlot *plot)
{
    return (FmcAxis){0, 1, .start = plot->box.high.y, .end = plot->box.low.y};
}

static gboolean is_yet_to_come(const FmcProgressPlot *plot, gint64 iteration)
{
    return plot->chart->until > 0 && iteration > plot->chart->until;
}

static void draw_series(const FmcProgressPlot *plot, FmcPen *pen, const FmcSeries *series)
{
    FmcAxis up = fmc_series_is_entropy(series) ? entropy_axis(plot) : plot->up;
    gboolean falls_only = series->field == offsetof(FmcSample, best);
    const GArray *samples = plot->chart->snapshot->history->samples;
    guint count = samples->len;
    while (count > 0 &&
           is_yet_to_come(plot, g_array_index(samples, FmcSample, count - 1).iteration))
        count--;
    FmcXY last = {NAN, NAN};
    FmcXY corner = last;
    double sum = 0;
    int summed = 0;
    fmc_pen_set(pen, series->stroke);
    for (guint i = 0; i < count; i++) {
        const FmcSample *sample = &g_array_index(samples, FmcSample, i);
        double value = G_STRUCT_MEMBER(double, sample, series->field);
        if (!isfinite(value))
            continue;
        sum += value;
        summed++;
        double x = fmc_progress_plot_sample_x(plot, sample);
        if (x - last.x < BIN_WIDTH && i + 1 < count)
            continue;
        FmcXY next = {x, fmc_axis_pixel(&up, falls_only ? value : sum / summed)};
        sum = 0;
        summed = 0;
        /* A level stretch is one line, from its first sample to its last. */
        if (isnan(last.x)) {
            corner = next;
        } else if (next.y != last.y) {
            if (corner.x != last.x)
                fmc_pen_line(pen, corner, last);
            fmc_pen_line(pen, last, next);
            corner = next;
        }
        last = next;
    }
    if (isnan(last.x))
        return;
    fmc_pen_line(pen, corner, last);
    if (falls_only)
        fmc_pen_dot(pen, last, 1.4 * series->stroke.width, series->stroke.colour);
}

static void draw_marks(const FmcProgressPlot *plot, FmcText *text)
{
    const GArray *marks = plot->chart->snapshot->history->marks;
    FmcColour muted = fmc_theme_ink(plot->theme, FMC_INK_MUTED);
    /* Newest first, so that it is the older ones that lose their labels in a crowd. */
    double taken = plot->box.high.x;
    for (int i = (int)marks->len - 1; i >= 0; i--) {
        FmcMark mark = g_array_index(marks, FmcMark, i);
        if (is_yet_to_come(plot, mark.iteration))
            continue;
        double x = fmc_progress_plot_iteration_x(plot, mark.iteration);
        fmc_chart_rule(text->cr, (FmcXY){x, plot->box.low.y}, (FmcXY){x, plot->box.high.y},
                       fmc_colour_fade(muted, 0.55));
        if (x > taken)
            continue;
        g_autofree char *value = fmc_measure_setting(mark.setting, mark.value);
        g_autofree char *label =
            g_strdup_printf(_("%s = %s"), _(fmc_setting_spec(mark.setting)->label), value);
        double width = fmc_text_set(text, FMC_TEXT_SMALL, label, INFINITY).x + 8 * plot->unit;
        double left = x + width <= taken ? x : x - width;
        if (left < plot->box.low.x)
            continue;
        FmcXY centre = {left + width / 2, plot->box.low.y + 7 * plot->unit};
        fmc_fill_box(text->cr, fmc_box_around(centre, (FmcXY){width - 3, text->size.y}),
                     3 * plot->unit,
                     fmc_colour_fade(fmc_theme_ink(plot->theme, FMC_INK_PAPER), 0.8));
        fmc_text_draw(text, centre, 0.5, muted);
        taken = left;
    }
}

static void draw_axes(const FmcProgressPlot *plot, FmcText *text, double width)
{
    FmcBox box = plot->box;
    double unit = plot->unit;
    fmc_axis_draw_left(&plot->up, text, box);
    fmc_axis_draw_titled(&plot->across, text, box, _(fmc_effort_label(plot->effort)), width);
    for (int end = 0; plot->chart->entropy && end <= 1; end++) {
        FmcXY at = {box.high.x + 8 * unit, end ? box.low.y + 2 * unit : box.high.y - 5 * unit};
        fmc_text_set(text, FMC_TEXT_STRONG, end ? "1" : "0", INFINITY);
        fmc_text_draw(text, at, 0, fmc_theme_heatmap(plot->theme, 0.75));
    }
}

static void draw_lines(const FmcProgressPlot *plot, cairo_t *cr)
{
    FmcBox box = plot->box;
    g_auto(FmcPen) pen = fmc_pen_new(cr);
    const FmcLevel levels[] = {plot->bound, plot->best_known};
    for (gsize i = 0; i < G_N_ELEMENTS(levels); i++)
        if (levels[i].drawn)
            fmc_steps_draw_level(&pen, levels[i].value, &plot->across, &plot->up, levels[i].stroke);
    for (int i = 0; i < plot->chart->curve_count; i++)
        fmc_steps_draw(&pen, plot->spreads->pdata[i], &plot->across, &plot->up,
                       fmc_progress_plot_curve_stroke(plot, i));
    for (int i = (int)plot->series->len - 1; i >= 0; i--)
        draw_series(plot, &pen, &g_array_index(plot->series, FmcSeries, i));
    if (plot->chart->cursor > 0 && plot->chart->snapshot) {
        double x = fmc_progress_plot_iteration_x(plot, plot->chart->cursor);
        FmcColour ink = fmc_theme_ink(plot->theme, FMC_INK_TEXT);
        fmc_pen_set(&pen, (FmcStroke){ink, 1.5 * plot->unit});
        fmc_pen_line(&pen, (FmcXY){x, box.low.y}, (FmcXY){x, box.high.y});
        fmc_pen_dot(&pen, (FmcXY){x, box.high.y}, 3.5 * plot->unit, ink);
    }
}

void fmc_progress_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                             const FmcProgressChart *chart)
{
    g_auto(FmcProgressPlot) plot = fmc_progress_plot_new(cr, width, height, theme, chart);
    if (!plot.key) {
        fmc_chart_note(cr, width, height, theme, _("Progress appears after the first iteration"));
        return;
    }
    fmc_key_draw(plot.key, (FmcXY){8 * plot.unit, 2 * plot.unit});
    if (plot.box.high.x <= plot.box.low.x || plot.box.high.y <= plot.box.low.y)
        return;

    g_auto(FmcText) text = fmc_text_new(cr, theme);
    draw_axes(&plot, &text, width);
    draw_lines(&plot, cr);
    if (chart->snapshot)
        draw_marks(&plot, &text);
}
