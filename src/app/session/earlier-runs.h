/* The runs that a restart has replaced, so that going back to their points and settings brings
 * them back. */
#pragma once

#include "colony/plan.h"
#include "run/future-snapshot.h"

enum {
    FMC_MOST_EARLIER_RUNS = 6,
};

typedef struct {
    FmcSettings *settings;    /* in force when it was stopped */
    FmcSnapshot *last_seen;   /* may be a little behind */
    FmcFutureSnapshot *whole; /* with its checkpoint */
} FmcEarlierRun;

/* Takes the reference to `whole`. */
FmcEarlierRun *fmc_earlier_run_new(const FmcSettings *settings, FmcSnapshot *last_seen,
                                   FmcFutureSnapshot *whole);
void fmc_earlier_run_free(FmcEarlierRun *run);

/* A list of FmcEarlierRun. */
GPtrArray *fmc_earlier_runs_new(void);

/* Takes the run. Checkpoints are large, so the one that took least time may have to make room. */
void fmc_earlier_runs_add(GPtrArray *runs, FmcEarlierRun *run);

/* Removes and returns the run that `plan` would go on with, or NULL. */
FmcEarlierRun *fmc_earlier_runs_take(GPtrArray *runs, const FmcPlan *plan);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcEarlierRun, fmc_earlier_run_free)
