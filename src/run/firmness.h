/* How firmly each point belongs to its cluster, judged by what recent ants built. */
#pragma once

#include "model/solution.h"

enum {
    FMC_RECENT_ANTS = 32,
};

/* All zeros is empty. */
typedef struct {
    FmcSolution *solutions[FMC_RECENT_ANTS];
    int next; /* the slot to fill, which holds the oldest */
} FmcRecentAnts;

void fmc_recent_ants_add(FmcRecentAnts *recent, FmcSolution *solution);
void fmc_recent_ants_clear(FmcRecentAnts *recent);

/* For each point, from 0 to 1, how often those ants put it in one tour with the points next to it
 * in `present`. A point that is alone there is firm if they left it alone too. NULL with no ants.
 */
float *fmc_firmness(const FmcRecentAnts *recent, const FmcSolution *present,
                    const FmcProblem *problem);
