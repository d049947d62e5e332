/* A run in a thread of its own: commands go in and the newest snapshot comes out, and neither side
 * waits for the other. Call everything from the thread that made the runner. */
#pragma once

#include "run/future-snapshot.h"
#include "run/run.h"

typedef struct FmcRunner FmcRunner;

/* Called in the main context. Ref the snapshot to keep it. It may free the runner. */
typedef void (*FmcSnapshotFunc)(FmcSnapshot *snapshot, gpointer data);

/* Starts paused and unthrottled, wanting pheromone alone. `saved` may be NULL; see
 * fmc_run_resume().
 *
 * A snapshot comes before the first iteration; at most 60 times a second while playing; after each
 * pause, step, steer and finish; and when the search for a reference (reference.h) has news. */
FmcRunner *fmc_runner_new(FmcPlan *plan, FmcSnapshot *saved, FmcSnapshotFunc on_snapshot,
                          gpointer data);

/* The same, but it goes on from a snapshot that another runner may have yet to take. */
FmcRunner *fmc_runner_new_after(FmcPlan *plan, FmcFutureSnapshot *saved,
                                FmcSnapshotFunc on_snapshot, gpointer data);

/* Cancels the run and returns at once. No snapshot comes afterwards. */
void fmc_runner_free(FmcRunner *runner);

/* A runner that finishes while playing goes on when a limit is raised. */
void fmc_runner_play(FmcRunner *runner);
void fmc_runner_pause(FmcRunner *runner);

/* Pauses, then does one more iteration. */
void fmc_runner_step(FmcRunner *runner);

/* 0 is unthrottled. */
void fmc_runner_set_pace(FmcRunner *runner, double iterations_a_second);

/* FALSE, with nothing done, if more than live settings differ: `next` then needs a new runner. */
gboolean fmc_runner_steer(FmcRunner *runner, FmcPlan *next);

/* Replaces the whole set, so include FMC_DETAIL_PHEROMONE to keep it. */
void fmc_runner_want(FmcRunner *runner, FmcDetails details);

/* Puts a trace of this ant of the next iteration, counted from 0, in every snapshot. Steering
 * traces it again along the first `keep` decisions of the last trace. Call this whenever another
 * decision is on show: with the same ant it only notes `keep`, and the trace stays as it is. */
void fmc_runner_follow(FmcRunner *runner, int ant, int keep);
void fmc_runner_stop_following(FmcRunner *runner);

/* Asks for a snapshot with its checkpoint, which is taken once the iteration under way has ended.
 * It comes even if the runner is freed first, and then at once, as freeing stops the iteration. */
FmcFutureSnapshot *fmc_runner_checkpoint(FmcRunner *runner);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcRunner, fmc_runner_free)
