/* Elitist iterated racing, after irace (López-Ibáñez and others, 2016). It decides which trial to
 * run on which instance, and knows nothing of colonies or threads. */
#pragma once

#include "run/study/standings.h"

typedef struct {
    int trial;
    int instance;
} FmcTrialRun;

/* Makes the runs, and adds their results to the standings in order. FALSE ends the search. */
typedef gboolean (*FmcRaceFunc)(const FmcTrialRun *runs, int count, gpointer data);

/* Adds trials to the tuning, and asks for at most `budget` runs. FALSE if `run` ended it. */
gboolean fmc_race_for_settings(FmcTuning *tuning, FmcStandings *standings, int budget, guint32 seed,
                               FmcRaceFunc run, gpointer data);
