#include "run/study/noise.h"

gboolean fmc_sweep_within_noise(const FmcSweepTable *table, const double *results, int count)
{
    int best = fmc_sweep_table_best_cell(table);
    return best < 0 || fmc_rank_test(table->cells[best].results, table->seeds, results, count) >
                           FMC_SIGNIFICANCE;
}

int fmc_sweep_find_cell(const FmcSweepTable *table, const FmcSettings *settings)
{
    for (int cell = 0; cell < table->cell_count; cell++) {
        gboolean same = TRUE;
        for (int axis = 0; axis < table->axis_count; axis++)
            same &= fmc_settings_agree(table->cells[cell].settings, settings,
                                       table->axes[axis].setting);
        if (same)
            return cell;
    }
    return -1;
}
