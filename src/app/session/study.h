/* The window's sweeps and tunings, one of which is on show, and the table of runs that they fill.
 * Each takes every core, so starting one stops the last, and keeps what that had found.
 *
 * Properties: running, fraction; has-sweep and has-tuning, for what is on show.
 * Signals: changed, also for the table of runs. */
#pragma once

#include "app/session/run-list.h"
#include "model/studies.h"
#include "run/study/sweep.h"

#define FMC_TYPE_STUDY (fmc_study_get_type())
G_DECLARE_FINAL_TYPE(FmcStudy, fmc_study, FMC, STUDY, GObject)

FmcStudy *fmc_study_new(void);

FmcRunList *fmc_study_get_runs(FmcStudy *self);

/* For an experiment. Opening replaces everything, and NULL leaves nothing. */
FmcStudies *fmc_study_dup_studies(FmcStudy *self);
void fmc_study_open(FmcStudy *self, const FmcStudies *studies);

/* It grows with each change that is worth saving. */
guint fmc_study_get_revision(FmcStudy *self);

/* Takes a sweep that has not started. */
void fmc_study_sweep(FmcStudy *self, FmcSweep *sweep);
void fmc_study_tune(FmcStudy *self, FmcTuning *planned);

/* Adds ticked rows for so many more seeds of each group. */
gboolean fmc_study_repeat(FmcStudy *self, const FmcComparison *comparison, int seeds,
                          GError **error);

/* Cancelling waits for the last report, and stopping does not. Both keep the results so far. */
void fmc_study_cancel(FmcStudy *self);
void fmc_study_stop(FmcStudy *self);

/* One of the two is NULL. */
typedef struct {
    FmcSweepTable *sweep;
    FmcTuning *tuning;
} FmcStudyEntry;

guint fmc_study_count(FmcStudy *self);
FmcStudyEntry fmc_study_at(FmcStudy *self, guint index);
guint fmc_study_get_shown(FmcStudy *self);
void fmc_study_show(FmcStudy *self, guint index);

/* What is on show, or NULL. */
FmcSweepTable *fmc_study_get_table(FmcStudy *self);
FmcTuning *fmc_study_get_tuning(FmcStudy *self);

/* Whether the sweep or tuning on show is still running. */
gboolean fmc_study_shows_work(FmcStudy *self);
