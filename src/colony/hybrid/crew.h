/* Lets the teams work at the same time, where the settings allow more than one thread. */
#pragma once

#include "colony/hybrid/team.h"

typedef struct FmcCrew FmcCrew;

FmcCrew *fmc_crew_new(const FmcSettings *settings);
void fmc_crew_free(FmcCrew *crew);

/* Has each of the FMC_TEAM_COUNT teams send its ants, and returns when all are done. */
void fmc_crew_work(FmcCrew *crew, FmcTeam *teams, const int *ants, const FmcStop *stop);
