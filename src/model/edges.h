/* Steps through the edges of a solution, each from `a` to `b`, with the closing edges unless the
 * tours are open. A tour of one point has none, and a closed tour of two has one each way. */
#pragma once

#include "model/solution.h"

/* Begin with all zeros. */
typedef struct {
    int a, b;
    int tour;
    gboolean closes;
    int position; /* of the next edge's first point */
} FmcEdge;

static inline gboolean fmc_next_edge(const FmcSolution *solution, FmcEdge *edge)
{
    while (edge->position < solution->starts[solution->m]) {
        if (edge->position == solution->starts[edge->tour + 1])
            edge->tour++;
        edge->a = solution->stops[edge->position++];
        edge->closes = edge->position == solution->starts[edge->tour + 1];
        edge->b = solution->stops[edge->closes ? solution->starts[edge->tour] : edge->position];
        if (edge->a != edge->b && !(edge->closes && solution->open))
            return TRUE;
    }
    return FALSE;
}
