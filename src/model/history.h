/* A run's progress, in bounded memory however long it lasts. */
#pragma once

#include "model/setting-table.h"

enum {
    FMC_HISTORY_SAMPLES = 2048,
    FMC_HISTORY_MARKS = 64,
    FMC_MEASURES = FMC_OBJECTIVE_NORM + 1,
};

/* The three values are in the problem's objective. */
typedef struct {
    gint64 iteration;
    double seconds;
    double best, iteration_best, mean;
    double entropy; /* of the pheromone: 1 uniform, near 0 converged; NAN if not measured */

    /* For comparing with other runs. All are 0 in an experiment that did not record them. */
    gint64 solutions;              /* built so far */
    double measures[FMC_MEASURES]; /* of the best tours, by FmcObjective */
} FmcSample;

/* A setting that moved in mid-run. */
typedef struct {
    gint64 iteration; /* the last one that ran with the old value */
    FmcSettingId setting;
    double value;
    double before;
    gboolean knows_before;
} FmcMark;

/* A mark of the seed moves no setting: a resumed colony began afresh from the best tours. */
static inline gboolean fmc_mark_is_restart(const FmcMark *mark)
{
    return mark->setting == FMC_SETTING_SEED;
}

typedef struct {
    GArray *samples; /* FmcSample: every stride-th iteration from the first, then the latest */
    GArray *marks;   /* FmcMark: the newest, oldest first */
    gint64 stride;
} FmcHistory;

FmcHistory *fmc_history_new(void);
FmcHistory *fmc_history_copy(const FmcHistory *history);
void fmc_history_free(FmcHistory *history);

/* Whether this iteration's sample would outlast the next, and so is worth its entropy. */
gboolean fmc_history_keeps(const FmcHistory *history, gint64 iteration);

void fmc_history_add(FmcHistory *history, const FmcSample *sample);
void fmc_history_add_mark(FmcHistory *history, const FmcMark *mark);

/* For a slider, one drag of which sends many values within a few iterations: its last one counts.
 */
void fmc_history_mark(FmcHistory *history, const FmcMark *mark);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcHistory, fmc_history_free)
