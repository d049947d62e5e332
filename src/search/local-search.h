/* Local search: tours, their price, and the nodes where a better move may still be found. */
#pragma once

#include "model/random.h"
#include "search/cost.h"

enum {
    /* A move that would rewrite more nodes than this is not worth its time. */
    FMC_LONGEST_REWRITE = 2000,
};

typedef struct {
    const FmcCandidateGraph *graph;
    FmcRoutes rings;
    FmcCost price;
    double unit;       /* the mean edge when the price was fitted */
    double least_gain; /* anything smaller may be rounding error */
    gboolean only_within_tours;
    FmcRandom random;

    int *awake; /* a stack of the nodes to look at */
    int awake_count;
    guint8 *is_awake;
    int *scratch; /* room for every node, for any move's use */
} FmcLocalSearch;

void fmc_search_init(FmcLocalSearch *search, const FmcCandidateGraph *graph);
void fmc_search_clear(FmcLocalSearch *search);

/* Fits the price to the tours as they stand. `give` is in mean edges. */
void fmc_search_reprice(FmcLocalSearch *search, double give, double rate);

/* Wakes the nodes that have had a new neighbour since the last commit. */
void fmc_search_wake_changed(FmcLocalSearch *search);

/* Makes improving moves at the nodes that are awake until none is. Returns FALSE if stopped. */
gboolean fmc_search_descend(FmcLocalSearch *search, FmcPolish level, const FmcStop *stop);

static inline void fmc_search_wake(FmcLocalSearch *search, int node)
{
    if (!search->is_awake[node]) {
        search->is_awake[node] = TRUE;
        search->awake[search->awake_count++] = node;
    }
}

static inline void fmc_search_wake_all(FmcLocalSearch *search, const int *nodes, int count)
{
    for (int i = 0; i < count; i++)
        fmc_search_wake(search, nodes[i]);
}

/* What shortening a tour by `saving` takes off the price. */
static inline double fmc_search_gain(const FmcLocalSearch *search, int tour, double saving)
{
    return -fmc_cost_rise(&search->price, search->rings.tours[tour].length, -saving);
}

/* A candidate for a move between tours, where the depot stands for the head of any of them. */
static inline int fmc_search_any_copy(FmcLocalSearch *search, int candidate)
{
    if (!fmc_graph_is_head(search->graph, candidate))
        return candidate;
    return candidate + fmc_random_below(&search->random, search->graph->problem->m);
}

/* A candidate for a move inside the tour of `node`, or FMC_NO_NODE if it lies in another tour or
 * too far round this one. */
static inline int fmc_search_in_reach(const FmcLocalSearch *search, int node, int candidate)
{
    const FmcNode *nodes = search->rings.nodes;
    int tour = nodes[node].tour;
    if (fmc_graph_is_head(search->graph, candidate))
        candidate += tour;
    if (nodes[candidate].tour != tour)
        return FMC_NO_NODE;
    int size = search->rings.tours[tour].size;
    if (size <= 2 * FMC_LONGEST_REWRITE)
        return candidate;
    guint64 angle = nodes[candidate].rank - nodes[node].rank;
    return MIN(angle, -angle) / FMC_LONGEST_REWRITE < G_MAXUINT64 / size ? candidate : FMC_NO_NODE;
}
