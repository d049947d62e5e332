#include "render/charts/steps.h"

#include "model/tour-limits.h"
#include "model/unit.h"

#include <glib/gi18n-lib.h>

FmcColour fmc_steps_colour(const FmcTheme *theme, int index)
{
    static const int slots[] = {1, 2, 3, 8, 7, 6, 9, 13}; /* none like the accent */
    return fmc_theme_palette(theme, slots[index % G_N_ELEMENTS(slots)]);
}

GArray *fmc_steps_trace(FmcRunRecord *const *records, int count, FmcEffort effort,
                        FmcObjective measure, double width)
{
    double span = fmc_run_record_end(records[0])->efforts[effort];
    return fmc_runs_spreads(records, count, effort, measure, span / fmax(1, 2 * width));
}

static FmcSpread spread_at(const GArray *spreads, guint index)
{
    return g_array_index(spreads, FmcSpread, index);
}

void fmc_steps_cover(const GArray *spreads, FmcAxis *across, FmcAxis *up)
{
    for (guint i = 0; i < spreads->len; i++) {
        across->high = fmax(across->high, spread_at(spreads, i).effort);
        up->low = fmin(up->low, spread_at(spreads, i).low);
        up->high = fmax(up->high, spread_at(spreads, i).high);
    }
}

static void draw_band(cairo_t *cr, const GArray *spreads, const FmcAxis *across, const FmcAxis *up,
                      FmcColour colour)
{
    cairo_new_path(cr);
    for (guint i = 1; i < spreads->len; i++) {
        FmcSpread from = spread_at(spreads, i - 1);
        double y = fmc_axis_pixel(up, from.high);
        cairo_line_to(cr, fmc_axis_pixel(across, from.effort), y);
        cairo_line_to(cr, fmc_axis_pixel(across, spread_at(spreads, i).effort), y);
    }
    for (int i = (int)spreads->len - 1; i > 0; i--) {
        FmcSpread from = spread_at(spreads, i - 1);
        double y = fmc_axis_pixel(up, from.low);
        cairo_line_to(cr, fmc_axis_pixel(across, spread_at(spreads, i).effort), y);
        cairo_line_to(cr, fmc_axis_pixel(across, from.effort), y);
    }
    fmc_colour_use(cr, colour);
    cairo_fill(cr);
}

void fmc_steps_draw(FmcPen *pen, const GArray *spreads, const FmcAxis *across, const FmcAxis *up,
                    FmcStroke stroke)
{
    gboolean has_width = FALSE;
    for (guint i = 0; i < spreads->len; i++)
        has_width |= spread_at(spreads, i).low < spread_at(spreads, i).high;
    fmc_pen_lift(pen);
    if (has_width)
        draw_band(pen->cr, spreads, across, up, fmc_colour_fade(stroke.colour, 0.18));
    fmc_pen_set(pen, stroke);
    FmcXY last = {0};
    for (guint i = 0; i < spreads->len; i++) {
        FmcSpread spread = spread_at(spreads, i);
        FmcXY next = {fmc_axis_pixel(across, spread.effort), fmc_axis_pixel(up, spread.median)};
        if (i > 0) {
            fmc_pen_line(pen, last, (FmcXY){next.x, last.y});
            fmc_pen_line(pen, (FmcXY){next.x, last.y}, next);
        }
        last = next;
    }
    if (spreads->len > 0)
        fmc_pen_dot(pen, last, 1.4 * stroke.width, stroke.colour);
}

void fmc_steps_draw_level(FmcPen *pen, double value, const FmcAxis *across, const FmcAxis *up,
                          FmcStroke stroke)
{
    double y = fmc_axis_pixel(up, value);
    fmc_pen_set(pen, stroke);
    fmc_pen_line(pen, (FmcXY){across->start, y}, (FmcXY){across->end, y});
}

FmcStroke fmc_steps_best_known_stroke(const FmcTheme *theme)
{
    double unit = fmc_theme_scale(theme);
    return (FmcStroke){fmc_theme_ink(theme, FMC_INK_TEXT), unit, 3 * unit, 4 * unit};
}

void fmc_steps_add_best_known(FmcKey *key, const FmcTheme *theme, const FmcProblem *problem,
                              double value, gboolean proven)
{
    g_autofree char *length = fmc_unit_format(problem->unit, value);
    g_autofree char *claim = g_strdup_printf(proven ? _("Optimum %s") : _("Best known %s"), length);
    g_autofree char *label = fmc_limits_qualify(problem, claim);
    fmc_key_add(key, FMC_SAMPLE_LINE, fmc_steps_best_known_stroke(theme), label);
}
