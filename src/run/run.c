/* Iterating a colony, and keeping its best tours and its history. */
#include "run/run-private.h"

#include <math.h>

enum {
    /* In microseconds: what a colony gets for its first solution, however near the deadline is. */
    FIRST_GRACE = G_USEC_PER_SEC / 4,
    /* Larger clusters change so slowly that colouring them for each snapshot is often enough. */
    MOST_POINTS_COLOURED_AT_ONCE = 5000,
};

FmcRun *fmc_run_new(FmcPlan *plan, GCancellable *cancellable)
{
    FmcRun *run = g_new0(FmcRun, 1);
    run->plan = fmc_plan_ref(plan);
    run->problem = fmc_problem_ref(plan->problem);
    run->cancel.cancellable = cancellable ? g_object_ref(cancellable) : NULL;
    run->history = fmc_history_new();
    return run;
}

void fmc_run_drop_colony(FmcRun *run)
{
    g_clear_pointer(&run->colony, run->plan->colony->destroy);
    run->has_run = FALSE;
    run->cut_short = FALSE;
}

static void forget_saved(FmcRun *run)
{
    g_clear_pointer(&run->checkpoint, fmc_checkpoint_unref);
    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++)
        g_clear_pointer(&run->saved_pheromone[kind], fmc_pheromone_levels_unref);
}

void fmc_run_free(FmcRun *run)
{
    forget_saved(run);
    g_clear_pointer(&run->whole_best, fmc_solution_unref);
    fmc_run_drop_colony(run);
    fmc_recent_ants_clear(&run->recent);
    fmc_history_free(run->history);
    g_clear_pointer(&run->best, fmc_solution_unref);
    g_clear_pointer(&run->iteration_best, fmc_solution_unref);
    g_clear_pointer(&run->colours, fmc_colours_unref);
    g_clear_object(&run->cancel.cancellable);
    fmc_problem_unref(run->problem);
    fmc_plan_unref(run->plan);
    g_free(run);
}

void fmc_run_want(FmcRun *run, FmcDetails details)
{
    run->details = details;
}

static double limit_of(const FmcRun *run, FmcSettingId id)
{
    const FmcSettings *settings = run->plan->settings;
    return fmc_settings_has(settings, id) ? fmc_settings_get_number(settings, id) : INFINITY;
}

gboolean fmc_run_is_finished(const FmcRun *run)
{
    return run->optimal || run->exhausted || run->cut_short || fmc_stop_requested(&run->cancel) ||
           (double)run->iteration >= limit_of(run, FMC_SETTING_ITERATIONS) ||
           (run->best && run->seconds >= limit_of(run, FMC_SETTING_TIME));
}

static void charge_time(FmcRun *run, gint64 since)
{
    run->seconds += (double)(g_get_monotonic_time() - since) / G_USEC_PER_SEC;
}

static void go_on_from_saved(FmcRun *run)
{
    const FmcColonyClass *class = run->plan->colony;
    if (run->checkpoint && class->restore(run->colony, run->checkpoint))
        return;
    g_clear_pointer(&run->checkpoint, fmc_checkpoint_unref);
    fmc_solution_set(&run->whole_best, run->best);
    if (class->start_from)
        class->start_from(run->colony, run->best, &run->cancel);
}

gboolean fmc_run_prepare(FmcRun *run)
{
    if (!run->colony && !fmc_stop_requested(&run->cancel)) {
        gint64 start = g_get_monotonic_time();
        const FmcPlan *plan = run->plan;
        run->colony = plan->colony->create(run->problem, plan->settings, &run->cancel);
        if (run->colony && run->best)
            go_on_from_saved(run);
        charge_time(run, start);
    }
    return run->colony && !run->cut_short && !fmc_stop_requested(&run->cancel);
}

static void keep_if_no_worse(FmcRun *run, FmcSolution *solution)
{
    FmcObjective objective = run->problem->objective;
    if (!solution || solution == run->best ||
        (run->best &&
         fmc_solution_value(run->best, objective) < fmc_solution_value(solution, objective)))
        return;
    fmc_solution_set(&run->best, solution);
    run->colours_are_stale = TRUE;
    if (run->problem->n <= MOST_POINTS_COLOURED_AT_ONCE)
        fmc_run_colour_best(run);
}

static FmcSample *latest_sample(const FmcRun *run)
{
    GArray *samples = run->history->samples;
    return samples->len > 0 ? &g_array_index(samples, FmcSample, samples->len - 1) : NULL;
}

void fmc_run_measure_entropy(FmcRun *run)
{
    FmcSample *latest = latest_sample(run);
    const FmcColonyClass *class = run->plan->colony;
    if ((run->details & FMC_DETAIL_ENTROPY) && class->entropy && run->has_run && latest &&
        isnan(latest->entropy))
        latest->entropy = class->entropy(run->colony);
}

static void record(FmcRun *run, const FmcIteration *result)
{
    FmcObjective objective = run->problem->objective;
    run->iteration++;
    run->optimal = result->optimal;
    run->exhausted = result->exhausted;
    fmc_solution_set(&run->iteration_best, result->iteration_best);
    if (result->sample)
        fmc_recent_ants_add(&run->recent, result->sample);

    const FmcSolution *leader = result->iteration_best ? result->iteration_best : result->best;
    FmcSample sample = {
        .iteration = run->iteration,
        .seconds = run->seconds,
        .best = fmc_solution_value(run->best, objective),
        .iteration_best = fmc_solution_value(leader, objective),
        .mean = result->mean,
        .entropy = NAN,
        .solutions = run->solutions,
        .measures = {run->best->longest, run->best->total, run->best->norm},
    };
    fmc_history_add(run->history, &sample);
    if (fmc_history_keeps(run->history, run->iteration))
        fmc_run_measure_entropy(run);
}

static void keep_result(FmcRun *run, const FmcIteration *result)
{
    run->solutions = run->whole_solutions + result->solutions;
    run->lower_bound = MAX(run->lower_bound, result->lower_bound);
    if (!run->cut_short && run->best != run->whole_best) {
        fmc_solution_set(&run->best, run->whole_best);
        run->colours_are_stale = TRUE;
    }
    keep_if_no_worse(run, result->best);
    if (run->cut_short)
        return;
    fmc_solution_set(&run->whole_best, run->best);
    run->whole_solutions = run->solutions;
    record(run, result);
}

/* `allowed` is in microseconds; 0 lets the iteration take as long as it needs. */
static void iterate_within(FmcRun *run, gint64 allowed)
{
    /* On a resumed run's chart, this shows where the colony began again from its seed. */
    if (!run->has_run && !run->checkpoint)
        fmc_run_mark_restart(run);
    forget_saved(run);
    run->has_run = TRUE;

    gint64 start = g_get_monotonic_time();
    FmcStop stop = {run->cancel.cancellable, allowed > 0 ? start + allowed : 0};
    FmcIteration result = {0};
    run->cut_short = !run->plan->colony->iterate(run->colony, &result, &stop);
    charge_time(run, start);
    keep_result(run, &result);
}

void fmc_run_iterate(FmcRun *run)
{
    if (!fmc_run_is_finished(run) && fmc_run_prepare(run))
        iterate_within(run, 0);
}

void fmc_run_finish(FmcRun *run, FmcRunProgress progress, gpointer data)
{
    gint64 grace = FIRST_GRACE;
    while (!fmc_run_is_finished(run) && fmc_run_prepare(run)) {
        double left = (limit_of(run, FMC_SETTING_TIME) - run->seconds) * G_USEC_PER_SEC;
        gint64 least = run->best ? 1 : grace;
        iterate_within(run, isinf(left) ? 0 : MAX((gint64)left, least));
        if (!run->best) {
            fmc_run_drop_colony(run);
            grace *= 4;
        } else if (progress && !run->cut_short) {
            progress(latest_sample(run), data);
        }
    }
}
