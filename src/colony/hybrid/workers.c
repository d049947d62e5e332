#include "colony/hybrid/workers.h"

/* The thread is the crew's own and not a pool's, so that it has the priority of the colony's. */
struct FmcWorkers {
    GThread *second; /* NULL for one thread */
    GAsyncQueue *to_do, *done;
};

typedef struct {
    FmcTeam *team; /* NULL ends the thread */
    int ants;
    const FmcStop *stop;
} Job;

static void do_job(FmcWorkers *crew, Job *job)
{
    fmc_team_work(job->team, job->ants, job->stop);
    g_async_queue_push(crew->done, job);
}

static gpointer take_jobs(gpointer data)
{
    FmcWorkers *crew = data;
    for (Job *job = g_async_queue_pop(crew->to_do); job->team; job = g_async_queue_pop(crew->to_do))
        do_job(crew, job);
    return NULL;
}

FmcWorkers *fmc_workers_new(const FmcSettings *settings)
{
    int threads = fmc_settings_has(settings, FMC_SETTING_THREADS)
                      ? fmc_settings_get_int(settings, FMC_SETTING_THREADS)
                      : (int)g_get_num_processors();
    FmcWorkers *crew = g_new0(FmcWorkers, 1);
    crew->to_do = g_async_queue_new();
    crew->done = g_async_queue_new();
    if (threads > 1)
        crew->second = g_thread_new("team", take_jobs, crew);
    return crew;
}

void fmc_workers_free(FmcWorkers *crew)
{
    if (crew->second) {
        Job end = {NULL};
        g_async_queue_push(crew->to_do, &end);
        g_thread_join(crew->second);
    }
    g_async_queue_unref(crew->to_do);
    g_async_queue_unref(crew->done);
    g_free(crew);
}

void fmc_workers_work(FmcWorkers *crew, FmcTeam *teams, const int *ants, const FmcStop *stop)
{
    Job jobs[FMC_TEAM_COUNT];
    for (int i = FMC_TEAM_COUNT - 1; i >= 0; i--) {
        jobs[i] = (Job){&teams[i], ants[i], stop};
        if (crew->second && i > 0)
            g_async_queue_push(crew->to_do, &jobs[i]);
        else
            do_job(crew, &jobs[i]);
    }
    for (int i = 0; i < FMC_TEAM_COUNT; i++)
        g_async_queue_pop(crew->done);
}
