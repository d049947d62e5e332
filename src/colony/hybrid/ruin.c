/* Takes out strings of points that pass near one node, after Christiaens and Vanden Berghe. */
#include "colony/hybrid/ant.h"

static gboolean can_remove(const FmcRoutes *routes, int node)
{
    return !fmc_graph_is_head(routes->graph, node) &&
           fmc_routes_tour(routes, node) != FMC_UNROUTED &&
           fmc_routes_step(routes, node, FMC_FORWARD) != node;
}

static void remove_string(FmcHybridAnt *ant, int through)
{
    FmcRoutes *routes = &ant->search->routes;
    FmcRandom *random = &ant->search->random;
    int length = 1 + fmc_random_below(random, FMC_LONGEST_STRING);

    int node = through;
    for (int back = fmc_random_below(random, length); back > 0; back--)
        if (can_remove(routes, fmc_routes_step(routes, node, FMC_BACKWARD)))
            node = fmc_routes_step(routes, node, FMC_BACKWARD);
    for (; length > 0 && can_remove(routes, node); length--) {
        int next = fmc_routes_step(routes, node, FMC_FORWARD);
        fmc_routes_remove(routes, node);
        ant->removed[ant->removed_count++] = node;
        node = next;
    }
    ant->gap_ends[ant->gap_end_count++] = node;
    ant->gap_ends[ant->gap_end_count++] = fmc_routes_step(routes, node, FMC_BACKWARD);
}

void fmc_hybrid_ant_ruin(FmcHybridAnt *ant, int node)
{
    const FmcCandidateGraph *graph = ant->search->graph;
    const FmcCandidate *near = fmc_graph_candidates(graph, node);
    int strings = 1 + fmc_random_below(&ant->search->random, FMC_MAX_STRINGS);
    ant->removed_count = ant->gap_end_count = 0;
    for (int i = -1; i < graph->width && strings > 0; i++) {
        int through = i < 0 ? node : near[i].node;
        if (can_remove(&ant->search->routes, through)) {
            remove_string(ant, through);
            strings--;
        }
    }
}
