#include "render/charts/axis.h"

#define LEFT_TICK_GAP 15.0
#define BOTTOM_TICK_GAP 64.0

double fmc_round_step(double least)
{
    double power = pow(10, floor(log10(least)));
    double times = least / power;
    return power * (times <= 1 ? 1 : times <= 2 ? 2 : times <= 5 ? 5 : 10);
}

void fmc_axis_pad(FmcAxis *axis, double share)
{
    if (axis->high - axis->low <= 1e-9 * fabs(axis->high)) {
        double reach = axis->high > 0 ? 0.05 * axis->high : 1;
        axis->low = fmax(axis->low - reach, 0);
        axis->high += reach;
    }
    if (axis->log) {
        double factor = pow(axis->high / axis->low, share);
        axis->low /= factor;
        axis->high *= factor;
        return;
    }
    double margin = share * (axis->high - axis->low);
    axis->low -= margin;
    axis->high += margin;
}

double fmc_axis_pixel(const FmcAxis *axis, double value)
{
    double share = axis->log ? log(fmax(value, DBL_MIN) / axis->low) / log(axis->high / axis->low)
                             : (value - axis->low) / (axis->high - axis->low);
    return axis->start + share * (axis->end - axis->start);
}

/* The roundest numbers first, each where there is still room: 1, 10, 100, then 2 and 5, and so on.
 */
static int log_ticks(const FmcAxis *axis, double gap, double ticks[FMC_AXIS_MOST_TICKS])
{
    static const double leads[] = {1, 5, 2, 3, 1.5, 7, 4};
    int count = 0;
    for (gsize lead = 0; lead < G_N_ELEMENTS(leads); lead++) {
        for (int power = (int)floor(log10(axis->low)); power <= log10(axis->high); power++) {
            double value = leads[lead] * pow(10, power);
            gboolean fits = value >= axis->low && value <= axis->high;
            for (int i = 0; fits && i < count; i++)
                fits = fabs(fmc_axis_pixel(axis, ticks[i]) - fmc_axis_pixel(axis, value)) >= gap;
            if (fits && count < FMC_AXIS_MOST_TICKS)
                ticks[count++] = value;
        }
    }
    return count;
}

static gboolean spans_magnitudes(const FmcAxis *axis)
{
    return axis->log && axis->high > 3 * axis->low;
}

static double tick_step(const FmcAxis *axis, double gap)
{
    double most = CLAMP(fabs(axis->end - axis->start) / gap, 2, 9);
    return fmax(fmc_round_step((axis->high - axis->low) / most), axis->whole ? 1 : 0);
}

int fmc_axis_ticks(const FmcAxis *axis, double gap, double ticks[FMC_AXIS_MOST_TICKS])
{
    if (spans_magnitudes(axis))
        return log_ticks(axis, gap, ticks);
    double step = tick_step(axis, gap);
    double first = ceil(fmax(axis->low, 0) / step - 1e-9);
    int count = 0;
    for (; count < FMC_AXIS_MOST_TICKS && (first + count - 1e-9) * step <= axis->high; count++)
        ticks[count] = fabs((first + count) * step);
    return count;
}

char *fmc_axis_format(double value, double step)
{
    int decimals = (int)ceil(-log10(step) - 1e-9);
    if (value < 1e9 && decimals <= 5)
        return g_strdup_printf("%'.*f", MAX(decimals, 0), value);
    int digits = value > 0 ? (int)floor(log10(value)) + decimals + 1 : 1;
    return g_strdup_printf("%.*g", CLAMP(digits, 1, 12), value);
}

static char *format_tick(const FmcAxis *axis, double gap, double value)
{
    if (spans_magnitudes(axis))
        return value >= 10 ? fmc_axis_format(value, fmax(1, value / 100))
                           : g_strdup_printf("%.2g", value);
    return fmc_axis_format(value, tick_step(axis, gap));
}

double fmc_axis_left_room(const FmcAxis *axis, const FmcTheme *theme)
{
    const double digit_width = 7.4;
    double gap = LEFT_TICK_GAP * fmc_theme_scale(theme);
    double ticks[FMC_AXIS_MOST_TICKS];
    glong longest = 3;
    for (int i = fmc_axis_ticks(axis, gap, ticks) - 1; i >= 0; i--) {
        g_autofree char *figure = format_tick(axis, gap, ticks[i]);
        longest = MAX(longest, g_utf8_strlen(figure, -1));
    }
    return round((digit_width * (double)longest + 12) * fmc_theme_scale(theme));
}

void fmc_chart_rule(cairo_t *cr, FmcXY from, FmcXY to, FmcColour colour)
{
    FmcXY corner = {floor(fmin(from.x, to.x)), floor(fmin(from.y, to.y))};
    fmc_fill_box(cr,
                 (FmcBox){corner, {floor(fmax(from.x, to.x)) + 1, floor(fmax(from.y, to.y)) + 1}},
                 0, colour);
}

void fmc_axis_draw_left(const FmcAxis *axis, FmcText *text, FmcBox plot)
{
    double unit = fmc_theme_scale(text->theme);
    double ticks[FMC_AXIS_MOST_TICKS];
    int count = fmc_axis_ticks(axis, LEFT_TICK_GAP * unit, ticks);
    for (int i = 0; i < count; i++) {
        double y = fmc_axis_pixel(axis, ticks[i]);
        g_autofree char *figure = format_tick(axis, LEFT_TICK_GAP * unit, ticks[i]);
        fmc_chart_rule(text->cr, (FmcXY){plot.low.x, y}, (FmcXY){plot.high.x, y},
                       fmc_colour_fade(fmc_theme_ink(text->theme, FMC_INK_RULE), 0.8));
        fmc_text_show(text, FMC_TEXT_SMALL, figure, (FmcXY){plot.low.x - 6 * unit, y}, 1,
                      FMC_INK_MUTED);
    }
}

void fmc_axis_draw_bottom(const FmcAxis *axis, FmcText *text, FmcBox plot, double limit)
{
    double unit = fmc_theme_scale(text->theme);
    double base = plot.high.y;
    FmcColour muted = fmc_theme_ink(text->theme, FMC_INK_MUTED);
    FmcColour line = fmc_colour_mix(muted, fmc_theme_ink(text->theme, FMC_INK_RULE), 0.5);
    fmc_chart_rule(text->cr, (FmcXY){plot.low.x, base}, plot.high, line);

    double ticks[FMC_AXIS_MOST_TICKS];
    int count = fmc_axis_ticks(axis, BOTTOM_TICK_GAP * unit, ticks);
    for (int i = 0; i < count; i++) {
        double x = fmc_axis_pixel(axis, ticks[i]);
        g_autofree char *figure = format_tick(axis, BOTTOM_TICK_GAP * unit, ticks[i]);
        fmc_chart_rule(text->cr, (FmcXY){x, base}, (FmcXY){x, base + 2 * unit}, line);
        if (x + fmc_text_set(text, FMC_TEXT_SMALL, figure, INFINITY).x / 2 <= limit)
            fmc_text_draw(text, (FmcXY){x, base + 11 * unit}, 0.5, muted);
    }
}

void fmc_axis_draw_titled(const FmcAxis *axis, FmcText *text, FmcBox plot, const char *title,
                          double width)
{
    double unit = fmc_theme_scale(text->theme);
    FmcXY at = {width - 8 * unit, plot.high.y + 11 * unit};
    double taken = fmc_text_show(text, FMC_TEXT_SMALL, title, at, 1, FMC_INK_MUTED);
    fmc_axis_draw_bottom(axis, text, plot, width - taken - 16 * unit);
}

void fmc_chart_note(cairo_t *cr, double width, double height, const FmcTheme *theme,
                    const char *note)
{
    g_auto(FmcText) text = fmc_text_new(cr, theme);
    fmc_text_set(&text, FMC_TEXT_BODY, note, width);
    fmc_text_draw(&text, (FmcXY){width / 2, height / 2}, 0.5, fmc_theme_ink(theme, FMC_INK_MUTED));
}
