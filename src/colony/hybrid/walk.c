#include "colony/hybrid/walk.h"

enum {
    FALLBACKS_EACH_WAY = 12,
};

static const double SHORTEST_EDGE = 1e-3; /* in mean edges, so that η is finite */

/* The routes hold the points that are still to be visited. */
static gboolean is_left(const FmcRoutes *routes, int node, int tour)
{
    return !fmc_graph_is_head(routes->graph, node) && fmc_routes_tour(routes, node) == tour;
}

/* The largest logarithm of a weight, plus Gumbel noise, wins in proportion to that weight. */
static int draw_candidate(const FmcHybridAnt *ant, int node, int tour)
{
    FmcLocalSearch *search = ant->search;
    const FmcCandidateGraph *graph = search->graph;
    int first = fmc_graph_first_edge(graph, node);
    int chosen = FMC_NO_NODE;
    double most = -INFINITY;
    for (int edge = first; edge < first + graph->width; edge++) {
        int next = graph->candidates[edge].node;
        if (!is_left(&search->routes, next, tour))
            continue;
        double distance = fmc_graph_distance(graph, node, next) / search->unit + SHORTEST_EDGE;
        double score = ant->rule->alpha * ant->pheromone->logs[edge] -
                       ant->rule->beta * logf((float)distance) -
                       logf(-logf((float)fmc_random_unit(&search->random)));
        if (score > most) {
            most = score;
            chosen = next;
        }
    }
    return chosen;
}

/* With no candidate left: the nearest of the points that came just before or after the node. */
static int find_fallback(const FmcRoutes *routes, int node)
{
    int nearest = FMC_NO_NODE;
    double least = INFINITY;
    for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++) {
        for (int i = 0, other = node; i < FALLBACKS_EACH_WAY; i++) {
            other = fmc_routes_step(routes, other, way);
            double distance = fmc_graph_distance(routes->graph, node, other);
            if (distance < least && !fmc_graph_is_head(routes->graph, other)) {
                least = distance;
                nearest = other;
            }
        }
    }
    return nearest;
}

static void walk_tour(const FmcHybridAnt *ant, int tour)
{
    FmcLocalSearch *search = ant->search;
    FmcRoutes *routes = &search->routes;
    int *walked = search->scratch;
    int node = routes->tours[tour].first;
    int count = 0;
    if (search->graph->has_heads)
        walked[count++] = node;
    for (int steps = 1 + fmc_random_below(&search->random, routes->tours[tour].size); steps > 0;
         steps--)
        node = fmc_routes_step(routes, node, FMC_FORWARD);
    while (routes->tours[tour].size > 1) {
        walked[count++] = node;
        fmc_routes_remove(routes, node);
        int next = draw_candidate(ant, node, tour);
        node = next == FMC_NO_NODE ? find_fallback(routes, node) : next;
    }
    walked[count++] = node;
    fmc_routes_assign(routes, tour, walked, count);
}

void fmc_hybrid_ant_walk(FmcHybridAnt *ant)
{
    for (int tour = 0; tour < ant->search->graph->problem->m; tour++)
        walk_tour(ant, tour);
    fmc_routes_commit(&ant->search->routes);
}
