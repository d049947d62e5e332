/* What the two sides of a runner share: runner.c gives the orders and worker.c carries them out. */
#pragma once

#include "run/mailbox.h"
#include "run/reference.h"
#include "run/runner.h"

/* The state that is wanted, not a queue: so a burst of commands costs no more than the last. */
typedef struct {
    FmcPlan *plan;
    gboolean playing;
    int steps; /* still to do */
    double pace;
    FmcDetails details;
    int ant; /* to follow, or −1 */
    int keep;
    FmcFindings reference; /* each copy of the orders refs its tours */
    gboolean wants_snapshot;
} FmcOrders;

/* Ref-counted: the caller and each task hold one. */
struct FmcRunner {
    FmcFutureSnapshot *saved; /* may be NULL */
    GCancellable *cancellable;
    FmcMailbox *mailbox;
    FmcSnapshotFunc on_snapshot;
    gpointer data;

    GMutex lock; /* held only to copy or change the orders */
    GCond changed;
    FmcOrders orders;
    FmcFutureSnapshot *checkpoint; /* asked for and not yet taken; or NULL */
};

/* Returns once the runner is cancelled. */
void fmc_runner_work(FmcRunner *runner);
