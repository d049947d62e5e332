/* Two points of different tours change places. No size changes, so it works on full tours too. */
#include "search/moves/moves.h"

static const int SWAP_BREADTH = 6;

static double gain_of_replacing(const FmcLocalSearch *search, int node, int by)
{
    const FmcRoutes *routes = &search->routes;
    double saving = fmc_graph_work(search->graph, node) - fmc_graph_work(search->graph, by);
    for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++)
        saving += fmc_routes_leg(routes, node, way) -
                  fmc_graph_leg(search->graph, by, fmc_routes_step(routes, node, way), way);
    return fmc_search_gain(search, fmc_routes_tour(routes, node), saving);
}

static gboolean can_leave(const FmcLocalSearch *search, int node)
{
    return !fmc_graph_is_head(search->graph, node) &&
           fmc_routes_step(&search->routes, node, FMC_FORWARD) != node;
}

static void exchange(FmcLocalSearch *search, int a, int b)
{
    FmcRoutes *routes = &search->routes;
    FmcNode at_a = routes->nodes[a];
    FmcNode at_b = routes->nodes[b];
    fmc_routes_remove(routes, a);
    fmc_routes_remove(routes, b);
    fmc_routes_insert(routes, a, at_b.link[FMC_BACKWARD], FMC_FORWARD);
    fmc_routes_insert(routes, b, at_a.link[FMC_BACKWARD], FMC_FORWARD);
    fmc_search_activate_all(
        search, (int[]){at_a.link[0], at_a.link[1], at_b.link[0], at_b.link[1], a, b}, 6);
}

double fmc_move_swap(FmcLocalSearch *search, int a)
{
    const FmcRoutes *routes = &search->routes;
    const FmcCandidate *near = fmc_graph_candidates(search->graph, a);
    if (!can_leave(search, a))
        return 0;
    for (int i = 0; i < MIN(search->graph->width, SWAP_BREADTH); i++) {
        int c = fmc_search_any_copy(search, near[i].node);
        if (fmc_routes_tour(routes, c) == fmc_routes_tour(routes, a))
            continue;
        for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++) {
            int b = fmc_routes_step(routes, c, way);
            if (!can_leave(search, b))
                continue;
            double gain = gain_of_replacing(search, a, b) + gain_of_replacing(search, b, a);
            if (gain > search->least_gain) {
                exchange(search, a, b);
                return gain;
            }
        }
    }
    return 0;
}
