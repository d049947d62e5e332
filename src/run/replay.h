/* Repeats a saved run for what its file does not hold, such as its earlier moments. Settings move
 * where they moved in the saved run, and each iteration is checked against the saved history. */
#pragma once

#include "run/run.h"

typedef struct FmcReplay FmcReplay;

/* `saved` needs tours. NULL if its settings allow no run. `cancellable` may be NULL. */
FmcReplay *fmc_replay_new(FmcSnapshot *saved, FmcDetails details, GCancellable *cancellable);
void fmc_replay_free(FmcReplay *replay);

/* Returns the sample of one more iteration, or NULL at the end. */
const FmcSample *fmc_replay_iterate(FmcReplay *replay);

/* Lent until the next iteration. */
FmcRun *fmc_replay_get_run(const FmcReplay *replay);

/* Whether it has turned out to be another run, as one from given tours or another version does. */
gboolean fmc_replay_has_diverged(const FmcReplay *replay);

/* The last iteration up to which it is known to be the saved run. */
gint64 fmc_replay_get_confirmed(const FmcReplay *replay);

/* The saved run with the details that were asked for; NULL unless the replay ended as it did. */
FmcSnapshot *fmc_replay_dup_result(FmcReplay *replay);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcReplay, fmc_replay_free)
