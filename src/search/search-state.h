/* What the moves work on: tours, their cost, and the nodes where a better move may still be found.
 */
#pragma once

#include "base/random.h"
#include "search/cost.h"

enum {
    /* A move that would rewrite more nodes than this is not worth its time. */
    FMC_LONGEST_REWRITE = 2000,
};

typedef struct {
    const FmcCandidateGraph *graph;
    FmcRoutes routes;
    FmcCost cost;
    double unit;       /* the mean edge when the cost was fitted */
    double least_gain; /* anything smaller may be rounding error */
    gboolean only_within_tours;
    gboolean thorough; /* 3-opt tries all candidates at each step, and not just the nearest */
    FmcRandom random;

    int *active; /* a stack of the nodes to look at */
    int active_count;
    guint8 *is_active;
    int *scratch; /* room for every node, for any move's use */
} FmcLocalSearch;

static inline void fmc_search_activate(FmcLocalSearch *search, int node)
{
    if (!search->is_active[node]) {
        search->is_active[node] = TRUE;
        search->active[search->active_count++] = node;
    }
}

static inline void fmc_search_activate_all(FmcLocalSearch *search, const int *nodes, int count)
{
    for (int i = 0; i < count; i++)
        fmc_search_activate(search, nodes[i]);
}

/* What shortening a tour by `saving` takes off the cost. */
static inline double fmc_search_gain(const FmcLocalSearch *search, int tour, double saving)
{
    return -fmc_cost_rise(&search->cost, search->routes.tours[tour].length, -saving);
}

/* A candidate for a move between tours, where a depot stands for any of its heads. */
static inline int fmc_search_any_copy(FmcLocalSearch *search, int candidate)
{
    const FmcCandidateGraph *graph = search->graph;
    if (!fmc_graph_is_head(graph, candidate))
        return candidate;
    if (!graph->copies)
        return candidate + fmc_random_below(&search->random, graph->problem->m);
    FmcSpan copies = graph->copies[candidate - graph->visits];
    return graph->heads_by_depot[copies.first + fmc_random_below(&search->random, copies.count)];
}

/* A candidate for a move inside the tour of `node`, or FMC_NO_NODE if it lies in another tour or
 * too far round this one. */
static inline int fmc_search_in_reach(const FmcLocalSearch *search, int node, int candidate)
{
    const FmcNode *nodes = search->routes.nodes;
    int tour = nodes[node].tour;
    const FmcCandidateGraph *graph = search->graph;
    if (fmc_graph_is_head(graph, candidate) &&
        fmc_graph_point(graph, candidate) == fmc_graph_point(graph, graph->visits + tour))
        candidate = graph->visits + tour;
    if (nodes[candidate].tour != tour)
        return FMC_NO_NODE;
    int size = search->routes.tours[tour].size;
    if (size <= 2 * FMC_LONGEST_REWRITE)
        return candidate;
    guint64 angle = nodes[candidate].rank - nodes[node].rank;
    return MIN(angle, -angle) / FMC_LONGEST_REWRITE < G_MAXUINT64 / size ? candidate : FMC_NO_NODE;
}
