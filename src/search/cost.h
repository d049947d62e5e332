/* What the search minimises: a cost for each tour's length, summed over the tours.
 *
 * The longest tour alone is a poor guide, since most moves leave it as it is. So every tour pays
 * a little for its length, and more and more for what lies above a cap that follows the longest
 * tours down. The total and the norm are the two ends of the same formula. */
#pragma once

#include "search/routes.h"

typedef struct {
    double rate; /* for each unit of length */
    double cap;
    double excess_penalty; /* for each square unit above the cap */
    double size_penalty;   /* for each point above a tour's limit; infinite to forbid any */
} FmcCost;

/* The cost for the problem's objective near these tours, scaled so that a unit of length costs 1
 * on average. For the longest tour, `slack` is about how far above the cap a tour may stray,
 * and `rate` is what a unit costs below it. No tour may be overfull. */
FmcCost fmc_cost_fit(const FmcCandidateGraph *graph, const FmcRoute *tours, double slack,
                     double rate);

/* The mean length of an edge, or a little of the mean work if that is more, and never 0: the unit
 * for all that must not depend on scale. */
double fmc_cost_unit(const FmcCandidateGraph *graph, const FmcRoute *tours);

/* What the changes since the last commit have added to the cost. */
double fmc_cost_of_changes(const FmcCost *cost, const FmcRoutes *routes);

/* What it costs to add `extra`, which may be negative, to a tour of this length. */
static inline double fmc_cost_rise(const FmcCost *cost, double length, double extra)
{
    double over = length - cost->cap;
    /* max(x, 0), without a branch that would be mispredicted half of the time. */
    double before = (over + fabs(over)) / 2;
    double after = (over + extra + fabs(over + extra)) / 2;
    return cost->rate * extra + cost->excess_penalty * (after - before) * (after + before);
}

/* What it costs for a tour to have this many points. */
static inline double fmc_cost_of_size(const FmcCost *cost, const FmcRoutes *routes, int tour,
                                      int size)
{
    int surplus = size - routes->graph->problem->max_points[tour];
    return surplus > 0 ? surplus * cost->size_penalty : 0;
}
