/* Pinning, sweeping and tuning a session's settings, and taking up what they found. What cannot be
 * done is refused with a notice. */
#pragma once

#include "app/session/session.h"

typedef struct {
    FmcSweepAxis axes[FMC_SWEEP_AXES];
    int axis_count;
    int seeds;
    int iterations;
} FmcSweepPlan;

typedef struct {
    FmcRange ranges[FMC_SETTING_COUNT];
    int range_count;
    int runs;
    int iterations;
} FmcTuningPlan;

void fmc_session_pin(FmcSession *self);

/* These take every core, and so pause the run. */
void fmc_session_sweep(FmcSession *self, const FmcSweepPlan *plan);
void fmc_session_tune(FmcSession *self, const FmcTuningPlan *plan);
void fmc_session_repeat_ticked(FmcSession *self);

FmcComparison *fmc_session_compare(FmcSession *self);
gboolean fmc_session_has_points_of(FmcSession *self, const FmcProblem *problem);

/* Each runs those settings from the beginning, over the open points. A row brings its seed. */
void fmc_session_apply_row(FmcSession *self, int number);
void fmc_session_apply_cell(FmcSession *self, const FmcSweepCell *cell);
void fmc_session_apply_trial(FmcSession *self, const FmcTuning *tuning, int trial);

/* How a sweep's best cell compares with the settings in force; empty if it has no results. */
const char *fmc_session_judge_sweep(FmcSession *self, const FmcSweepTable *table);
