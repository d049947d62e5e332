/* The problem as branch and bound sees it: closed tours with no limits on their points, over
 * distances that are the same both ways and keep the triangle inequality. No tour is longer here
 * than it really is, so a bound here is a bound there.
 *
 * Half of a point's work is added to each of its edges. An open tour is closed through an extra
 * node, the loose end, which every tour shares. */
#pragma once

#include "model/solution.h"

typedef struct {
    const FmcProblem *problem;
    int n;             /* nodes: the points, and after them the loose end if tours are open */
    double *distances; /* n × n; from a node to itself is the tour of that node alone */
    int *twins;        /* for each point the first at the same place, which stands for it */
} FmcRelaxation;

/* Only tours under the `ceiling` have their true lengths. Takes O(n³) time. The problem outlives
 * it. */
FmcRelaxation *fmc_relaxation_new(const FmcProblem *problem, double ceiling);
void fmc_relaxation_free(FmcRelaxation *relaxation);

static inline const double *fmc_relaxation_row(const FmcRelaxation *relaxation, int node)
{
    return relaxation->distances + (gsize)node * relaxation->n;
}

double fmc_relaxation_tour_length(const FmcRelaxation *relaxation, const int *tour, int size);

/* Whether the search has to put this point in a tour. */
gboolean fmc_relaxation_is_visit(const FmcRelaxation *relaxation, int point);

/* Writes the nodes that a salesman has before any visit, and returns their number. */
int fmc_relaxation_idle_tour(const FmcRelaxation *relaxation, int salesman, int *tour);

/* Makes real tours of m relaxed ones, which may be idle. NULL if they break the limits. */
FmcSolution *fmc_relaxation_realise(const FmcRelaxation *relaxation, const int *const *tours,
                                    const int *sizes);
