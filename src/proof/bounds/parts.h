/* The separate arguments that make up the lower bound. Each stays true if it is stopped. */
#pragma once

#include "base/stop.h"
#include "model/problem.h"

/* Sums of doubles are rounded; a bound gives up this share of what it added, to stay a bound. */
#define FMC_BOUND_MARGIN 1e-11

/* What the edge between two points is at least, whichever way a tour takes it. */
static inline double fmc_shorter_direction(const FmcProblem *problem, int a, int b)
{
    double there = fmc_problem_distance(problem, a, b);
    return fmc_problem_has(problem, FMC_FEATURE_DIRECTED)
               ? MIN(there, fmc_problem_distance(problem, b, a))
               : there;
}

/* On the total length without the work. It takes O(n²) time and memory. */
double fmc_bound_by_forests(const FmcProblem *problem, const FmcStop *stop);

/* On the same. It takes O(n log n) time, or O(n²) for a table. */
double fmc_bound_by_neighbours(const FmcProblem *problem, const FmcStop *stop);

/* For each k, a length that the k-th longest tour cannot be below. Free it with g_free(). */
double *fmc_bound_by_reach(const FmcProblem *problem, const FmcStop *stop);

/* Whether every tour's length is a whole number. FALSE also if it was stopped. */
gboolean fmc_lengths_are_whole(const FmcProblem *problem, const FmcStop *stop);
