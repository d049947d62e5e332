/* Small runs, sweeps and tunings for tests. */
#pragma once

#include "../run/runs.h"
#include "model/studies.h"

#define QUICK "algorithm=jump salesmen=2 iterations=6 ants=5 "

/* A pinned run, from text such as QUICK "beta=3". */
FmcRunRecord *record_run(FmcPoints *points, const char *settings);

/* Returns its row's number. */
int add_run(FmcRunTable *table, FmcPoints *points, const char *settings, gboolean ticked);

/* Of β and the start, in 60 runs. */
FmcTuning *small_tuning(FmcPoints *points);

/* Of three values of β and the starting settings, over three seeds. */
FmcSweepTable *small_sweep(FmcPoints *points);
