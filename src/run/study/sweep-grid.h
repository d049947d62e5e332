/* The cells of a sweep and the results so far. It knows nothing of threads. */
#pragma once

#include "colony/plan.h"
#include "model/sweep-table.h"

/* An empty table in which every cell has its problem and settings, or NULL if one cannot run. */
FmcSweepTable *fmc_sweep_grid_new(FmcPoints *points, const FmcSettings *chosen,
                                  const FmcSweepAxis *axes, int axis_count, int seeds,
                                  GError **error);

gboolean fmc_sweep_grid_add_start(FmcSweepTable *grid, const FmcSettings *chosen, GError **error);

/* `seed` counts from 1. Of equal results, the first one's tours are kept. */
void fmc_sweep_grid_record(FmcSweepTable *grid, int cell, int seed, FmcRunRecord *record,
                           FmcSolution *tours);

/* A copy to share, with each cell's median and range. */
FmcSweepTable *fmc_sweep_grid_summarise(const FmcSweepTable *grid);
