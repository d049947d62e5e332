/* On a large map one search needs all the ants that it can get, so the teams hold copies of the
 * same tours. Most ants change nothing. Each team tries a share of them and takes their changes
 * back; then every team sends the few that succeeded again, in the same order, and the copies stay
 * alike. */
#pragma once

#include "base/parallel.h"
#include "colony/hybrid/team.h"

/* The teams began their round alike. Only the first gets `found`. */
void fmc_joint_round_anneal(FmcTeam *teams, FmcWorkers *workers, int ants, const FmcStop *stop);
