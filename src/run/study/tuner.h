/* Searches for good settings, then checks the winner against the starting settings on fresh seeds.
 * With runs limited by iterations, one seed gives one outcome on any number of threads. */
#pragma once

#include "run/study/background.h"
#include "run/study/range.h"

enum {
    FMC_TUNING_LEAST_RUNS = 10, /* for each file */
    FMC_TUNING_DEFAULT_RUNS = 300,
    FMC_TUNING_MOST_RUNS = 100000,
};

/* It borrows its pointers. */
typedef struct {
    FmcPoints *points;
    const FmcSettings *chosen; /* the first file's seed and threads are the tuning's */
} FmcTuningFile;

/* Checks everything, and runs nothing. */
FmcTuning *fmc_tuning_plan(const FmcTuningFile *files, int file_count, const FmcRange *ranges,
                           int range_count, int budget, GError **error);

/* Returns the tuning that `planned` has become. `on_tuning` gets an FmcTuning at once, and then a
 * few times a second, from the threads of the runs, one call at a time. It and `cancellable` may be
 * NULL. */
FmcTuning *fmc_tuning_run(const FmcTuning *planned, GCancellable *cancellable,
                          FmcReportFunc on_tuning, gpointer data);

/* The same in the background. */
FmcBackground *fmc_tuning_start(FmcTuning *planned, FmcReportFunc on_tuning, gpointer data);
