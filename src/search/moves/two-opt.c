/* 2-opt: the edges a–b and c–d of one tour become a–c and b–d. */
#include "search/moves/moves.h"

static inline double try_flip(FmcLocalSearch *search, int a, int c, double a_to_c, int way)
{
    FmcRoutes *routes = &search->routes;
    int b = fmc_routes_step(routes, a, way);
    int d = fmc_routes_step(routes, c, way);
    if (c == a || c == b || d == a)
        return 0;
    double saving = fmc_routes_leg(routes, a, way) + fmc_routes_leg(routes, c, way) - a_to_c -
                    fmc_graph_distance(search->graph, b, d);
    if (saving <= search->least_gain)
        return 0;

    double gain = fmc_search_gain(search, fmc_routes_tour(routes, a), saving);
    fmc_routes_flip(routes, a, b, c, d);
    fmc_search_activate_all(search, (int[]){a, b, c, d}, 4);
    return gain;
}

double fmc_move_two_opt(FmcLocalSearch *search, int a)
{
    const FmcCandidate *near = fmc_graph_candidates(search->graph, a);
    for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++) {
        /* One of the new edges must be shorter than the old one beside it. */
        double leg = fmc_routes_leg(&search->routes, a, way);
        for (int i = 0; i < search->graph->width && near[i].distance < leg; i++) {
            int c = fmc_search_in_reach(search, a, near[i].node);
            double gain = c == FMC_NO_NODE ? 0 : try_flip(search, a, c, near[i].distance, way);
            if (gain > 0)
                return gain;
        }
    }
    return 0;
}

double fmc_move_two_opt_thorough(FmcLocalSearch *search, int a)
{
    const FmcRoutes *routes = &search->routes;
    for (int c = fmc_routes_step(routes, a, FMC_FORWARD); c != a;
         c = fmc_routes_step(routes, c, FMC_FORWARD)) {
        double a_to_c = fmc_graph_distance(search->graph, a, c);
        double gain = try_flip(search, a, c, a_to_c, FMC_FORWARD);
        if (gain > 0)
            return gain;
    }
    return 0;
}
