/* A search for good settings, as it stood at one moment. */
#pragma once

#include "model/run-record.h"

enum {
    FMC_RANGE_MOST_OPTIONS = 32,
    FMC_NO_TRIAL = -1,
};

/* What one setting may be: any value from `low` to `high`, or one of the options. */
typedef struct {
    FmcSettingId setting;
    int option_count; /* 0 for any value */
    double low, high;
    double options[FMC_RANGE_MOST_OPTIONS];
} FmcRange;

/* One combination of values that was tried. */
typedef struct {
    double values[FMC_SETTING_COUNT]; /* by range */
    int round;                        /* that proposed it, from 1 */
    int runs;
    double result;  /* the geometric mean over its seeds and the files; NAN before its first run */
    gboolean alive; /* it has not been dropped from the race */
} FmcTrial;

typedef enum {
    FMC_TUNING_SEARCHING,
    FMC_TUNING_CHECKING,
    FMC_TUNING_FINISHED,
    FMC_TUNING_STOPPED,
} FmcTuningPhase;

/* Whoever makes it fills these fields, which it then owns; once shared, they never change. */
typedef struct {
    GArray *ranges;      /* FmcRange */
    GPtrArray *problems; /* FmcProblem, one for each file */
    GPtrArray *starts;   /* FmcSettings: the starting ones for each file, defaults included */
    int budget, runs;    /* allowed and ended, the check's included */
    FmcTuningPhase phase;

    GArray *trials; /* FmcTrial */
    int best;       /* or FMC_NO_TRIAL */

    double importance[FMC_SETTING_COUNT]; /* by range; they sum to 1, or are all 0 */
    double explained; /* the share of the trials' variance that the settings account for */

    /* The check, on seeds from `fresh_seed` up, which the search never used. Each array holds
     * doubles: for each seed that has ended, a result on each file. */
    guint32 fresh_seed;
    GArray *best_results, *start_results;

    GPtrArray *records; /* FmcRunRecord, in a fixed order; empty if read from a file */
} FmcTuning;

/* With empty arrays. */
FmcTuning *fmc_tuning_new(void);
FmcTuning *fmc_tuning_copy(const FmcTuning *tuning);
FmcTuning *fmc_tuning_ref(FmcTuning *tuning);
void fmc_tuning_unref(FmcTuning *tuning);

static inline const FmcRange *fmc_tuning_range(const FmcTuning *tuning, guint index)
{
    return &g_array_index(tuning->ranges, FmcRange, index);
}

static inline FmcTrial *fmc_tuning_trial(const FmcTuning *tuning, guint index)
{
    return &g_array_index(tuning->trials, FmcTrial, index);
}

static inline gboolean fmc_tuning_has_ended(const FmcTuning *tuning)
{
    return tuning->phase >= FMC_TUNING_FINISHED;
}

/* FALSE also for a trial that is not there. */
gboolean fmc_tuning_has_result(const FmcTuning *tuning, int trial);

/* The trials that have a result, the worst first. */
GArray *fmc_tuning_rank_trials(const FmcTuning *tuning);

/* "α 0.85 · β 3.1" */
char *fmc_tuning_describe_trial(const FmcTuning *tuning, int trial);

/* Gives the varied settings a trial's values. */
void fmc_tuning_apply(const FmcTuning *tuning, int trial, FmcSettings *settings);

/* Whether a trial has the starting values of every file. */
gboolean fmc_tuning_is_start(const FmcTuning *tuning, int trial);

/* Where a value lies in its range, from 0 to 1. Options are evenly spaced. */
double fmc_range_place(const FmcRange *range, double value);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcTuning, fmc_tuning_unref)
