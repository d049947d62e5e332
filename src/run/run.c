#include "run/run.h"

#include "run/firmness.h"
#include "run/resume.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    DEFAULT_ITERATIONS = 5000,
    DEFAULT_SECONDS = 3,
    SECONDS_FOR_A_PROOF = 60,
    /* In microseconds: what a colony gets for its first solution, however near the deadline is. */
    FIRST_GRACE = G_USEC_PER_SEC / 4,
    /* Larger clusters change so slowly that colouring them for each snapshot is often enough. */
    MOST_POINTS_COLOURED_AT_ONCE = 5000,
};

struct FmcRun {
    FmcPlan *plan;
    FmcProblem *problem; /* the first plan's: later ones only repeat it */
    FmcStop cancel;      /* has no deadline */
    FmcDetails details;

    gpointer colony;    /* NULL until it is needed */
    gboolean has_run;   /* the colony's pheromone is no longer fresh */
    gboolean cut_short; /* stopped in mid-iteration, after which a colony cannot go on */
    gboolean optimal;
    gboolean exhausted;

    gint64 iteration;
    gint64 solutions;
    double seconds;
    FmcSolution *best;
    FmcSolution *iteration_best;
    FmcColours *colours; /* of the best, or while they are stale, of an earlier best */
    gboolean colours_are_stale;
    double lower_bound;
    FmcHistory *history;
    FmcRecentAnts recent;

    /* Without what an iteration built before it was stopped, as that one is done again. */
    FmcSolution *whole_best;
    gint64 whole_solutions;

    /* From the saved run, until this one has iterated. */
    FmcCheckpoint *checkpoint;
    FmcPheromoneLevels *saved_pheromone[FMC_PHEROMONE_KINDS];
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

static void drop_colony(FmcRun *run)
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
    drop_colony(run);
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

static void mark(FmcRun *run, FmcSettingId id, const FmcSettings *before)
{
    FmcMark change = {run->iteration, id, fmc_settings_get_number(run->plan->settings, id),
                      fmc_settings_get_number(before, id), fmc_settings_has(before, id)};
    if (run->iteration > 0)
        fmc_history_mark(run->history, &change);
}

/* Returns whether any setting changed that the tours depend on. */
static gboolean mark_changes(FmcRun *run, const FmcSettings *before)
{
    gboolean changed = FALSE;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        if (fmc_setting_spec(id)->group != FMC_GROUP_RUN &&
            !fmc_settings_agree(before, run->plan->settings, id)) {
            mark(run, id, before);
            changed = TRUE;
        }
    }
    return changed;
}

static void take_up_state(FmcRun *run, const FmcSnapshot *saved)
{
    mark_changes(run, saved->settings);
    fmc_solution_set(&run->iteration_best, saved->iteration_best);
    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++)
        if (saved->pheromone[kind])
            run->saved_pheromone[kind] = fmc_pheromone_levels_ref(saved->pheromone[kind]);
    if (!saved->checkpoint || !run->plan->colony->restore)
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

void fmc_run_want(FmcRun *run, FmcDetails details)
{
    run->details = details;
}

void fmc_run_steer(FmcRun *run, FmcPlan *next)
{
    g_return_if_fail(fmc_plan_can_become(run->plan, next));
    g_autoptr(FmcPlan) before = run->plan;
    run->plan = fmc_plan_ref(next);
    if (!mark_changes(run, before->settings) || run->cut_short)
        return;
    /* Fresh pheromone may depend on the settings: so this run equals one that began with them. */
    if (!run->has_run)
        drop_colony(run);
    else if (next->colony->steer)
        next->colony->steer(run->colony, run->plan->settings, &run->cancel);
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

/* Whether there is a colony that can still be asked. */
static gboolean prepare(FmcRun *run)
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

/* Where a colony tells its salesmen apart, each has his own colour. Elsewhere a cluster is known
 * again by its points. */
static FmcColours *colour(const FmcRun *run, const FmcSolution *solution)
{
    if (run->plan->colony->territories)
        return fmc_colours_new_given(solution, run->problem, NULL);
    return fmc_colours_new(solution, run->problem, run->colours);
}

static void colour_best(FmcRun *run)
{
    if (!run->colours_are_stale)
        return;
    FmcColours *colours = colour(run, run->best);
    g_clear_pointer(&run->colours, fmc_colours_unref);
    run->colours = colours;
    run->colours_are_stale = FALSE;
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
        colour_best(run);
}

static FmcSample *latest_sample(const FmcRun *run)
{
    GArray *samples = run->history->samples;
    return samples->len > 0 ? &g_array_index(samples, FmcSample, samples->len - 1) : NULL;
}

static void measure_entropy(FmcRun *run)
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
        measure_entropy(run);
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
        mark(run, FMC_SETTING_SEED, run->plan->settings);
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
    if (!fmc_run_is_finished(run) && prepare(run))
        iterate_within(run, 0);
}

void fmc_run_finish(FmcRun *run, FmcRunProgress progress, gpointer data)
{
    gint64 grace = FIRST_GRACE;
    while (!fmc_run_is_finished(run) && prepare(run)) {
        double left = (limit_of(run, FMC_SETTING_TIME) - run->seconds) * G_USEC_PER_SEC;
        gint64 least = run->best ? 1 : grace;
        iterate_within(run, isinf(left) ? 0 : MAX((gint64)left, least));
        if (!run->best) {
            drop_colony(run);
            grace *= 4;
        } else if (progress && !run->cut_short) {
            progress(latest_sample(run), data);
        }
    }
}

static void add_pheromone(FmcRun *run, FmcSnapshot *snapshot)
{
    const FmcColonyClass *class = run->plan->colony;
    if (!run->colony && class->pheromone)
        prepare(run);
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
    colour_best(run);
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
    measure_entropy(run);

    snapshot->iteration = run->iteration;
    snapshot->solutions = run->solutions;
    snapshot->seconds = run->seconds;
    snapshot->finished = fmc_run_is_finished(run);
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
    return class->trace && prepare(run) ? class->trace(run->colony, request, &run->cancel) : NULL;
}

/* Small problems reach the count first, and so give the same tours every time. */
void fmc_run_default_limits(FmcSettings *settings)
{
    if (fmc_settings_has(settings, FMC_SETTING_ITERATIONS) ||
        fmc_settings_has(settings, FMC_SETTING_TIME))
        return;
    fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS, DEFAULT_ITERATIONS);
    const FmcColonyClass *colony = fmc_colony_named_by(settings, NULL);
    fmc_settings_set_number(settings, FMC_SETTING_TIME,
                            colony && colony->proves ? SECONDS_FOR_A_PROOF : DEFAULT_SECONDS);
}

gboolean fmc_run_check_limits(const FmcSettings *settings, GError **error)
{
    if (!fmc_settings_has(settings, FMC_SETTING_ITERATIONS) ||
        fmc_settings_get_int(settings, FMC_SETTING_ITERATIONS) > 0)
        return TRUE;
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                _("iterations must be at least 1, as 0 would build no tours"));
    return FALSE;
}
