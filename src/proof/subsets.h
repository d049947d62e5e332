/* The optimum of a few points, for any kind of problem. */
#pragma once

#include "model/solution.h"
#include "proof/subset-tours.h"

/* Of the solutions with the least longest tour, it gives one with the least total. NULL if it was
 * stopped. */
FmcSolution *fmc_solve_by_subsets(const FmcProblem *problem, const FmcStop *stop);
