/* What a progress chart shows, and where. */
#pragma once

#include "render/charts/charts.h"
#include "render/charts/steps.h"
#include "render/drawing/key.h"

/* One quantity of the run's own history. */
typedef struct {
    gsize field; /* the offset of a double in FmcSample */
    FmcStroke stroke;
    const char *label;
} FmcSeries;

/* A value that the run is measured against. */
typedef struct {
    double value; /* 0 if there is none */
    gboolean drawn;
    FmcStroke stroke;
} FmcLevel;

typedef struct {
    const FmcTheme *theme;
    const FmcProgressChart *chart;
    double unit;
    FmcEffort effort;
    GArray *series;     /* FmcSeries, in the key's order, which is the reverse of the drawing's */
    GPtrArray *spreads; /* for each of the chart's curves, an array of FmcSpread */
    FmcLevel best_known, bound;
    FmcKey *key; /* NULL while there is nothing to plot */
    FmcBox box;
    FmcAxis across, up;
} FmcProgressPlot;

/* It only measures with `cr`, on which the key will draw. */
FmcProgressPlot fmc_progress_plot_new(cairo_t *cr, double width, double height,
                                      const FmcTheme *theme, const FmcProgressChart *chart);
void fmc_progress_plot_clear(FmcProgressPlot *plot);

FmcStroke fmc_progress_plot_curve_stroke(const FmcProgressPlot *plot, int curve);
double fmc_progress_plot_sample_x(const FmcProgressPlot *plot, const FmcSample *sample);
double fmc_progress_plot_iteration_x(const FmcProgressPlot *plot, gint64 iteration);

static inline gboolean fmc_series_is_entropy(const FmcSeries *series)
{
    return series->field == offsetof(FmcSample, entropy);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcProgressPlot, fmc_progress_plot_clear)
