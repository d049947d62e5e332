/* The optimum of a few points, for any objective, limits and distances. */
#pragma once

#include "model/solution.h"
#include "model/stop.h"

enum {
    FMC_SUBSETS_MOST_POINTS = 16,
};

/* Of the solutions with the least longest tour, it gives one with the least total. NULL if it was
 * stopped. */
FmcSolution *fmc_solve_by_subsets(const FmcProblem *problem, const FmcStop *stop);
