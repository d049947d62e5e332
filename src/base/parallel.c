#include "base/parallel.h"

/* The threads are not a pool's, so they have the priority of the thread that made them. */
struct FmcWorkers {
    GPtrArray *threads;
    GAsyncQueue *to_do, *done;
};

typedef struct {
    FmcLoopBody body; /* NULL ends a thread */
    gpointer data;
    int count;
    int next;
} Loop;

static void work_through(Loop *loop)
{
    for (int index = g_atomic_int_add(&loop->next, 1); index < loop->count;
         index = g_atomic_int_add(&loop->next, 1))
        loop->body(loop->data, index);
}

static gpointer take_loops(gpointer data)
{
    FmcWorkers *workers = data;
    for (Loop *loop = g_async_queue_pop(workers->to_do); loop->body;
         loop = g_async_queue_pop(workers->to_do)) {
        work_through(loop);
        g_async_queue_push(workers->done, loop);
    }
    return NULL;
}

FmcWorkers *fmc_workers_new(int threads)
{
    FmcWorkers *workers = g_new(FmcWorkers, 1);
    *workers = (FmcWorkers){g_ptr_array_new(), g_async_queue_new(), g_async_queue_new()};
    for (int i = 1; i < threads; i++) {
        /* If the system has no more to give, fewer threads do the same work. */
        GThread *thread = g_thread_try_new("worker", take_loops, workers, NULL);
        if (thread)
            g_ptr_array_add(workers->threads, thread);
    }
    return workers;
}

void fmc_workers_free(FmcWorkers *workers)
{
    Loop end = {NULL};
    for (guint i = 0; i < workers->threads->len; i++)
        g_async_queue_push(workers->to_do, &end);
    for (guint i = 0; i < workers->threads->len; i++)
        g_thread_join(workers->threads->pdata[i]);
    g_ptr_array_unref(workers->threads);
    g_async_queue_unref(workers->to_do);
    g_async_queue_unref(workers->done);
    g_free(workers);
}

void fmc_workers_run(FmcWorkers *workers, FmcLoopBody body, gpointer data, int count)
{
    Loop loop = {body, data, count};
    guint awaited = workers->threads->len;
    for (guint i = 0; i < awaited; i++)
        g_async_queue_push(workers->to_do, &loop);
    work_through(&loop);
    /* On a busy machine, a thread may not even have woken yet. */
    while (g_async_queue_try_pop(workers->to_do))
        awaited--;
    for (; awaited > 0; awaited--)
        g_async_queue_pop(workers->done);
}

void fmc_parallel_for(int threads, FmcLoopBody body, gpointer data, int count)
{
    FmcWorkers *workers = fmc_workers_new(MIN(threads, count));
    fmc_workers_run(workers, body, data, count);
    fmc_workers_free(workers);
}
