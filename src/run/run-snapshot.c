/* What a run tells of itself: its snapshot, its checkpoint, and the trace of an ant. */
#include "run/run-private.h"

/* Where a colony tells its salesmen apart, each has his own colour. Elsewhere a tour takes the
 * colour of the earlier tour with which it shares most points. */
static FmcColours *colour(const FmcRun *run, const FmcSolution *solution)
{
    if (run->plan->colony->territories)
        return fmc_colours_new_given(solution, run->problem, NULL);
    return fmc_colours_new(solution, run->problem, run->colours);
}

void fmc_run_colour_best(FmcRun *run)
{
    if (!run->colours_are_stale)
        return;
    FmcColours *colours = colour(run, run->best);
    g_clear_pointer(&run->colours, fmc_colours_unref);
    run->colours = colours;
    run->colours_are_stale = FALSE;
}

static void add_pheromone(FmcRun *run, FmcSnapshot *snapshot)
{
    const FmcColonyClass *class = run->plan->colony;
    if (!run->colony && class->pheromone)
        fmc_run_prepare(run);
    /* A colony that was made anew has fresh pheromone, which is not that of the saved iteration. */
    if (!run->colony || (run->iteration > 0 && !run->has_run && !run->checkpoint)) {
        for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++)
            if (run->saved_pheromone[kind])
                snapshot->pheromone[kind] = fmc_pheromone_levels_ref(run->saved_pheromone[kind]);
        return;
    }
    if (!class->pheromone)
        return;
    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++)
        snapshot->pheromone[kind] = class->pheromone(run->colony, kind);
    if (class->territories)
        snapshot->territories = class->territories(run->colony);
}

static void add_tours(FmcRun *run, FmcSnapshot *snapshot)
{
    if (!run->best)
        return;
    fmc_run_colour_best(run);
    snapshot->best = fmc_solution_ref(run->best);
    snapshot->best_colours = fmc_colours_ref(run->colours);
    if (!run->iteration_best)
        return;
    snapshot->iteration_best = fmc_solution_ref(run->iteration_best);
    snapshot->iteration_colours = run->iteration_best == run->best
                                      ? fmc_colours_ref(run->colours)
                                      : colour(run, run->iteration_best);
}

FmcSnapshot *fmc_run_snapshot(FmcRun *run)
{
    FmcProblem *problem = run->problem;
    FmcSnapshot *snapshot = fmc_snapshot_new(problem, run->plan->settings);
    if (run->details & FMC_DETAIL_PHEROMONE)
        add_pheromone(run, snapshot);
    if ((run->details & FMC_DETAIL_FIRMNESS) && run->best)
        snapshot->firmness = fmc_firmness(&run->recent, run->best, problem);
    const FmcColonyClass *class = run->plan->colony;
    if ((run->details & FMC_DETAIL_ANTS) && class->ants && run->has_run && !run->cut_short)
        snapshot->ants = class->ants(run->colony);
    fmc_run_measure_entropy(run);

    snapshot->iteration = run->iteration;
    snapshot->solutions = run->solutions;
    snapshot->seconds = run->seconds;
    snapshot->finished = fmc_run_is_finished(run);
    snapshot->has_territories = class->territories != NULL;
    snapshot->lower_bound = run->lower_bound;
    add_tours(run, snapshot);
    fmc_history_free(snapshot->history);
    snapshot->history = fmc_history_copy(run->history);
    if (run->optimal) {
        snapshot->lower_bound = fmc_solution_value(run->best, problem->objective);
        snapshot->bound_is_optimum = TRUE;
    }
    return snapshot;
}

FmcCheckpoint *fmc_run_checkpoint(FmcRun *run)
{
    if (!run->has_run)
        return run->checkpoint ? fmc_checkpoint_ref(run->checkpoint) : NULL;
    if (!run->plan->colony->save)
        return NULL;
    FmcCheckpoint *checkpoint = run->plan->colony->save(run->colony);
    fmc_solution_set(&checkpoint->best, run->whole_best);
    checkpoint->solutions = run->whole_solutions;
    return checkpoint;
}

FmcTrace *fmc_run_trace(FmcRun *run, const FmcTraceRequest *request)
{
    const FmcColonyClass *class = run->plan->colony;
    return class->trace && fmc_run_prepare(run) ? class->trace(run->colony, request, &run->cancel)
                                                : NULL;
}
