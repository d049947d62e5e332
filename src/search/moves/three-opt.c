/* 3-opt as a chain, after Lin and Kernighan: drop a–b, add a–c, drop c–d, add d–e, drop e–f, and
 * close with f–b. The chain goes on only while it has dropped more length than it has added.
 * Moving a string of any length within its tour (Or-opt) is one such chain. */
#include "search/moves/moves.h"

static const int BREADTH = 6;

typedef struct {
    int a, b, c, d, e, f;
    int way;          /* from b to a, and on to c */
    gboolean cut_off; /* d lies beyond c, so that a–c has closed a route of its own */
    double saving;    /* so far */
} Chain;

static double make(FmcLocalSearch *search, const Chain *chain, int last_way, double saving)
{
    FmcRoutes *routes = &search->routes;
    double gain = fmc_search_gain(search, fmc_routes_tour(routes, chain->a), saving);
    int a = chain->a, b = chain->b, c = chain->c, d = chain->d, e = chain->e, f = chain->f;
    if (!chain->cut_off) {
        fmc_routes_flip(routes, b, a, d, c);
        fmc_routes_flip(routes, b, d, f, e);
    } else if (last_way == chain->way) {
        /* b [a…e] [f…c] d becomes b [f…c] [a…e] d. */
        fmc_routes_flip(routes, b, a, c, d);
        fmc_routes_flip(routes, b, c, f, e);
        fmc_routes_flip(routes, c, e, a, d);
    } else {
        /* b [a…f] [e…c] d becomes b [f…a] [c…e] d. */
        fmc_routes_flip(routes, b, a, f, e);
        fmc_routes_flip(routes, a, e, c, d);
    }
    fmc_search_activate_all(search, (int[]){a, b, c, d, e, f}, 6);
    return gain;
}

static inline double try_closing(FmcLocalSearch *search, Chain *chain, double saving, int last_way)
{
    chain->f = fmc_routes_step(&search->routes, chain->e, last_way);
    saving += fmc_routes_leg(&search->routes, chain->e, last_way) -
              fmc_graph_distance(search->graph, chain->f, chain->b);
    return saving > search->least_gain ? make(search, chain, last_way, saving) : 0;
}

static inline double try_third_edge(FmcLocalSearch *search, Chain *chain)
{
    const FmcRoutes *routes = &search->routes;
    const FmcCandidate *near = fmc_graph_candidates(search->graph, chain->d);
    int breadth = MIN(search->graph->width, search->thorough ? FMC_MAX_CANDIDATES : BREADTH);
    int way = chain->way;
    for (int i = 0; i < breadth && near[i].distance < chain->saving; i++) {
        int e = chain->e = fmc_search_in_reach(search, chain->a, near[i].node);
        if (e == FMC_NO_NODE || e == chain->c || e == chain->d)
            continue;
        double saving = chain->saving - near[i].distance;
        gboolean inside = fmc_routes_between(routes, chain->a, e, chain->c, way);
        double gain = 0;
        if (!chain->cut_off) {
            if (e != chain->b)
                gain = try_closing(search, chain, saving, inside ? way : !way);
        } else if (inside) {
            gain = try_closing(search, chain, saving, way);
            if (gain == 0 && e != chain->a)
                gain = try_closing(search, chain, saving, !way);
        }
        if (gain > 0)
            return gain;
    }
    return 0;
}

double fmc_move_three_opt(FmcLocalSearch *search, int a)
{
    const FmcRoutes *routes = &search->routes;
    const FmcCandidate *near = fmc_graph_candidates(search->graph, a);
    for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++) {
        Chain chain = {.a = a, .b = fmc_routes_step(routes, a, !way), .way = way};
        double leg = fmc_routes_leg(routes, a, !way);
        for (int i = 0; i < search->graph->width && near[i].distance < leg; i++) {
            int c = chain.c = fmc_search_in_reach(search, a, near[i].node);
            if (c == FMC_NO_NODE || c == a || c == chain.b || c == fmc_routes_step(routes, a, way))
                continue;
            for (int side = FMC_FORWARD; side <= FMC_BACKWARD; side++) {
                chain.cut_off = side == way;
                chain.d = fmc_routes_step(routes, c, side);
                chain.saving = leg - near[i].distance + fmc_routes_leg(routes, c, side);
                double gain = try_third_edge(search, &chain);
                if (gain > 0)
                    return gain;
            }
        }
    }
    return 0;
}
