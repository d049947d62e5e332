/* Which edges are candidates. Each function returns FALSE only if it was stopped. */
#pragma once

#include "model/neighbours.h"
#include "search/candidate-graph.h"

/* Fills the graph's lists with near points. */
gboolean fmc_candidates_choose(FmcCandidateGraph *graph, const FmcNeighbours *neighbours,
                               const FmcStop *stop);

/* Lets the nearest point in each quadrant, however far, replace one of the last candidates, so that
 * clumps and rows of points have edges to one another. */
gboolean fmc_candidates_bridge_gaps(FmcCandidateGraph *graph, const FmcStop *stop);
