/* Resuming a saved run, and changing settings in mid-run. */
#include "run/resume.h"
#include "run/run-private.h"

typedef void (*AddMark)(FmcHistory *history, const FmcMark *mark);

static void mark(FmcRun *run, FmcSettingId id, const FmcSettings *before, AddMark add)
{
    FmcMark change = {run->iteration, id, fmc_settings_get_number(run->plan->settings, id),
                      fmc_settings_get_number(before, id), fmc_settings_has(before, id)};
    if (run->iteration > 0)
        add(run->history, &change);
}

void fmc_run_mark_restart(FmcRun *run)
{
    mark(run, FMC_SETTING_SEED, run->plan->settings, fmc_history_add_mark);
}

/* Returns whether any setting changed that the tours depend on. */
static gboolean mark_changes(FmcRun *run, const FmcSettings *before, AddMark add)
{
    gboolean changed = FALSE;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        if (fmc_setting_spec(id)->group != FMC_GROUP_RUN &&
            !fmc_settings_agree(before, run->plan->settings, id)) {
            mark(run, id, before, add);
            changed = TRUE;
        }
    }
    return changed;
}

static void take_up_state(FmcRun *run, const FmcSnapshot *saved)
{
    mark_changes(run, saved->settings, fmc_history_add_mark);
    fmc_solution_set(&run->iteration_best, saved->iteration_best);
    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++)
        if (saved->pheromone[kind])
            run->saved_pheromone[kind] = fmc_pheromone_levels_ref(saved->pheromone[kind]);
    if (!fmc_resume_has_state(saved, run->plan->colony))
        return;
    run->checkpoint = fmc_checkpoint_ref(saved->checkpoint);
    fmc_solution_set(&run->whole_best, saved->checkpoint->best);
    run->whole_solutions = saved->checkpoint->solutions;
}

void fmc_run_resume(FmcRun *run, const FmcSnapshot *saved)
{
    const FmcProblem *problem = run->problem;
    const FmcSolution *tours = saved->best;
    g_return_if_fail(!run->best);
    run->colours = saved->best_colours ? fmc_colours_ref(saved->best_colours) : NULL;
    if (!tours || saved->problem->n != problem->n || tours->m != problem->m ||
        !fmc_solution_check(tours, problem, NULL))
        return;

    run->best = fmc_solution_new_like(tours, problem, tours->stops, tours->starts);
    run->colours_are_stale = !run->colours;
    run->iteration = saved->iteration;
    run->solutions = saved->solutions;
    run->seconds = saved->seconds;
    fmc_history_free(run->history);
    run->history = fmc_history_copy(saved->history);
    run->whole_best = fmc_solution_ref(run->best);
    run->whole_solutions = run->solutions;
    if (fmc_resume_is_same_run(saved, problem, run->plan->settings))
        take_up_state(run, saved);
}

void fmc_run_steer(FmcRun *run, FmcPlan *next)
{
    g_return_if_fail(fmc_plan_can_become(run->plan, next));
    g_autoptr(FmcPlan) before = run->plan;
    run->plan = fmc_plan_ref(next);
    if (!mark_changes(run, before->settings, fmc_history_mark) || run->cut_short)
        return;
    /* Fresh pheromone may depend on the settings, so a colony that has not run is made anew. */
    if (!run->has_run)
        fmc_run_drop_colony(run);
    else if (next->colony->steer)
        next->colony->steer(run->colony, run->plan->settings, &run->cancel);
}
