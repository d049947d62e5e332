#include "model/snapshot.h"

FmcSnapshot *fmc_snapshot_new(FmcProblem *problem, const FmcSettings *settings)
{
    FmcSnapshot *snapshot = g_atomic_rc_box_new0(FmcSnapshot);
    snapshot->problem = fmc_problem_ref(problem);
    snapshot->settings = fmc_settings_copy(settings);
    snapshot->history = fmc_history_new();
    return snapshot;
}

FmcSnapshot *fmc_snapshot_ref(FmcSnapshot *snapshot)
{
    return g_atomic_rc_box_acquire(snapshot);
}

static void snapshot_clear(gpointer data)
{
    FmcSnapshot *snapshot = data;
    fmc_problem_unref(snapshot->problem);
    fmc_settings_free(snapshot->settings);
    g_clear_pointer(&snapshot->best, fmc_solution_unref);
    g_clear_pointer(&snapshot->iteration_best, fmc_solution_unref);
    g_clear_pointer(&snapshot->history, fmc_history_free);
    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++)
        g_clear_pointer(&snapshot->pheromone[kind], fmc_pheromone_levels_unref);
    g_free(snapshot->firmness);
    g_clear_pointer(&snapshot->trace, fmc_trace_unref);
}

void fmc_snapshot_unref(FmcSnapshot *snapshot)
{
    g_atomic_rc_box_release_full(snapshot, snapshot_clear);
}

gboolean fmc_snapshot_is_optimal(const FmcSnapshot *snapshot)
{
    /* The same tour summed in another order differs in its last digits. */
    const double rounding = 1e-9;
    return snapshot->best && fmc_solution_value(snapshot->best, snapshot->problem->objective) <=
                                 snapshot->lower_bound * (1 + rounding);
}
