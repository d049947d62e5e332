/* Watches one of the hybrid colony's ants at work. */
#pragma once

#include "colony/colony.h"
#include "colony/hybrid/team.h"

/* The ant works on a copy of its team's best tours of the last iteration. In a decision, `at` is a
 * removed point, and each option a point that it might be put beside. */
FmcTrace *fmc_team_explain(const FmcTeam *team, const FmcTraceRequest *request,
                           const FmcStop *stop);
