/* What the two sides of a runner share: runner.c gives the orders and worker.c carries them out. */
#pragma once

#include "run/mailbox.h"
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
    double bound;
    gboolean bound_is_optimum;
    FmcSolution *reference; /* may be NULL; a copy of the orders holds its own reference */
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
