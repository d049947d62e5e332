/* Keeps moments of a run as it goes, in bounded memory: every early iteration, and ever fewer of
 * the later ones. */
#pragma once

#include "export/moments.h"
#include "run/run.h"

typedef struct FmcRecorder FmcRecorder;

/* The iterations that `choice` lists are kept in any case. */
FmcRecorder *fmc_recorder_new(const FmcMomentChoice *choice);
void fmc_recorder_free(FmcRecorder *recorder);

/* Call it after each iteration. */
void fmc_recorder_note(FmcRecorder *recorder, FmcRun *run, gint64 iteration);

/* Later iterations may then be noted anew. */
void fmc_recorder_forget_after(FmcRecorder *recorder, gint64 iteration);

/* The moments, which end with `last`. */
GPtrArray *fmc_recorder_dup_moments(const FmcRecorder *recorder, FmcSnapshot *last);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcRecorder, fmc_recorder_free)
