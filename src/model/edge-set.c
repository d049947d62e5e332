#include "model/edge-set.h"

#include "model/edges.h"

/* The set is an array of these, one for each point. A depot has more neighbours than it can list,
 * so its edges are found from their other ends. */
struct FmcEdgeSet {
    int next, previous;
};

FmcEdgeSet *fmc_edge_set_new(const FmcSolution *solution, int n)
{
    FmcEdgeSet *set = g_new(FmcEdgeSet, n);
    for (int point = 0; point < n; point++)
        set[point] = (FmcEdgeSet){FMC_NO_POINT, FMC_NO_POINT};
    for (FmcEdge edge = {0}; fmc_next_edge(solution, &edge);) {
        set[edge.a].next = edge.b;
        set[edge.b].previous = edge.a;
    }
    return set;
}

gboolean fmc_edge_set_has(const FmcEdgeSet *set, int a, int b)
{
    return set[a].next == b || set[a].previous == b || set[b].next == a || set[b].previous == a;
}
