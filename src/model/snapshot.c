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
    g_clear_pointer(&snapshot->best_colours, fmc_colours_unref);
    g_clear_pointer(&snapshot->iteration_colours, fmc_colours_unref);
    g_clear_pointer(&snapshot->reference, fmc_solution_unref);
    g_clear_pointer(&snapshot->territories, fmc_territories_unref);
    g_clear_pointer(&snapshot->ants, fmc_ants_unref);
    g_clear_pointer(&snapshot->checkpoint, fmc_checkpoint_unref);
    g_free(snapshot->firmness);
    g_clear_pointer(&snapshot->trace, fmc_trace_unref);
}

void fmc_snapshot_unref(FmcSnapshot *snapshot)
{
    g_atomic_rc_box_release_full(snapshot, snapshot_clear);
}

FmcSnapshot *fmc_snapshot_new_handover(const FmcSnapshot *snapshot, gboolean iteration_best)
{
    iteration_best = iteration_best && snapshot->iteration_best;
    FmcSolution *tours = iteration_best ? snapshot->iteration_best : snapshot->best;
    FmcColours *colours = iteration_best ? snapshot->iteration_colours : snapshot->best_colours;
    FmcSnapshot *handover = fmc_snapshot_new(snapshot->problem, snapshot->settings);
    handover->best = tours ? fmc_solution_ref(tours) : NULL;
    handover->best_colours = colours ? fmc_colours_ref(colours) : NULL;
    return handover;
}

void fmc_snapshot_take_colours(FmcSnapshot *snapshot, const FmcColours *earlier)
{
    if (!snapshot->best)
        return;
    FmcColours *colours = fmc_colours_new(snapshot->best, snapshot->problem, earlier);
    g_clear_pointer(&snapshot->best_colours, fmc_colours_unref);
    g_clear_pointer(&snapshot->iteration_colours, fmc_colours_unref);
    snapshot->best_colours = colours;
    if (snapshot->iteration_best)
        snapshot->iteration_colours =
            fmc_colours_new(snapshot->iteration_best, snapshot->problem, colours);
}

gboolean fmc_snapshot_is_optimal(const FmcSnapshot *snapshot)
{
    /* The same tour summed in another order differs in its last digits. */
    const double rounding = 1e-9;
    return snapshot->best && fmc_solution_value(snapshot->best, snapshot->problem->objective) <=
                                 snapshot->lower_bound * (1 + rounding);
}

double fmc_snapshot_best_known(const FmcSnapshot *snapshot, gboolean *proven)
{
    FmcObjective objective = snapshot->problem->objective;
    *proven = snapshot->bound_is_optimum || fmc_snapshot_is_optimal(snapshot);
    if (*proven)
        return snapshot->lower_bound;
    if (!snapshot->reference)
        return 0;
    double value = fmc_solution_value(snapshot->reference, objective);
    return snapshot->best ? MIN(value, fmc_solution_value(snapshot->best, objective)) : value;
}
