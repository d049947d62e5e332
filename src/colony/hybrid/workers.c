#include "colony/hybrid/workers.h"

/* The threads are the workers' own and not a pool's, so they have the priority of the colony's. */
struct FmcWorkers {
    GPtrArray *threads;
    GAsyncQueue *to_do, *done;
};

typedef struct {
    FmcJob job; /* NULL ends a thread */
    gpointer data;
    int count;
    int next;
} Batch;

static void work_through(Batch *batch)
{
    for (int index = g_atomic_int_add(&batch->next, 1); index < batch->count;
         index = g_atomic_int_add(&batch->next, 1))
        batch->job(batch->data, index);
}

static gpointer take_batches(gpointer data)
{
    FmcWorkers *workers = data;
    for (Batch *batch = g_async_queue_pop(workers->to_do); batch->job;
         batch = g_async_queue_pop(workers->to_do)) {
        work_through(batch);
        g_async_queue_push(workers->done, batch);
    }
    return NULL;
}

FmcWorkers *fmc_workers_new(int threads)
{
    FmcWorkers *workers = g_new(FmcWorkers, 1);
    *workers = (FmcWorkers){g_ptr_array_new(), g_async_queue_new(), g_async_queue_new()};
    for (int i = 1; i < threads; i++) {
        /* If the system has no more to give, fewer threads do the same work. */
        GThread *thread = g_thread_try_new("team", take_batches, workers, NULL);
        if (thread)
            g_ptr_array_add(workers->threads, thread);
    }
    return workers;
}

void fmc_workers_free(FmcWorkers *workers)
{
    Batch end = {NULL};
    for (guint i = 0; i < workers->threads->len; i++)
        g_async_queue_push(workers->to_do, &end);
    for (guint i = 0; i < workers->threads->len; i++)
        g_thread_join(workers->threads->pdata[i]);
    g_ptr_array_unref(workers->threads);
    g_async_queue_unref(workers->to_do);
    g_async_queue_unref(workers->done);
    g_free(workers);
}

void fmc_workers_run(FmcWorkers *workers, FmcJob job, gpointer data, int count)
{
    Batch batch = {job, data, count};
    guint awaited = workers->threads->len;
    for (guint i = 0; i < awaited; i++)
        g_async_queue_push(workers->to_do, &batch);
    work_through(&batch);
    /* On a busy machine, a thread may not even have woken yet. */
    while (g_async_queue_try_pop(workers->to_do))
        awaited--;
    for (; awaited > 0; awaited--)
        g_async_queue_pop(workers->done);
}
