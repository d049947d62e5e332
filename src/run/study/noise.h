/* Whether one setting really beat another, or only had luckier seeds. */
#pragma once

#include "model/sweep-table.h"

/* The chance that `a` would rank this far below `b`, were both drawn alike: the one-sided
 * Mann–Whitney test. NANs are left out. */
double fmc_rank_test(const double *a, int a_count, const double *b, int b_count);

/* TRUE unless the best cell's results are lower than these at the 5% level, which takes at least
 * three seeds. For a cell, pass its `results` and the table's `seeds`. */
gboolean fmc_sweep_within_noise(const FmcSweepTable *table, const double *results, int count);

/* The cell whose values these settings have, or −1. */
int fmc_sweep_find_cell(const FmcSweepTable *table, const FmcSettings *settings);
