/* The charts of the table of runs and of a tuning. Like the others, they paint no background. */
#pragma once

#include "model/comparison.h"
#include "model/tuning.h"
#include "render/theme.h"

/* Tours alone, legible down to the height of a table's row. `colours` may be NULL. */
void fmc_small_map_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                        const FmcProblem *problem, const FmcSolution *tours,
                        const FmcColours *colours);

/* The chart below with each group's map, or a note if there are no groups. */
void fmc_comparison_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                         const FmcComparison *comparison);

/* A curve for each group, of which there must be one: its run, or its seeds' median and range. */
void fmc_comparison_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                               const FmcComparison *comparison);

typedef struct {
    const FmcTuning *tuning;
    int selected; /* a trial, or FMC_NO_TRIAL */
} FmcTuningChart;

/* A column for each setting: its importance, its axis of the parallel coordinates, and its slice.
 */
void fmc_tuning_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                           const FmcTuningChart *chart);

/* The width below which the columns are too narrow to read. */
double fmc_tuning_chart_least_width(const FmcTheme *theme, const FmcTuning *tuning);

/* The trial whose dot or line is nearest to a pixel, or FMC_NO_TRIAL if none is near. */
int fmc_tuning_chart_trial_at(double width, double height, const FmcTheme *theme,
                              const FmcTuning *tuning, FmcXY pixel);
