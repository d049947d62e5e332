/* With no depot, a salesman can only creep across the map by trading points. This lets him leap:
 * his tour is merged into one beside it, and he takes over a part of some other tour. */
#include "colony/hybrid/ant.h"

static const int SPLIT_TRIES = 16;

typedef struct {
    int from, count; /* the part of the listed route that becomes a tour of its own */
    double rise;
} Split;

static gboolean is_small(const FmcRoutes *routes, int tour)
{
    return routes->tours[tour].size <= FMC_LONGEST_REWRITE;
}

static int draw_tour(FmcLocalSearch *search)
{
    return fmc_random_below(&search->random, search->graph->problem->m);
}

/* Returns the tour that took the points, or FMC_UNROUTED if none could. */
static int merge(FmcLocalSearch *search, int tour)
{
    FmcRoutes *routes = &search->routes;
    int *nodes = search->scratch;
    int first = routes->tours[tour].first;
    int count = fmc_routes_list(routes, first, first, FMC_FORWARD, nodes);
    int offset = fmc_random_below(&search->random, count);
    for (int i = 0; i < count; i++) {
        int a = nodes[(offset + i) % count];
        const FmcCandidate *near = fmc_graph_candidates(search->graph, a);
        for (int slot = 0; slot < search->graph->width; slot++) {
            int c = near[slot].node;
            int host = fmc_routes_tour(routes, c);
            if (host == tour || !is_small(routes, host))
                continue;
            int ways = search->graph->oriented ? 1 : 2;
            fmc_routes_list(routes, a, a, fmc_random_below(&search->random, ways), nodes);
            int way = fmc_random_below(&search->random, ways);
            /* Ending at c puts it next to a, where the route closes. */
            int start = fmc_routes_step(routes, c, way);
            count += fmc_routes_list(routes, start, start, way, nodes + count);
            fmc_routes_assign(routes, host, nodes, count);
            return host;
        }
    }
    return FMC_UNROUTED;
}

/* Tries a few cuts between points that lie near each other, and keeps the cheapest. */
static Split find_split(FmcLocalSearch *search, int tour, int idle, const int *nodes, int count)
{
    const FmcRoutes *routes = &search->routes;
    const FmcCandidateGraph *graph = search->graph;
    Split best = {.rise = INFINITY};
    for (int attempt = 0; attempt < SPLIT_TRIES; attempt++) {
        int from = fmc_random_below(&search->random, count);
        int slot = fmc_random_below(&search->random, graph->width);
        int after = fmc_graph_candidates(graph, nodes[from])[slot].node;
        if (fmc_routes_tour(routes, after) != tour)
            continue;
        int size = 0;
        double path = 0;
        for (int node = nodes[from]; node != after; size++) {
            path += routes->nodes[node].leg + fmc_graph_work(graph, node);
            node = fmc_routes_step(routes, node, FMC_FORWARD);
        }
        if (!fmc_routes_allow(routes, idle, size) || !fmc_routes_allow(routes, tour, count - size))
            continue;
        int before = fmc_routes_step(routes, nodes[from], FMC_BACKWARD);
        int last = fmc_routes_step(routes, after, FMC_BACKWARD);
        double part = path - routes->nodes[last].leg + fmc_graph_distance(graph, last, nodes[from]);
        double saving = path + routes->nodes[before].leg - fmc_graph_distance(graph, before, after);
        double rise = fmc_cost_rise(&search->cost, 0, part) - fmc_search_gain(search, tour, saving);
        if (rise < best.rise)
            best = (Split){from, size, rise};
    }
    return best;
}

static int split(FmcLocalSearch *search, int tour, int idle)
{
    FmcRoutes *routes = &search->routes;
    int *nodes = search->scratch;
    int first = routes->tours[tour].first;
    int count = fmc_routes_list(routes, first, first, FMC_FORWARD, nodes);
    Split cut = find_split(search, tour, idle, nodes, count);
    if (cut.count == 0)
        return FMC_NO_NODE;
    int seam = nodes[cut.from];
    fmc_routes_list(routes, seam, seam, FMC_FORWARD, nodes);
    fmc_routes_assign(routes, idle, nodes, cut.count);
    fmc_routes_assign(routes, tour, nodes + cut.count, count - cut.count);
    return seam;
}

int fmc_hybrid_ant_regroup(FmcLocalSearch *search)
{
    FmcRoutes *routes = &search->routes;
    int idle = draw_tour(search);
    int divided = draw_tour(search);
    if (!is_small(routes, idle) || !is_small(routes, divided))
        return FMC_NO_NODE;
    int host = merge(search, idle);
    if (host == FMC_UNROUTED)
        return FMC_NO_NODE;
    int seam = split(search, divided == idle ? host : divided, idle);
    if (seam != FMC_NO_NODE && fmc_routes_allow(routes, host, routes->tours[host].size))
        return seam;
    fmc_routes_undo(routes);
    return FMC_NO_NODE;
}
