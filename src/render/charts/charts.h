/* The charts. Each is cheap enough for every frame, paints no background, and may have no data. */
#pragma once

#include "model/sweep-table.h"
#include "render/scene.h"

enum {
    FMC_NO_CELL = -1,
};

/* The best so far of a rival or a kept run, or the median and range of several seeds. It is drawn
 * in the chart's measure, whatever it minimised, and must have the chart's points and unit. */
typedef struct {
    FmcRunRecord *const *records;
    int count;
    const char *label;
} FmcCurve;

/* It borrows its pointers. */
typedef struct {
    const FmcSnapshot *snapshot; /* may be NULL */
    const char *label;           /* of its best curve; NULL for "Best" */
    gboolean entropy, log;
    gint64 cursor; /* the iteration that the timeline shows; 0 for none */
    const FmcCurve *curves;
    int curve_count;
    FmcEffort effort; /* along the x axis */
    gint64 until; /* the run's curves end at this iteration, on axes for all of it; 0 for none */
    const FmcHistory *alongside; /* NULL, or that of a chart next to it, which has the same axes */
} FmcProgressChart;

void fmc_progress_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                             const FmcProgressChart *chart);

/* The run's iteration that is drawn at `x`, or the nearest that it has reached; at least 1. */
gint64 fmc_progress_chart_iteration_at(double width, double height, const FmcTheme *theme,
                                       const FmcProgressChart *chart, double x);

/* A bar for each tour of fmc_scene_solution(). The scene needs no map. The axis reaches at least
 * to `longest`, so that two charts can have one scale. */
void fmc_tour_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                         const FmcScene *scene, double longest);

/* The view's pheromone as a matrix, ordered by tour. The scene needs no map. */
void fmc_matrix_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                           const FmcScene *scene);

/* The edge of the cell at a pixel, and of the cell next to the scene's lit edge. */
FmcLitEdge fmc_matrix_chart_edge_at(double width, double height, const FmcTheme *theme,
                                    const FmcScene *scene, FmcXY pixel);
FmcLitEdge fmc_matrix_chart_edge_beside(const FmcScene *scene, int down, int right);

typedef struct {
    const FmcSweepTable *table; /* may be NULL */
    int selected;               /* a cell, or FMC_NO_CELL */
} FmcSweepChart;

/* A curve with its spread for one axis; a grid for two, with the first axis running across. */
void fmc_sweep_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                          const FmcSweepChart *chart);

/* The cell drawn at a pixel, or FMC_NO_CELL. */
int fmc_sweep_chart_cell_at(double width, double height, const FmcTheme *theme,
                            const FmcSweepTable *table, FmcXY pixel);
