/* The window's latest sweep. It also runs the settings that it started from over the same seeds,
 * to tell whether its best cell really beats them.
 *
 * Properties: started, running, has-results, fraction. Signals: changed. */
#pragma once

#include "run/study/sweep.h"

#include <glib-object.h>

typedef struct {
    FmcSweepAxis axes[FMC_SWEEP_AXES];
    int axis_count;
    int seeds;
    int iterations;
} FmcStudyPlan;

#define FMC_TYPE_STUDY (fmc_study_get_type())
G_DECLARE_FINAL_TYPE(FmcStudy, fmc_study, FMC, STUDY, GObject)

FmcStudy *fmc_study_new(void);

/* Replaces the last sweep, unless it fails. */
gboolean fmc_study_start(FmcStudy *self, FmcPoints *points, const FmcSettings *chosen,
                         const FmcStudyPlan *plan, GError **error);

/* Cancelling keeps the results so far, and clearing does not. */
void fmc_study_cancel(FmcStudy *self);
void fmc_study_clear(FmcStudy *self);

FmcSweepTable *fmc_study_get_table(FmcStudy *self); /* or NULL */

/* The settings that it started from, with a cell's values. */
FmcSettings *fmc_study_cell_settings(FmcStudy *self, int cell);

/* How the best cell compares with `current`, in a sentence; empty until that can be told. */
const char *fmc_study_verdict(FmcStudy *self, const FmcSettings *current);
