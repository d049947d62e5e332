/* One round of hybrid's annealing, on its own, for another colony's tours. */
#pragma once

#include "base/stop.h"
#include "model/solution.h"
#include "search/candidate-graph.h"

/* The best tours that the round saw; NULL if it was stopped. Equal arguments give equal tours. */
FmcSolution *fmc_mend(FmcCandidateGraph *graph, const FmcSolution *tours, guint64 seed,
                      const FmcStop *stop);
