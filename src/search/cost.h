/* What the search minimises: a price on each tour's length, summed over the tours.
 *
 * The longest tour alone is a poor guide, since most moves leave it as it is. So every tour pays
 * a little for its length, and more and more for what lies above a cap that follows the longest
 * tours down. The total and the norm are the two ends of the same formula. */
#pragma once

#include "search/routes.h"

typedef struct {
    double rate; /* for each unit of length */
    double cap;
    double stiffness; /* for each square unit above the cap */
    double crowding;  /* for each point above a tour's limit; infinite to forbid any */
} FmcCost;

/* The price for the problem's objective near these tours, scaled so that a unit of length costs 1
 * on average. For the longest tour, `give` is about how far above the cap a tour may stray,
 * and `rate` is what a unit costs below it. No tour may be overfull. */
FmcCost fmc_cost_fit(const FmcRoutes *rings, double give, double rate);

/* The mean length of an edge, and never 0: the unit for all that must not depend on scale. */
double fmc_cost_unit(const FmcRoutes *rings);

/* What the changes since the last commit have added to the price. */
double fmc_cost_of_changes(const FmcCost *price, const FmcRoutes *rings);

/* What it costs to add `extra`, which may be negative, to a tour of this length. */
static inline double fmc_cost_rise(const FmcCost *price, double length, double extra)
{
    double over = length - price->cap;
    /* max(x, 0), without a branch that would be mispredicted half of the time. */
    double before = (over + fabs(over)) / 2;
    double after = (over + extra + fabs(over + extra)) / 2;
    return price->rate * extra + price->stiffness * (after - before) * (after + before);
}

/* What it costs for a tour to have this many points. */
static inline double fmc_cost_of_size(const FmcCost *price, const FmcRoutes *rings, int tour,
                                      int size)
{
    int surplus = size - rings->graph->problem->max_points[tour];
    return surplus > 0 ? surplus * price->crowding : 0;
}
