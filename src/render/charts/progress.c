/* The objective against the iteration, for this run and any others beside it. */
#include "model/number.h"
#include "render/charts/axis.h"
#include "render/charts/charts.h"
#include "render/charts/measure.h"
#include "render/drawing/key.h"

#include <glib/gi18n-lib.h>

/* Samples that share this many pixels are drawn as their mean. */
#define BIN_WIDTH 2.0

typedef struct {
    const FmcHistory *history;
    gsize field; /* the offset of a double in FmcSample */
    FmcStroke stroke;
    const char *label;
} Series;

typedef struct {
    cairo_t *cr;
    const FmcTheme *theme;
    const FmcProgressChart *chart;
    double unit;
    GArray *series; /* in the key's order, which is the reverse of the drawing's */
    double bound;   /* 0 if there is none to show */
    FmcBox box;
    FmcAxis across, up;
} Plot;

static const FmcSample *sample_at(const Series *series, guint index)
{
    return &g_array_index(series->history->samples, FmcSample, index);
}

static double value_at(const Series *series, guint index)
{
    return G_STRUCT_MEMBER(double, sample_at(series, index), series->field);
}

static gboolean is_entropy(const Series *series)
{
    return series->field == offsetof(FmcSample, entropy);
}

static void add_series(Plot *plot, Series series)
{
    series.stroke.width *= plot->unit;
    if (series.history && series.history->samples->len > 0)
        g_array_append_vals(plot->series, &series, 1);
}

static void list_series(Plot *plot)
{
    const FmcProgressChart *chart = plot->chart;
    const FmcHistory *history = chart->snapshot ? chart->snapshot->history : NULL;
    FmcColour accent = fmc_theme_ink(plot->theme, FMC_INK_ACCENT);
    FmcColour paper = fmc_theme_ink(plot->theme, FMC_INK_PAPER);
    FmcColour muted = fmc_theme_ink(plot->theme, FMC_INK_MUTED);
    double pale = plot->theme->high_contrast ? 0.2 : 0.45;

    add_series(plot, (Series){history,
                              offsetof(FmcSample, best),
                              {accent, 2.2},
                              chart->label ? chart->label : _("Best")});
    for (int i = 0; i < chart->curve_count; i++) {
        static const int slots[] = {1, 2, 3, 8, 7, 6, 9, 13}; /* none like the accent */
        FmcColour colour = fmc_theme_palette(plot->theme, slots[i % G_N_ELEMENTS(slots)]);
        add_series(plot, (Series){chart->curves[i].history,
                                  offsetof(FmcSample, best),
                                  {colour, 1.7},
                                  chart->curves[i].label});
    }
    add_series(plot, (Series){history,
                              offsetof(FmcSample, iteration_best),
                              {fmc_colour_mix(accent, paper, pale), 1.1},
                              _("Iteration best")});
    add_series(plot, (Series){history,
                              offsetof(FmcSample, mean),
                              {fmc_colour_mix(muted, paper, pale / 2), 1.1},
                              _("Mean")});
    if (chart->entropy)
        add_series(plot, (Series){history,
                                  offsetof(FmcSample, entropy),
                                  {fmc_theme_heatmap(plot->theme, 0.6), 1.6},
                                  _("Trail entropy")});
}

static void choose_ranges(Plot *plot)
{
    plot->across = (FmcAxis){0, 10, .whole = TRUE};
    double low = INFINITY;
    double high = 0;
    for (guint k = 0; k < plot->series->len; k++) {
        const Series *series = &g_array_index(plot->series, Series, k);
        guint count = series->history->samples->len;
        plot->across.high =
            fmax(plot->across.high, (double)sample_at(series, count - 1)->iteration);
        for (guint i = 0; i < count && !is_entropy(series); i++) {
            double value = value_at(series, i);
            low = value < low ? value : low;
            high = value > high && isfinite(value) ? value : high;
        }
    }
    low = fmin(low, high);

    /* A bound far below the curves would flatten them: the key then gives its value alone. */
    double bound = plot->chart->snapshot ? plot->chart->snapshot->lower_bound : 0;
    if (bound > 0 && (low - bound <= 1.5 * (high - low) || bound >= 0.97 * low)) {
        plot->bound = bound;
        low = fmin(low, bound);
    }
    plot->up = (FmcAxis){low, high, .log = plot->chart->log && low > 0};
    fmc_axis_pad(&plot->up, 0.06);
}

static FmcStroke bound_stroke(const Plot *plot)
{
    return (FmcStroke){fmc_theme_ink(plot->theme, FMC_INK_TEXT), plot->unit, 3 * plot->unit,
                       4 * plot->unit};
}

/* Returns its height. */
static double draw_key(const Plot *plot, double width, double height)
{
    const FmcSnapshot *snapshot = plot->chart->snapshot;
    double margin = 8 * plot->unit;
    g_autoptr(FmcKey) key = fmc_key_new(plot->cr, plot->theme, width - 2 * margin,
                                        MAX(2, (int)(height / (50 * plot->unit))));
    if (snapshot) {
        g_autofree char *title = fmc_measure_title(snapshot->problem);
        fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, title);
    }
    for (guint i = 0; i < plot->series->len; i++) {
        const Series *series = &g_array_index(plot->series, Series, i);
        fmc_key_add(key, FMC_SAMPLE_LINE, series->stroke, series->label ? series->label : "");
    }
    if (snapshot && snapshot->lower_bound > 0) {
        g_autofree char *value =
            fmc_length_format(snapshot->problem->points, snapshot->lower_bound);
        g_autofree char *label = g_strdup_printf(
            snapshot->bound_is_optimum ? _("Optimum %s") : _("Lower bound %s"), value);
        fmc_key_add(key, plot->bound > 0 ? FMC_SAMPLE_LINE : FMC_SAMPLE_NONE, bound_stroke(plot),
                    label);
    }
    fmc_key_draw(key, (FmcXY){margin, 2 * plot->unit});
    return fmc_key_size(key).y + 2 * plot->unit;
}

static FmcAxis entropy_axis(const Plot *plot)
{
    return (FmcAxis){0, 1, .start = plot->box.high.y, .end = plot->box.low.y};
}

static void draw_series(const Plot *plot, FmcPen *pen, const Series *series)
{
    FmcAxis up = is_entropy(series) ? entropy_axis(plot) : plot->up;
    gboolean falls_only = series->field == offsetof(FmcSample, best);
    guint count = series->history->samples->len;
    FmcXY last = {NAN, NAN};
    FmcXY corner = last;
    double sum = 0;
    int summed = 0;
    fmc_pen_set(pen, series->stroke);
    for (guint i = 0; i < count; i++) {
        double value = value_at(series, i);
        if (!isfinite(value))
            continue;
        sum += value;
        summed++;
        double x = fmc_axis_pixel(&plot->across, (double)sample_at(series, i)->iteration);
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

static void draw_marks(const Plot *plot, FmcText *text)
{
    const GArray *marks = plot->chart->snapshot->history->marks;
    FmcColour muted = fmc_theme_ink(plot->theme, FMC_INK_MUTED);
    /* Newest first, so that it is the older ones that lose their labels in a crowd. */
    double taken = plot->box.high.x;
    for (int i = (int)marks->len - 1; i >= 0; i--) {
        FmcMark mark = g_array_index(marks, FmcMark, i);
        double x = fmin(fmc_axis_pixel(&plot->across, (double)mark.iteration), plot->box.high.x);
        fmc_chart_rule(plot->cr, (FmcXY){x, plot->box.low.y}, (FmcXY){x, plot->box.high.y},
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
        fmc_fill_box(plot->cr, fmc_box_around(centre, (FmcXY){width - 3, text->size.y}),
                     3 * plot->unit,
                     fmc_colour_fade(fmc_theme_ink(plot->theme, FMC_INK_PAPER), 0.8));
        fmc_text_draw(text, centre, 0.5, muted);
        taken = left;
    }
}

static void draw_axes(const Plot *plot, FmcText *text, double width)
{
    FmcBox box = plot->box;
    double unit = plot->unit;
    double title =
        fmc_text_show(text, FMC_TEXT_SMALL, _("Iteration"),
                      (FmcXY){width - 8 * unit, box.high.y + 11 * unit}, 1, FMC_INK_MUTED);
    fmc_axis_draw_left(&plot->up, text, box);
    fmc_axis_draw_bottom(&plot->across, text, box, width - title - 16 * unit);
    for (int end = 0; plot->chart->entropy && end <= 1; end++) {
        FmcXY at = {box.high.x + 8 * unit, end ? box.low.y + 2 * unit : box.high.y - 5 * unit};
        fmc_text_set(text, FMC_TEXT_STRONG, end ? "1" : "0", INFINITY);
        fmc_text_draw(text, at, 0, fmc_theme_heatmap(plot->theme, 0.75));
    }
}

static void draw_lines(const Plot *plot)
{
    FmcBox box = plot->box;
    g_auto(FmcPen) pen = fmc_pen_new(plot->cr);
    if (plot->bound > 0) {
        double y = fmc_axis_pixel(&plot->up, plot->bound);
        fmc_pen_set(&pen, bound_stroke(plot));
        fmc_pen_line(&pen, (FmcXY){box.low.x, y}, (FmcXY){box.high.x, y});
    }
    for (int i = (int)plot->series->len - 1; i >= 0; i--)
        draw_series(plot, &pen, &g_array_index(plot->series, Series, i));
    if (plot->chart->cursor > 0) {
        double x = fmin(fmc_axis_pixel(&plot->across, (double)plot->chart->cursor), box.high.x);
        FmcColour ink = fmc_theme_ink(plot->theme, FMC_INK_TEXT);
        fmc_pen_set(&pen, (FmcStroke){ink, 1.5 * plot->unit});
        fmc_pen_line(&pen, (FmcXY){x, box.low.y}, (FmcXY){x, box.high.y});
        fmc_pen_dot(&pen, (FmcXY){x, box.high.y}, 3.5 * plot->unit, ink);
    }
}

void fmc_progress_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                             const FmcProgressChart *chart)
{
    g_autoptr(GArray) series = g_array_new(FALSE, FALSE, sizeof(Series));
    double unit = fmc_theme_scale(theme);
    Plot plot = {cr, theme, chart, unit, series};
    list_series(&plot);
    if (series->len == 0) {
        fmc_chart_note(cr, width, height, theme, _("Progress appears after the first iteration"));
        return;
    }
    choose_ranges(&plot);
    plot.up.end = draw_key(&plot, width, height) + 7 * unit;
    plot.up.start = height - 21 * unit;
    plot.across.start = fmc_axis_left_room(&plot.up, theme);
    plot.across.end = width - (chart->entropy ? 24 : 12) * unit;
    plot.box = (FmcBox){{plot.across.start, plot.up.end}, {plot.across.end, plot.up.start}};
    if (plot.box.high.x <= plot.box.low.x || plot.box.high.y <= plot.box.low.y)
        return;

    g_auto(FmcText) text = fmc_text_new(cr, theme);
    draw_axes(&plot, &text, width);
    draw_lines(&plot);
    if (chart->snapshot)
        draw_marks(&plot, &text);
}
