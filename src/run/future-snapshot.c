#include "run/future-snapshot.h"

struct FmcFutureSnapshot {
    GMutex lock;
    GCond ready;
    FmcSnapshot *snapshot;
};

FmcFutureSnapshot *fmc_future_snapshot_new(FmcSnapshot *snapshot)
{
    FmcFutureSnapshot *future = g_atomic_rc_box_new0(FmcFutureSnapshot);
    g_mutex_init(&future->lock);
    g_cond_init(&future->ready);
    future->snapshot = snapshot ? fmc_snapshot_ref(snapshot) : NULL;
    return future;
}

FmcFutureSnapshot *fmc_future_snapshot_ref(FmcFutureSnapshot *future)
{
    return g_atomic_rc_box_acquire(future);
}

static void future_clear(gpointer data)
{
    FmcFutureSnapshot *future = data;
    g_clear_pointer(&future->snapshot, fmc_snapshot_unref);
    g_mutex_clear(&future->lock);
    g_cond_clear(&future->ready);
}

void fmc_future_snapshot_unref(FmcFutureSnapshot *future)
{
    g_atomic_rc_box_release_full(future, future_clear);
}

void fmc_future_snapshot_fulfil(FmcFutureSnapshot *future, FmcSnapshot *snapshot)
{
    g_mutex_lock(&future->lock);
    future->snapshot = fmc_snapshot_ref(snapshot);
    g_cond_broadcast(&future->ready);
    g_mutex_unlock(&future->lock);
}

FmcSnapshot *fmc_future_snapshot_wait(FmcFutureSnapshot *future)
{
    g_mutex_lock(&future->lock);
    while (!future->snapshot)
        g_cond_wait(&future->ready, &future->lock);
    g_mutex_unlock(&future->lock);
    return future->snapshot;
}
