#include "run/study/batch.h"

#include "base/parallel.h"
#include "run/run.h"

enum {
    /* A run with no limit builds at most about this many. */
    DEFAULT_SOLUTIONS = 15000,
};

typedef struct {
    FmcRunRecord *record; /* NULL until the run has ended */
    FmcSolution *tours;
} Outcome;

typedef struct {
    const FmcBatch *batch;
    int count;

    GMutex lock; /* for what follows, and held during `take` */
    Outcome *outcomes;
    int next_to_take;
} Progress;

FmcRunRequest fmc_run_request_new(FmcProblem *problem, const FmcSettings *settings, guint32 seed,
                                  FmcOrigin origin)
{
    FmcRunRequest request = {problem, fmc_settings_copy(settings), origin};
    fmc_settings_set_number(request.settings, FMC_SETTING_SEED, seed);
    return request;
}

/* Empty if it was cancelled. */
static Outcome make_run(const FmcBatch *batch, int index)
{
    if (g_cancellable_is_cancelled(batch->cancellable))
        return (Outcome){0};
    FmcRunRequest request = batch->describe(index, batch->data);
    g_autoptr(FmcSettings) settings = request.settings;
    fmc_settings_set_number(settings, FMC_SETTING_THREADS, 1);
    g_autoptr(FmcPlan) plan = fmc_plan_new(request.problem->points, settings, NULL);
    g_autoptr(FmcRun) run = fmc_run_new(plan, batch->cancellable);
    fmc_run_finish(run, NULL, NULL);
    if (g_cancellable_is_cancelled(batch->cancellable))
        return (Outcome){0};

    g_autoptr(FmcSnapshot) result = fmc_run_snapshot(run);
    fmc_settings_unset(result->settings, FMC_SETTING_THREADS);
    return (Outcome){fmc_run_record_new(request.origin, result, request.problem, batch->allowance),
                     fmc_solution_ref(result->best)};
}

static void take_next(Progress *progress)
{
    int index = progress->next_to_take++;
    g_autoptr(FmcRunRecord) record = progress->outcomes[index].record;
    g_autoptr(FmcSolution) tours = progress->outcomes[index].tours;
    if (record)
        progress->batch->take(index, record, tours, progress->batch->data);
}

static void run_and_take(gpointer data, int index)
{
    Progress *progress = data;
    Outcome outcome = make_run(progress->batch, index);
    g_mutex_lock(&progress->lock);
    progress->outcomes[index] = outcome;
    while (progress->next_to_take < progress->count &&
           progress->outcomes[progress->next_to_take].record)
        take_next(progress);
    g_mutex_unlock(&progress->lock);
}

gboolean fmc_batch_run(const FmcBatch *batch, int count)
{
    g_autofree Outcome *outcomes = g_new0(Outcome, count);
    Progress progress = {batch, count, .outcomes = outcomes};
    g_mutex_init(&progress.lock);
    fmc_parallel_for(batch->threads > 0 ? batch->threads : (int)g_get_num_processors(),
                     run_and_take, &progress, count);
    g_mutex_clear(&progress.lock);

    gboolean all_ended = progress.next_to_take == count;
    /* Runs that ended behind a cancelled one are still waiting. */
    while (progress.next_to_take < count)
        take_next(&progress);
    return all_ended;
}

int fmc_batch_default_iterations(const FmcColonyClass *colony)
{
    for (int i = 0; colony && i < colony->default_count; i++)
        if (colony->defaults[i].setting == FMC_SETTING_ANTS)
            return MIN(FMC_BATCH_ITERATIONS, (int)(DEFAULT_SOLUTIONS / colony->defaults[i].value));
    return FMC_BATCH_ITERATIONS;
}

gboolean fmc_batch_complete_limits(FmcSettings *settings, GError **error)
{
    if (!fmc_settings_has(settings, FMC_SETTING_ITERATIONS) &&
        !fmc_settings_has(settings, FMC_SETTING_TIME))
        fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS,
                                fmc_batch_default_iterations(fmc_colony_named_by(settings, NULL)));
    return fmc_run_check_limits(settings, error);
}
