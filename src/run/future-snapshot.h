/* A snapshot that one thread has yet to take and others wait for. Ref-counted. */
#pragma once

#include "model/snapshot.h"

typedef struct FmcFutureSnapshot FmcFutureSnapshot;

/* With a `snapshot` it is ready at once. With NULL it must be fulfilled, once. */
FmcFutureSnapshot *fmc_future_snapshot_new(FmcSnapshot *snapshot);
FmcFutureSnapshot *fmc_future_snapshot_ref(FmcFutureSnapshot *future);
void fmc_future_snapshot_unref(FmcFutureSnapshot *future);

void fmc_future_snapshot_fulfil(FmcFutureSnapshot *future, FmcSnapshot *snapshot);

/* Blocks until it is ready, and lends it for as long as `future` lasts. */
FmcSnapshot *fmc_future_snapshot_wait(FmcFutureSnapshot *future);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcFutureSnapshot, fmc_future_snapshot_unref)
