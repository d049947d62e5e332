/* Is there a split of the points with every tour under the limit? */
#pragma once

#include "proof/branch/budget.h"
#include "proof/branch/relaxation.h"

typedef struct FmcSplitSearch FmcSplitSearch;

/* No limit will be above the longest of the `known` tours. The relaxation outlives the search. */
FmcSplitSearch *fmc_split_search_new(const FmcRelaxation *relaxation, const FmcSolution *known);
void fmc_split_search_free(FmcSplitSearch *search);

/* Goes on from where it was, unless the limit is higher than the last. */
FmcSearchOutcome fmc_split_search_run(FmcSplitSearch *search, double limit, FmcBudget *budget);

/* After FMC_SEARCH_FOUND: the longest relaxed tour, and the real tours, or NULL if they break the
 * problem's limits. */
double fmc_split_search_longest(const FmcSplitSearch *search);
FmcSolution *fmc_split_search_solution(const FmcSplitSearch *search);
