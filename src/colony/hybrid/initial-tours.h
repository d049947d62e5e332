/* Rough first tours, in O(n log n) time. */
#pragma once

#include "base/random.h"
#include "search/routes.h"

/* Cuts the map into a region for each salesman, or into slices round the depot, at drawn angles.
 * Each tour follows a space-filling curve through its own. Returns NULL if it was stopped. */
FmcSolution *fmc_initial_tours(const FmcCandidateGraph *graph, FmcRandom *random,
                               const FmcStop *stop);
