/* The table of runs and a tuning, as CSV and JSON. */
#pragma once

#include "model/studies.h"

#define FMC_RUNS_ENDING ".runs.csv"

/* A row for each run, with a column for each setting that any of them has. Rows over the same
 * points have the same `point_set`. */
GBytes *fmc_write_runs_csv(const FmcRunTable *table);

/* A row for each trial. */
GBytes *fmc_write_trials_csv(const FmcTuning *tuning);

/* One line, as `tune --json` prints it. */
GBytes *fmc_write_tuning_json(const FmcTuning *tuning);
