/* The separate arguments that make up the lower bound. Each stays true if it is stopped. */
#pragma once

#include "proof/bounds.h"

/* Sums of doubles are rounded; a bound gives up this share of what it added, to stay a bound. */
#define FMC_BOUND_MARGIN 1e-11

/* On the total length. It takes O(n²) time and memory. */
double fmc_bound_by_forests(const FmcProblem *problem, const FmcStop *stop);

/* On the total length. It takes O(n log n) time. */
double fmc_bound_by_neighbours(const FmcProblem *problem, const FmcStop *stop);

/* For each k, a length that the k-th longest tour cannot be below. Free it with g_free(). */
double *fmc_bound_by_reach(const FmcProblem *problem, const FmcStop *stop);
