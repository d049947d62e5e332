#include "run/study/batch.h"

#include "run/run.h"

enum {
    /* A run with no limit builds at most about this many. */
    DEFAULT_SOLUTIONS = 15000,
};

typedef struct {
    FmcRunRecord *record; /* NULL until the job has ended */
    FmcSolution *tours;
} Outcome;

typedef struct {
    const FmcBatch *batch;
    int jobs;
    int next_job; /* atomic */

    GMutex lock; /* for what follows */
    GCond changed;
    Outcome *outcomes;
    int threads_at_work;
} Queue;

FmcJob fmc_job_new(FmcProblem *problem, const FmcSettings *settings, guint32 seed, FmcOrigin origin)
{
    FmcJob job = {problem, fmc_settings_copy(settings), origin};
    fmc_settings_set_number(job.settings, FMC_SETTING_SEED, seed);
    return job;
}

/* Empty if it was cancelled. */
static Outcome run_job(const FmcBatch *batch, int index)
{
    FmcJob job = batch->describe(index, batch->data);
    g_autoptr(FmcSettings) settings = job.settings;
    fmc_settings_set_number(settings, FMC_SETTING_THREADS, 1);
    g_autoptr(FmcPlan) plan = fmc_plan_new(job.problem->points, settings, NULL);
    g_autoptr(FmcRun) run = fmc_run_new(plan, batch->cancellable);
    fmc_run_finish(run, NULL, NULL);
    if (g_cancellable_is_cancelled(batch->cancellable))
        return (Outcome){0};

    g_autoptr(FmcSnapshot) result = fmc_run_snapshot(run);
    fmc_settings_unset(result->settings, FMC_SETTING_THREADS);
    return (Outcome){fmc_run_record_new(job.origin, result, job.problem, batch->allowance),
                     fmc_solution_ref(result->best)};
}

static gpointer take_jobs(gpointer data)
{
    Queue *queue = data;
    for (gboolean more = TRUE; more;) {
        int job = g_atomic_int_add(&queue->next_job, 1);
        Outcome outcome = job < queue->jobs ? run_job(queue->batch, job) : (Outcome){0};
        more = outcome.record != NULL;
        g_mutex_lock(&queue->lock);
        if (more)
            queue->outcomes[job] = outcome;
        else
            queue->threads_at_work--;
        g_cond_signal(&queue->changed);
        g_mutex_unlock(&queue->lock);
    }
    return NULL;
}

static Outcome wait_for(Queue *queue, int job)
{
    g_mutex_lock(&queue->lock);
    while (!queue->outcomes[job].record && queue->threads_at_work > 0)
        g_cond_wait(&queue->changed, &queue->lock);
    Outcome outcome = queue->outcomes[job];
    g_mutex_unlock(&queue->lock);
    return outcome;
}

gboolean fmc_batch_run(const FmcBatch *batch, int jobs)
{
    int count = MIN(jobs, batch->threads > 0 ? batch->threads : (int)g_get_num_processors());
    g_autofree Outcome *outcomes = g_new0(Outcome, jobs);
    Queue queue = {batch, jobs, .outcomes = outcomes, .threads_at_work = count};
    g_mutex_init(&queue.lock);
    g_cond_init(&queue.changed);
    g_autofree GThread **threads = g_new(GThread *, count);
    for (int i = 0; i < count; i++)
        threads[i] = g_thread_new("batch", take_jobs, &queue);

    int taken = 0;
    for (int job = 0; job < jobs; job++) {
        Outcome outcome = wait_for(&queue, job);
        g_autoptr(FmcRunRecord) record = outcome.record;
        g_autoptr(FmcSolution) tours = outcome.tours;
        if (record) {
            batch->take(job, record, tours, batch->data);
            taken++;
        }
    }
    for (int i = 0; i < count; i++)
        g_thread_join(threads[i]);
    g_mutex_clear(&queue.lock);
    g_cond_clear(&queue.changed);
    return taken == jobs;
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
