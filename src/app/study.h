/* A sweep in the window. It also runs the settings that it started from over the same seeds, to
 * tell whether its best cell really beats them. */
#pragma once

#include "run/study/sweep.h"

typedef struct {
    FmcSweepAxis axes[FMC_SWEEP_AXES];
    int axis_count;
    int seeds;
    int iterations;
} FmcStudyPlan;

typedef void (*FmcStudyFunc)(gpointer data);

typedef struct {
    FmcSettings *chosen;
    FmcSweep *sweep;
    FmcSweepTable *table; /* NULL at first */
    gboolean finished;
    FmcSweep *baseline_sweep;
    FmcSweepTable *baseline;

    FmcStudyFunc on_progress;
    gpointer data;
} FmcStudy;

FmcStudy *fmc_study_new(FmcPoints *points, const FmcSettings *chosen, const FmcStudyPlan *plan,
                        FmcStudyFunc on_progress, gpointer data, GError **error);
void fmc_study_free(FmcStudy *study);
void fmc_study_cancel(FmcStudy *study);

/* The settings that it started from, with a cell's values. */
FmcSettings *fmc_study_cell_settings(const FmcStudy *study, int cell);

/* How the best cell compares with `current`, in a sentence; empty until that can be told. */
const char *fmc_study_verdict(const FmcStudy *study, const FmcSettings *current);
