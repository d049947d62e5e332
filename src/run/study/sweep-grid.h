/* The cells of a sweep and the results so far. It knows nothing of threads. */
#pragma once

#include "colony/plan.h"
#include "model/sweep-table.h"

/* An empty table in which every cell has its problem and settings, or NULL if one cannot run. */
FmcSweepTable *fmc_sweep_grid_new(FmcPoints *points, const FmcSettings *chosen,
                                  const FmcSweepAxis *axes, int axis_count, int seeds,
                                  GError **error);

/* `seed` counts from 1. The order in which results come does not affect the table. */
void fmc_sweep_grid_record(FmcSweepTable *grid, int cell, int seed, FmcSolution *solution);

/* A copy to share, with each cell's median and range. */
FmcSweepTable *fmc_sweep_grid_summarise(const FmcSweepTable *grid);
