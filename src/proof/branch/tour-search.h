/* Has a cluster a tour under the limit? Branch and bound on 1-trees, after Volgenant and Jonker. */
#pragma once

#include "proof/branch/cluster.h"

typedef struct FmcTourSearch FmcTourSearch;

FmcTourSearch *fmc_tour_search_new(const FmcRelaxation *relaxation);
void fmc_tour_search_free(FmcTourSearch *search);

/* The outcome is kept in the cluster, as its tour or its bound. After FMC_SEARCH_PENDING, asking
 * about the same cluster with no higher limit goes on from there. */
FmcSearchOutcome fmc_tour_search_run(FmcTourSearch *search, FmcCluster *cluster, double limit,
                                     FmcBudget *budget);
