#include "colony/hybrid/workers.h"

/* The thread is the workers' own and not a pool's, so that it has the priority of the colony's. */
struct FmcWorkers {
    GThread *second; /* NULL for one thread */
    GAsyncQueue *to_do, *done;
};

typedef struct {
    FmcTeam *team; /* NULL ends the thread */
    int ants;
    const FmcStop *stop;
} Job;

static void do_job(FmcWorkers *workers, Job *job)
{
    fmc_team_work(job->team, job->ants, job->stop);
    g_async_queue_push(workers->done, job);
}

static gpointer take_jobs(gpointer data)
{
    FmcWorkers *workers = data;
    for (Job *job = g_async_queue_pop(workers->to_do); job->team;
         job = g_async_queue_pop(workers->to_do))
        do_job(workers, job);
    return NULL;
}

FmcWorkers *fmc_workers_new(const FmcSettings *settings)
{
    int threads = fmc_settings_has(settings, FMC_SETTING_THREADS)
                      ? fmc_settings_get_int(settings, FMC_SETTING_THREADS)
                      : (int)g_get_num_processors();
    FmcWorkers *workers = g_new0(FmcWorkers, 1);
    workers->to_do = g_async_queue_new();
    workers->done = g_async_queue_new();
    if (threads > 1)
        workers->second = g_thread_new("team", take_jobs, workers);
    return workers;
}

void fmc_workers_free(FmcWorkers *workers)
{
    if (workers->second) {
        Job end = {NULL};
        g_async_queue_push(workers->to_do, &end);
        g_thread_join(workers->second);
    }
    g_async_queue_unref(workers->to_do);
    g_async_queue_unref(workers->done);
    g_free(workers);
}

void fmc_workers_work(FmcWorkers *workers, FmcTeam *teams, const int *ants, const FmcStop *stop)
{
    Job jobs[FMC_TEAM_COUNT];
    for (int i = FMC_TEAM_COUNT - 1; i >= 0; i--) {
        jobs[i] = (Job){&teams[i], ants[i], stop};
        if (workers->second && i > 0)
            g_async_queue_push(workers->to_do, &jobs[i]);
        else
            do_job(workers, &jobs[i]);
    }
    for (int i = 0; i < FMC_TEAM_COUNT; i++)
        g_async_queue_pop(workers->done);
}
