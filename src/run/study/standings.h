/* The results of a tuning's trials, and who is ahead. Every trial meets the same instances in the
 * same order: instance k is file k mod F, with the k-th seed. */
#pragma once

#include "model/tuning.h"

typedef struct FmcStandings FmcStandings;

/* Borrows the tuning, whose trials' runs and results, and whose best trial, it keeps true. */
FmcStandings *fmc_standings_new(FmcTuning *tuning);
void fmc_standings_free(FmcStandings *standings);

/* The trial's result on its next instance. */
void fmc_standings_add(FmcStandings *standings, int trial, double result);

/* Call it after adding results, and before asking about them. */
void fmc_standings_update(FmcStandings *standings);

/* Sorts an array of trials, the best first. With `cautious`, each mean is taken a standard error
 * worse, so that one lucky run does not beat many good ones. */
void fmc_standings_rank(const FmcStandings *standings, GArray *trials, gboolean cautious);

/* Whether a trial is behind the best one by more than the noise can explain. */
gboolean fmc_standings_is_beaten(const FmcStandings *standings, int trial);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcStandings, fmc_standings_free)
