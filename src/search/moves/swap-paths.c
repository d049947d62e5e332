/* The one kind of 3-opt that turns nothing round, for tours whose direction matters: two paths
 * that follow one another change places. a [b…e] [c…f] g becomes a [c…f] [b…e] g. */
#include "search/moves/moves.h"

typedef struct {
    int first, last;
} Path;

static void swap_neighbours(FmcRoutes *routes, Path left, Path right)
{
    fmc_routes_reverse(routes, left.first, right.last);
    fmc_routes_reverse(routes, right.last, right.first);
    fmc_routes_reverse(routes, left.last, left.first);
}

/* The tour is three paths, and any two of them may change places. The longest stays. */
static double make(FmcLocalSearch *search, const Path paths[3], double saving)
{
    FmcRoutes *routes = &search->routes;
    double gain = fmc_search_gain(search, fmc_routes_tour(routes, paths[0].first), saving);
    int longest = 0;
    guint64 widest = 0;
    for (int i = 0; i < 3; i++) {
        guint64 angle = routes->nodes[paths[i].last].rank - routes->nodes[paths[i].first].rank;
        if (angle > widest) {
            widest = angle;
            longest = i;
        }
        fmc_search_activate_all(search, (int[]){paths[i].first, paths[i].last}, 2);
    }
    swap_neighbours(routes, paths[(longest + 1) % 3], paths[(longest + 2) % 3]);
    return gain;
}

/* With a→b dropped, a→c added and e→c dropped. */
static double try_third_edge(FmcLocalSearch *search, int a, int c, double saving)
{
    const FmcRoutes *routes = &search->routes;
    const FmcCandidateGraph *graph = search->graph;
    int b = fmc_routes_step(routes, a, FMC_FORWARD);
    int e = fmc_routes_step(routes, c, FMC_BACKWARD);
    const FmcCandidate *near = fmc_graph_candidates(graph, e);
    for (int i = 0; i < graph->width && near[i].distance < saving; i++) {
        int g = fmc_search_in_reach(search, a, near[i].node);
        if (g == FMC_NO_NODE || g == c || !fmc_routes_between(routes, c, g, a, FMC_FORWARD))
            continue;
        int f = fmc_routes_step(routes, g, FMC_BACKWARD);
        double closed = saving - fmc_graph_distance(graph, e, g) + routes->nodes[f].leg -
                        fmc_graph_distance(graph, f, b);
        if (closed > search->least_gain)
            return make(search, (Path[]){{b, e}, {c, f}, {g, a}}, closed);
    }
    return 0;
}

double fmc_move_swap_paths(FmcLocalSearch *search, int a)
{
    const FmcRoutes *routes = &search->routes;
    const FmcCandidate *near = fmc_graph_candidates(search->graph, a);
    double leg = routes->nodes[a].leg;
    for (int i = 0; i < search->graph->width && near[i].distance < leg; i++) {
        int c = fmc_search_in_reach(search, a, near[i].node);
        if (c == FMC_NO_NODE || c == a || c == fmc_routes_step(routes, a, FMC_FORWARD))
            continue;
        double saving = leg - fmc_graph_distance(search->graph, a, c);
        if (saving <= 0)
            continue;
        double gain =
            try_third_edge(search, a, c, saving + fmc_routes_leg(routes, c, FMC_BACKWARD));
        if (gain > 0)
            return gain;
    }
    return 0;
}
