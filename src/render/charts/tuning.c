/* A tuning's trials as parallel coordinates and as slices, under each setting's importance. */
#include "model/run-words.h"
#include "model/tuning-check.h"
#include "render/charts/measure.h"
#include "render/charts/studies.h"
#include "render/charts/tuning-layout.h"
#include "render/drawing/key.h"

#include <glib/gi18n-lib.h>

enum {
    /* Of more trials than this, an even sample is drawn. */
    MOST_DRAWN = 600,
};

static int count_ranges(const FmcTuningLayout *layout)
{
    return (int)layout->tuning->ranges->len;
}

static FmcStroke best_stroke(const FmcTheme *theme)
{
    return (FmcStroke){fmc_theme_palette(theme, 1), 2.4 * fmc_theme_scale(theme)};
}

static char *describe_results(const FmcTuningLayout *layout)
{
    const FmcTuning *tuning = layout->tuning;
    const FmcProblem *problem = tuning->problems->pdata[0];
    int files = (int)tuning->problems->len;
    FmcUnit unit = files == 1 ? problem->unit : FMC_UNIT_NONE;
    g_autofree char *title = fmc_measure_title_of(problem->objective, unit);
    if (files == 1)
        return g_steal_pointer(&title);
    return g_strdup_printf(ngettext("%s over %d file", "%s over %d files", files), title, files);
}

static void draw_key(const FmcTuningLayout *layout, FmcText *text, double width)
{
    double margin = 8 * layout->unit;
    g_autoptr(FmcKey) key = fmc_key_new(text->cr, text->theme, width - 2 * margin, 1);
    g_autofree char *title = describe_results(layout);
    fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, title);
    fmc_key_add(key, FMC_SAMPLE_STAR, best_stroke(text->theme),
                layout->tuning->phase == FMC_TUNING_FINISHED ? _("Winner") : _("Leader"));
    if (layout->capped)
        fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, _("Top row: this or worse"));
    fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, _("Bars: importance"));
    fmc_key_add(key, FMC_SAMPLE_NONE, (FmcStroke){0}, _("Larger dots: more runs"));
    fmc_key_draw(key, (FmcXY){margin, 2 * layout->unit});
}

static void draw_heading(const FmcTuningLayout *layout, FmcText *text, int range)
{
    const FmcTuning *tuning = layout->tuning;
    double unit = layout->unit;
    double room = layout->column_width - 8 * unit;
    FmcXY at = {fmc_tuning_layout_middle(layout, range), layout->heading + 10 * unit};
    fmc_text_set(text, FMC_TEXT_STRONG,
                 _(fmc_setting_spec(fmc_tuning_range(tuning, range)->setting)->label), room);
    fmc_text_draw(text, at, 0.5, fmc_theme_ink(text->theme, FMC_INK_TEXT));

    gboolean known = fmc_tuning_knows_importance(tuning);
    double share = known ? tuning->importance[range] : 0;
    double length = fmin(room, 130 * unit) - 34 * unit;
    FmcBox bar =
        fmc_box_around((FmcXY){at.x - 16 * unit, at.y + 15 * unit}, (FmcXY){length, 6 * unit});
    g_autofree char *percent = known ? g_strdup_printf("%.0f%%", 100 * share) : g_strdup("?");
    fmc_text_show(text, FMC_TEXT_SMALL, percent, (FmcXY){bar.high.x + 4 * unit, at.y + 15 * unit},
                  0, FMC_INK_MUTED);
    fmc_fill_box(text->cr, bar, 0, fmc_theme_ink(text->theme, FMC_INK_RULE));
    bar.high.x = bar.low.x + share * length;
    fmc_fill_box(text->cr, bar, 0, fmc_theme_ink(text->theme, FMC_INK_TEXT));
}

static void draw_frames(const FmcTuningLayout *layout, FmcText *text)
{
    FmcColour rule = fmc_theme_ink(text->theme, FMC_INK_RULE);
    FmcBox slices = {fmc_tuning_layout_slice(layout, 0).low,
                     fmc_tuning_layout_slice(layout, count_ranges(layout) - 1).high};
    if (layout->order->len > 0) {
        FmcBox axis = {{layout->left - 2, layout->parallel.end},
                       {layout->left, layout->parallel.start}};
        fmc_axis_draw_left(&layout->slices, text, slices);
        fmc_axis_draw_left(&layout->parallel, text, axis);
    }
    for (int range = 0; range < count_ranges(layout); range++)
        fmc_fill_box(text->cr, fmc_tuning_layout_slice(layout, range), 0,
                     fmc_colour_fade(rule, 0.25));
}

/* Its two ends, or as many of its options as fit. */
static void draw_values(const FmcTuningLayout *layout, FmcText *text, int index)
{
    const FmcRange *range = fmc_tuning_range(layout->tuning, index);
    FmcBox slice = fmc_tuning_layout_slice(layout, index);
    double unit = layout->unit;
    gboolean listed = range->option_count > 0 && range->option_count <= 4;
    int count = listed ? range->option_count : 2;
    for (int i = 0; i < count; i++) {
        double value = listed ? range->options[i] : (i == 0 ? range->low : range->high);
        g_autofree char *label = fmc_setting_describe_value(range->setting, value);
        FmcXY at = {fmc_tuning_layout_middle(layout, index) + 5 * unit,
                    fmc_tuning_layout_up(layout, index, value)};
        fmc_text_set(text, FMC_TEXT_SMALL, label, layout->column_width / 2);
        fmc_text_draw_halo(text, at, 0, fmc_theme_ink(text->theme, FMC_INK_PAPER));
        fmc_text_draw(text, at, 0, fmc_theme_ink(text->theme, FMC_INK_TEXT));

        double x = fmc_tuning_layout_across(layout, index, value);
        fmc_text_set(text, FMC_TEXT_SMALL, label, fmc_box_size(slice).x / count);
        x = CLAMP(x, slice.low.x + text->size.x / 2, slice.high.x - text->size.x / 2);
        fmc_text_draw(text, (FmcXY){x, slice.high.y + 10 * unit}, 0.5,
                      fmc_theme_ink(text->theme, FMC_INK_MUTED));
    }
}

static void draw_line(const FmcTuningLayout *layout, FmcPen *pen, int trial, FmcStroke stroke)
{
    fmc_pen_set(pen, stroke);
    for (int range = 0; range < count_ranges(layout); range++)
        fmc_pen_line(pen, fmc_tuning_layout_corner(layout, trial, range - 1),
                     fmc_tuning_layout_corner(layout, trial, range));
}

/* The better a trial, the stronger its colour and the later it is drawn. */
static void draw_trials(const FmcTuningLayout *layout, FmcPen *pen, const FmcTheme *theme)
{
    int count = (int)layout->order->len;
    int stride = 1 + count / MOST_DRAWN;
    for (int i = (count - 1) % stride; i >= 0 && i < count; i += stride) {
        int trial = g_array_index(layout->order, int, i);
        double merit = pow((i + 1.0) / count, 3);
        FmcColour colour = fmc_theme_merit(theme, 0.3 + 0.7 * merit);
        double radius = fmin(1.2 + 0.6 * sqrt(fmc_tuning_trial(layout->tuning, trial)->runs), 4.5);
        draw_line(layout, pen, trial,
                  (FmcStroke){fmc_colour_fade(colour, 0.25 + 0.45 * merit), layout->unit});
        for (int range = 0; range < count_ranges(layout); range++)
            fmc_pen_dot(pen, fmc_tuning_layout_dot(layout, trial, range), radius * layout->unit,
                        fmc_colour_fade(colour, 0.85));
    }
}

static void draw_marked(const FmcTuningLayout *layout, FmcPen *pen, const FmcTheme *theme,
                        int selected)
{
    int best = layout->tuning->best;
    double unit = layout->unit;
    FmcColour paper = fmc_theme_ink(theme, FMC_INK_PAPER);
    FmcStroke ink = {fmc_theme_ink(theme, FMC_INK_TEXT), 1.8 * unit};
    if (fmc_tuning_has_result(layout->tuning, best)) {
        draw_line(layout, pen, best, (FmcStroke){paper, 4.4 * unit});
        draw_line(layout, pen, best, best_stroke(theme));
        for (int range = 0; range < count_ranges(layout); range++) {
            FmcXY dot = fmc_tuning_layout_dot(layout, best, range);
            fmc_mark_star(pen, dot, 9.5 * unit, paper);
            fmc_mark_star(pen, dot, 7 * unit, best_stroke(theme).colour);
        }
    }
    if (selected == best || !fmc_tuning_has_result(layout->tuning, selected))
        return;
    draw_line(layout, pen, selected, ink);
    for (int range = 0; range < count_ranges(layout); range++)
        fmc_mark_ring(pen, fmc_tuning_layout_dot(layout, selected, range), 5.5 * unit, ink);
}

void fmc_tuning_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                           const FmcTuningChart *chart)
{
    g_auto(FmcTuningLayout) layout = fmc_tuning_layout_new(width, height, theme, chart->tuning);
    if (layout.column_width < 44 * layout.unit || layout.parallel.start <= layout.parallel.end) {
        fmc_chart_note(cr, width, height, theme, _("The trials need more room"));
        return;
    }
    g_auto(FmcText) text = fmc_text_new(cr, theme);
    draw_key(&layout, &text, width);
    draw_frames(&layout, &text);

    g_auto(FmcPen) pen = fmc_pen_new(cr);
    draw_trials(&layout, &pen, theme);
    fmc_pen_lift(&pen);
    for (int range = -1; range < count_ranges(&layout); range++) {
        double x = range < 0 ? layout.left : fmc_tuning_layout_middle(&layout, range);
        fmc_chart_rule(cr, (FmcXY){x, layout.parallel.end}, (FmcXY){x, layout.parallel.start},
                       fmc_theme_ink(theme, FMC_INK_MUTED));
    }
    draw_marked(&layout, &pen, theme, chart->selected);
    fmc_pen_lift(&pen);
    for (int range = 0; range < count_ranges(&layout); range++) {
        draw_heading(&layout, &text, range);
        draw_values(&layout, &text, range);
    }
}
