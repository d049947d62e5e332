/* Watches one of the hybrid colony's ants at work. */
#pragma once

#include "colony/colony.h"
#include "colony/hybrid/team.h"

/* The ant works on its team's tours as they stand, and leaves them so. In a decision, `at` is a
 * loose point, and each option a point that it might be put beside. */
FmcTrace *fmc_team_explain(FmcTeam *team, const FmcTraceRequest *request, const FmcStop *stop);
