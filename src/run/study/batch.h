/* Many independent runs, spread over the cores. */
#pragma once

#include "colony/plan.h"
#include "model/run-record.h"

#include <gio/gio.h>

/* One run to make. It owns its settings, and borrows its problem. */
typedef struct {
    FmcProblem *problem;
    FmcSettings *settings; /* complete, as a plan's are, and for that problem */
    FmcOrigin origin;
} FmcRunRequest;

typedef struct {
    int threads; /* 0 for one a core */
    FmcAllowance allowance;
    GCancellable *cancellable; /* may be NULL */
    gpointer data;

    /* Called in any thread, so it must only read what stays as it is during the batch. */
    FmcRunRequest (*describe)(int index, gpointer data);

    /* Called for each run as soon as it and all before it have ended: in any thread, but in order
     * and one at a time. It borrows the record, and the tours, which the record may be too small to
     * hold. After a cancel, the runs that had not ended are left out. */
    void (*take)(int index, FmcRunRecord *record, FmcSolution *tours, gpointer data);
} FmcBatch;

/* Returns FALSE if it was cancelled before every run had ended. */
gboolean fmc_batch_run(const FmcBatch *batch, int count);

/* A copy of `settings` with this seed. */
FmcRunRequest fmc_run_request_new(FmcProblem *problem, const FmcSettings *settings, guint32 seed,
                                  FmcOrigin origin);

/* Of each run with no limit. */
int fmc_batch_default_iterations(const FmcColonyClass *colony);

/* Gives settings that have no limit one that suits many runs, and refuses 0 iterations. */
gboolean fmc_batch_complete_limits(FmcSettings *settings, GError **error);

enum {
    FMC_BATCH_ITERATIONS = 300, /* of each run with no limit; fewer for a colony of many ants */
};
