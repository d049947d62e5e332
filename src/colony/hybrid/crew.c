#include "colony/hybrid/crew.h"

struct FmcCrew {
    GThreadPool *pool; /* NULL for one thread */
    GAsyncQueue *done;
};

typedef struct {
    FmcTeam *team;
    int ants;
    const FmcStop *stop;
} Job;

static void do_job(gpointer data, gpointer done)
{
    Job *job = data;
    fmc_team_work(job->team, job->ants, job->stop);
    g_async_queue_push(done, job);
}

FmcCrew *fmc_crew_new(const FmcSettings *settings)
{
    int threads = fmc_settings_has(settings, FMC_SETTING_THREADS)
                      ? fmc_settings_get_int(settings, FMC_SETTING_THREADS)
                      : (int)g_get_num_processors();
    FmcCrew *crew = g_new0(FmcCrew, 1);
    crew->done = g_async_queue_new();
    /* The calling thread is one of the workers. */
    if (threads > 1)
        crew->pool =
            g_thread_pool_new(do_job, crew->done, MIN(threads, FMC_TEAM_COUNT) - 1, TRUE, NULL);
    return crew;
}

void fmc_crew_free(FmcCrew *crew)
{
    if (crew->pool)
        g_thread_pool_free(crew->pool, FALSE, TRUE);
    g_async_queue_unref(crew->done);
    g_free(crew);
}

void fmc_crew_work(FmcCrew *crew, FmcTeam *teams, const int *ants, const FmcStop *stop)
{
    Job jobs[FMC_TEAM_COUNT];
    for (int i = FMC_TEAM_COUNT - 1; i >= 0; i--) {
        jobs[i] = (Job){&teams[i], ants[i], stop};
        if (crew->pool && i > 0)
            g_thread_pool_push(crew->pool, &jobs[i], NULL);
        else
            do_job(&jobs[i], crew->done);
    }
    for (int i = 0; i < FMC_TEAM_COUNT; i++)
        g_async_queue_pop(crew->done);
}
