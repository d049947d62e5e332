#include "run/study/sweep-grid.h"

#include "run/run.h"
#include "run/study/sweep.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    /* A run with no limit builds at most about this many. */
    DEFAULT_SOLUTIONS = 15000,
};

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

static int default_iterations(const FmcSettings *settings)
{
    const FmcColonyClass *colony = fmc_colony_named_by(settings, NULL);
    for (int i = 0; colony && i < colony->default_count; i++)
        if (colony->defaults[i].setting == FMC_SETTING_ANTS)
            return MIN(FMC_SWEEP_ITERATIONS, (int)(DEFAULT_SOLUTIONS / colony->defaults[i].value));
    return FMC_SWEEP_ITERATIONS;
}

static gboolean complete_limits(FmcSettings *settings, GError **error)
{
    if (!fmc_settings_has(settings, FMC_SETTING_ITERATIONS) &&
        !fmc_settings_has(settings, FMC_SETTING_TIME))
        fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS, default_iterations(settings));
    return fmc_run_check_limits(settings, error);
}

FmcSweepTable *fmc_sweep_grid_new(FmcPoints *points, const FmcSettings *chosen,
                                  const FmcSweepAxis *axes, int axis_count, int seeds,
                                  GError **error)
{
    g_autoptr(FmcSettings) settings = fmc_settings_copy(chosen);
    if (!check_shape(axes, axis_count, seeds, error) || !complete_limits(settings, error))
        return NULL;

    g_autoptr(FmcSweepTable) grid = fmc_sweep_table_new(axes, axis_count, seeds);
    for (int cell = 0; cell < grid->cell_count; cell++) {
        for (int axis = 0; axis < axis_count; axis++)
            fmc_settings_set_number(settings, axes[axis].setting,
                                    axes[axis].values[fmc_sweep_table_step(grid, cell, axis)]);
        g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, error);
        if (!plan)
            return NULL;
        grid->cells[cell].problem = fmc_problem_ref(plan->problem);
        grid->cells[cell].settings = fmc_settings_copy(plan->settings);
    }
    return g_steal_pointer(&grid);
}

void fmc_sweep_grid_record(FmcSweepTable *grid, int cell, int seed, FmcSolution *solution)
{
    FmcSweepCell *entry = &grid->cells[cell];
    entry->results[seed - 1] = fmc_solution_value(solution, entry->problem->objective);
    entry->done++;

    /* Of equal results the lowest seed's tours are kept, whichever thread ended first. */
    for (int other = 0; other < grid->seeds; other++)
        if (entry->results[other] < entry->results[seed - 1] ||
            (entry->results[other] == entry->results[seed - 1] && other < seed - 1))
            return;
    g_clear_pointer(&entry->best, fmc_solution_unref);
    entry->best = fmc_solution_ref(solution);
}

FmcSweepTable *fmc_sweep_grid_summarise(const FmcSweepTable *grid)
{
    FmcSweepTable *table = fmc_sweep_table_new(grid->axes, grid->axis_count, grid->seeds);
    for (int i = 0; i < grid->cell_count; i++) {
        const FmcSweepCell *from = &grid->cells[i];
        FmcSweepCell *cell = &table->cells[i];
        cell->problem = fmc_problem_ref(from->problem);
        cell->settings = fmc_settings_copy(from->settings);
        cell->best = from->best ? fmc_solution_ref(from->best) : NULL;
        memcpy(cell->results, from->results, grid->seeds * sizeof *cell->results);
        fmc_sweep_cell_summarise(cell, grid->seeds);
    }
    return table;
}
