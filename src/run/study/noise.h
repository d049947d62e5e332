/* Whether one setting really beat another, or only had luckier seeds. */
#pragma once

#include "base/rank-test.h"
#include "model/sweep-table.h"

/* TRUE unless the best cell's results are lower than these at the 5% level, which takes at least
 * three seeds. For a cell, pass its `results` and the table's `seeds`. */
gboolean fmc_sweep_within_noise(const FmcSweepTable *table, const double *results, int count);
