/* Lets the teams work at the same time, where the settings allow more than one thread. */
#pragma once

#include "colony/hybrid/team.h"

typedef struct FmcWorkers FmcWorkers;

FmcWorkers *fmc_workers_new(const FmcSettings *settings);
void fmc_workers_free(FmcWorkers *workers);

/* Has each of the FMC_TEAM_COUNT teams send its ants, and returns when all are done. */
void fmc_workers_work(FmcWorkers *workers, FmcTeam *teams, const int *ants, const FmcStop *stop);
