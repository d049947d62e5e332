#include "run/study/noise.h"

gboolean fmc_sweep_within_noise(const FmcSweepTable *table, const double *results, int count)
{
    int best = fmc_sweep_table_best_cell(table);
    return best < 0 || fmc_rank_test(table->cells[best].results, table->seeds, results, count) >
                           FMC_SIGNIFICANCE;
}
