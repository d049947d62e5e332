/* 2-opt where direction matters: a path inside a tour is driven the other way. */
#include "search/moves/moves.h"

enum {
    LONGEST_ONE_WAY_PATH = 50, /* measuring one takes a walk */
};

/* What the edge ahead of a node loses by being driven backwards. */
static double loss_of_turning(const FmcRoutes *routes, int node)
{
    return fmc_graph_distance(routes->graph, fmc_routes_step(routes, node, FMC_FORWARD), node) -
           routes->nodes[node].leg;
}

/* `loss` is that of all the edges between `first` and `last`. */
static double try_path(FmcLocalSearch *search, int first, int last, double loss)
{
    FmcRoutes *routes = &search->routes;
    int before = fmc_routes_step(routes, first, FMC_BACKWARD);
    int after = fmc_routes_step(routes, last, FMC_FORWARD);
    double saving = routes->nodes[before].leg + routes->nodes[last].leg - loss -
                    fmc_graph_distance(search->graph, before, last) -
                    fmc_graph_distance(search->graph, first, after);
    if (saving <= search->least_gain || after == first)
        return 0;

    double gain = fmc_search_gain(search, fmc_routes_tour(routes, first), saving);
    fmc_routes_reverse(routes, first, last);
    fmc_search_activate_all(search, (int[]){before, first, last, after}, 4);
    return gain;
}

/* Every path that follows a, up to a number of nodes. */
static double try_paths_after(FmcLocalSearch *search, int a, int most)
{
    const FmcRoutes *routes = &search->routes;
    int first = fmc_routes_step(routes, a, FMC_FORWARD);
    double loss = 0;
    for (int last = first; last != a && most > 0; most--) {
        double gain = last == first ? 0 : try_path(search, first, last, loss);
        if (gain > 0)
            return gain;
        loss += loss_of_turning(routes, last);
        last = fmc_routes_step(routes, last, FMC_FORWARD);
    }
    return 0;
}

static double try_turning(FmcLocalSearch *search, int first, int last)
{
    const FmcRoutes *routes = &search->routes;
    double loss = 0;
    if (search->graph->one_way) {
        int steps = 0;
        for (int node = first; node != last; node = fmc_routes_step(routes, node, FMC_FORWARD)) {
            if (++steps == LONGEST_ONE_WAY_PATH)
                return 0;
            loss += loss_of_turning(routes, node);
        }
    } else {
        /* Only the edges at the head have a direction. */
        int head = routes->tours[fmc_routes_tour(routes, first)].first;
        if (fmc_routes_between(routes, first, head, last, FMC_FORWARD))
            return 0;
    }
    return try_path(search, first, last, loss);
}

double fmc_move_reverse_path(FmcLocalSearch *search, int a)
{
    const FmcRoutes *routes = &search->routes;
    const FmcCandidate *near = fmc_graph_candidates(search->graph, a);
    for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++) {
        int b = fmc_routes_step(routes, a, way);
        double leg = fmc_routes_leg(routes, a, way);
        for (int i = 0; i < search->graph->width && near[i].distance < leg; i++) {
            int c = fmc_search_in_reach(search, a, near[i].node);
            if (c == FMC_NO_NODE || c == a || c == b)
                continue;
            /* Either side of the tour may turn, to make a and c neighbours. */
            int d = fmc_routes_step(routes, c, way);
            gboolean forward = way == FMC_FORWARD;
            double gain = forward ? try_turning(search, b, c) : try_turning(search, c, b);
            if (gain == 0 && d != a)
                gain = forward ? try_turning(search, d, a) : try_turning(search, a, d);
            if (gain > 0)
                return gain;
        }
    }
    return 0;
}

double fmc_move_reverse_path_thorough(FmcLocalSearch *search, int a)
{
    return try_paths_after(search, a, G_MAXINT);
}
