#include "run/study/sweep-grid.h"

#include "run/study/batch.h"
#include "run/study/sweep-axis.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static gboolean check_shape(const FmcSweepAxis *axes, int axis_count, int seeds, GError **error)
{
    if (axis_count < 1 || axis_count > FMC_SWEEP_AXES ||
        (axis_count == 2 && axes[0].setting == axes[1].setting)) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                    _("A sweep varies one setting, or two different ones"));
        return FALSE;
    }
    if (seeds < 1 || seeds > FMC_SWEEP_MAX_SEEDS) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING, _("A sweep takes from 1 to %d seeds"),
                    FMC_SWEEP_MAX_SEEDS);
        return FALSE;
    }
    int runs = seeds * axes[0].count * (axis_count == 2 ? axes[1].count : 1);
    if (runs > FMC_SWEEP_MAX_RUNS) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                    _("A sweep takes at most %d runs, and this one has %d"), FMC_SWEEP_MAX_RUNS,
                    runs);
        return FALSE;
    }
    return TRUE;
}

static gboolean plan_cell(FmcSweepTable *grid, int cell, FmcPoints *points,
                          const FmcSettings *settings, GError **error)
{
    g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, error);
    if (!plan)
        return FALSE;
    grid->cells[cell].problem = fmc_problem_ref(plan->problem);
    grid->cells[cell].settings = fmc_settings_copy(plan->settings);
    return TRUE;
}

FmcSweepTable *fmc_sweep_grid_new(FmcPoints *points, const FmcSettings *chosen,
                                  const FmcSweepAxis *axes, int axis_count, int seeds,
                                  GError **error)
{
    g_autoptr(FmcSettings) settings = fmc_settings_copy(chosen);
    if (!check_shape(axes, axis_count, seeds, error) || !fmc_batch_complete_limits(settings, error))
        return NULL;

    g_autoptr(FmcSweepTable) grid = fmc_sweep_table_new(axes, axis_count, seeds);
    for (int cell = 0; cell < grid->cell_count; cell++) {
        for (int axis = 0; axis < axis_count; axis++)
            fmc_settings_set_number(settings, axes[axis].setting,
                                    axes[axis].values[fmc_sweep_table_step(grid, cell, axis)]);
        if (!plan_cell(grid, cell, points, settings, error))
            return NULL;
    }
    return g_steal_pointer(&grid);
}

gboolean fmc_sweep_grid_add_start(FmcSweepTable *grid, const FmcSettings *chosen, GError **error)
{
    g_autoptr(FmcSettings) settings = fmc_settings_copy(chosen);
    return fmc_batch_complete_limits(settings, error) &&
           plan_cell(grid, grid->cell_count, grid->cells[0].problem->points, settings, error);
}

void fmc_sweep_grid_record(FmcSweepTable *grid, int cell, int seed, FmcRunRecord *record,
                           FmcSolution *tours)
{
    FmcSweepCell *entry = &grid->cells[cell];
    entry->results[seed - 1] = fmc_run_record_result(record);
    entry->records[seed - 1] = fmc_run_record_ref(record);
    if (entry->best &&
        fmc_solution_value(entry->best, entry->problem->objective) <= entry->results[seed - 1])
        return;
    g_clear_pointer(&entry->best, fmc_solution_unref);
    entry->best = fmc_solution_ref(tours);
}

FmcSweepTable *fmc_sweep_grid_summarise(const FmcSweepTable *grid)
{
    FmcSweepTable *table = fmc_sweep_table_new(grid->axes, grid->axis_count, grid->seeds);
    for (int i = 0; i < fmc_sweep_table_cells_to_run(grid); i++) {
        const FmcSweepCell *from = &grid->cells[i];
        FmcSweepCell *cell = &table->cells[i];
        cell->problem = fmc_problem_ref(from->problem);
        cell->settings = fmc_settings_copy(from->settings);
        cell->best = from->best ? fmc_solution_ref(from->best) : NULL;
        for (int seed = 0; seed < grid->seeds; seed++) {
            cell->results[seed] = from->results[seed];
            cell->records[seed] =
                from->records[seed] ? fmc_run_record_ref(from->records[seed]) : NULL;
        }
        fmc_sweep_cell_summarise(cell, grid->seeds);
    }
    return table;
}
