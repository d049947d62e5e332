/* What the charts share: axes with round ticks, and the note that stands in for missing data. */
#pragma once

#include "render/drawing/pen.h"
#include "render/drawing/text.h"

enum {
    FMC_AXIS_MOST_TICKS = 24,
};

/* Values from `low` to `high` land on pixels from `start` to `end`. */
typedef struct {
    double low, high;
    gboolean log;
    gboolean whole; /* ticks only at whole numbers */
    double start, end;
} FmcAxis;

/* The least of 1, 2 or 5 times a power of ten that is at least `least`. */
double fmc_round_step(double least);

/* Widens the range by a share of itself at each end, and gives it a width if it has none. */
void fmc_axis_pad(FmcAxis *axis, double share);

double fmc_axis_pixel(const FmcAxis *axis, double value);

/* Round values at least `gap` pixels apart. Returns how many. */
int fmc_axis_ticks(const FmcAxis *axis, double gap, double ticks[FMC_AXIS_MOST_TICKS]);

/* With just the digits that tell apart values which differ by `step`, in the user's locale. */
char *fmc_axis_format(double value, double step);

/* The room that fmc_axis_draw_left() needs for its figures, judged without laying them out. */
double fmc_axis_left_room(const FmcAxis *axis, const FmcTheme *theme);

/* Figures left of the plot, with a grid line across it for each. */
void fmc_axis_draw_left(const FmcAxis *axis, FmcText *text, FmcBox plot);

/* A base line with figures under it, as far right as `limit`. */
void fmc_axis_draw_bottom(const FmcAxis *axis, FmcText *text, FmcBox plot, double limit);

/* The same with a title at the right, in a chart of this width. */
void fmc_axis_draw_titled(const FmcAxis *axis, FmcText *text, FmcBox plot, const char *title,
                          double width);

/* A crisp line of one pixel, level or upright. */
void fmc_chart_rule(cairo_t *cr, FmcXY from, FmcXY to, FmcColour colour);

void fmc_chart_note(cairo_t *cr, double width, double height, const FmcTheme *theme,
                    const char *note);
