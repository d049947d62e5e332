/* One colony at work on one plan. The window's runner, solve and sweeps all go through here, which
 * is why they give the same tours. A run belongs to one thread at a time. */
#pragma once

#include "colony/plan.h"
#include "model/snapshot.h"

/* What a run records only when asked to, as each takes time. None changes the tours. */
typedef enum {
    FMC_DETAIL_PHEROMONE = 1 << 0, /* on edges and on points */
    FMC_DETAIL_ENTROPY = 1 << 1,
    FMC_DETAIL_FIRMNESS = 1 << 2,
    FMC_DETAIL_ANTS = 1 << 3,
} FmcDetails;

typedef struct FmcRun FmcRun;

typedef void (*FmcRunProgress)(const FmcSample *latest, gpointer data);

/* Quick: the colony is made on first need. `cancellable` may be NULL; it ends the run for good. */
FmcRun *fmc_run_new(FmcPlan *plan, GCancellable *cancellable);
void fmc_run_free(FmcRun *run);

/* Before the first iteration, takes over the counts, history and best tours of an earlier run.
 * With its checkpoint, and no other than live settings changed, the colony goes on exactly; else
 * it starts afresh. Tours that do not fit this run's problem are ignored, with all the rest. */
void fmc_run_resume(FmcRun *run, const FmcSnapshot *saved);

void fmc_run_want(FmcRun *run, FmcDetails details);

/* Needs fmc_plan_can_become(). What changes the tours is marked in the history. */
void fmc_run_steer(FmcRun *run, FmcPlan *next);

/* Whether it is cancelled, at a limit, has the optimum, or its colony can do no more. */
gboolean fmc_run_is_finished(const FmcRun *run);

/* One whole iteration, unless finished. Raising a limit lets such a run go on. */
void fmc_run_iterate(FmcRun *run);

/* Iterates until finished. The time limit may cut an iteration short, but never before there is a
 * solution. `progress` may be NULL. */
void fmc_run_finish(FmcRun *run, FmcRunProgress progress, gpointer data);

/* The caller may add a bound and a trace before sharing it. */
FmcSnapshot *fmc_run_snapshot(FmcRun *run);

/* For a snapshot that is to be saved. NULL if the colony has no state to save. */
FmcCheckpoint *fmc_run_checkpoint(FmcRun *run);

/* An ant of the next iteration. NULL if the colony has no ants or the run was cut short. */
FmcTrace *fmc_run_trace(FmcRun *run, const FmcTraceRequest *request);

/* Gives settings that have no limit one that ends a run within seconds, or a proof within a minute.
 */
void fmc_run_default_limits(FmcSettings *settings);

/* Refuses a limit of 0 iterations, for callers that need tours. */
gboolean fmc_run_check_limits(const FmcSettings *settings, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcRun, fmc_run_free)
