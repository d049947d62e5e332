/* 2-opt*: two tours with heads are cut, at a–b and c–d, and joined as a–c and b–d. */
#include "search/moves/moves.h"

/* What is left of a tour on one side of a cut: the path from `end` to the head. */
typedef struct {
    int end;
    int way;
    int size;
    double length;
} Tail;

static Tail measure_tail(const FmcRoutes *routes, int end, int way)
{
    Tail tail = {end, way};
    for (int node = end; !fmc_graph_is_head(routes->graph, node);
         node = fmc_routes_step(routes, node, way)) {
        tail.size++;
        tail.length += fmc_routes_leg(routes, node, way);
    }
    return tail;
}

static Tail other_tail(const FmcRoutes *routes, Tail tail)
{
    const FmcRoute *route = &routes->tours[fmc_routes_tour(routes, tail.end)];
    int way = !tail.way;
    return (Tail){fmc_routes_step(routes, tail.end, way), way, route->size - tail.size,
                  route->length - tail.length - fmc_routes_leg(routes, tail.end, way)};
}

/* Out from the head along one tail, and back along the other. Returns the count. */
static int list_tour(const FmcRoutes *routes, int tour, Tail out, Tail back, int *nodes)
{
    if (routes->graph->oriented && out.way == FMC_FORWARD && back.way == FMC_BACKWARD)
        return list_tour(routes, tour, back, out, nodes);
    nodes[0] = routes->tours[tour].first;
    for (int i = 0, node = out.end; i < out.size;
         i++, node = fmc_routes_step(routes, node, out.way))
        nodes[out.size - i] = node;
    for (int i = 0, node = back.end; i < back.size;
         i++, node = fmc_routes_step(routes, node, back.way))
        nodes[out.size + 1 + i] = node;
    return out.size + back.size + 1;
}

static double gain_of_becoming(const FmcLocalSearch *search, int tour, Tail out, Tail back,
                               double bridge)
{
    const FmcRoutes *routes = &search->routes;
    const FmcRoute *route = &routes->tours[tour];
    double length = out.length + bridge + back.length;
    /* A tail's length may then depend on its direction and its head. */
    if (fmc_problem_has(search->graph->problem, FMC_FEATURE_ALL & ~FMC_FEATURE_SPEED))
        length = fmc_graph_cycle_length(search->graph, search->scratch,
                                        list_tour(routes, tour, out, back, search->scratch));
    return fmc_search_gain(search, tour, route->length - length) +
           fmc_cost_of_size(&search->cost, routes, tour, route->size) -
           fmc_cost_of_size(&search->cost, routes, tour, out.size + back.size);
}

static double try_joining(FmcLocalSearch *search, Tail a, Tail c, double a_to_c, double b_to_d,
                          double least_gain)
{
    FmcRoutes *routes = &search->routes;
    Tail b = other_tail(routes, a);
    Tail d = other_tail(routes, c);
    if (MIN(a.size + c.size, b.size + d.size) < search->graph->problem->min_points)
        return 0;
    for (int turn = 0; turn < 2; turn++) {
        /* Limits and depots may differ, so either salesman may have to take either tour. */
        int first = fmc_routes_tour(routes, turn == 0 ? a.end : c.end);
        int second = fmc_routes_tour(routes, turn == 0 ? c.end : a.end);
        double gain = gain_of_becoming(search, first, a, c, a_to_c) +
                      gain_of_becoming(search, second, b, d, b_to_d);
        if (gain <= least_gain)
            continue;

        int *nodes = search->scratch;
        int first_count = list_tour(routes, first, a, c, nodes);
        int second_count = list_tour(routes, second, b, d, nodes + first_count);
        fmc_routes_assign(routes, first, nodes, first_count);
        fmc_routes_assign(routes, second, nodes + first_count, second_count);
        fmc_search_activate_all(search, (int[]){a.end, b.end, c.end, d.end}, 4);
        return gain;
    }
    return 0;
}

/* The cuts are at a's edge on the side `a_way`, and at c's on the side `c_way`. */
static double try_cuts(FmcLocalSearch *search, int a, int a_way, int c, int c_way, double loss)
{
    const FmcRoutes *routes = &search->routes;
    if (search->graph->oriented && a_way == c_way)
        return 0;
    double a_to_c = fmc_graph_leg(search->graph, a, c, a_way);
    double b_to_d = fmc_graph_leg(search->graph, fmc_routes_step(routes, a, a_way),
                                  fmc_routes_step(routes, c, c_way), !a_way);
    /* Measuring tails takes a walk, which only a shorter total is likely to repay. */
    if (a_to_c + b_to_d >=
        fmc_routes_leg(routes, a, a_way) + fmc_routes_leg(routes, c, c_way) + loss)
        return 0;
    return try_joining(search, measure_tail(routes, a, !a_way), measure_tail(routes, c, !c_way),
                       a_to_c, b_to_d, search->least_gain - loss);
}

static gboolean can_trade(const FmcRoutes *routes, int a, int c)
{
    int first = fmc_routes_tour(routes, a);
    int second = fmc_routes_tour(routes, c);
    return routes->graph->has_heads && first != second &&
           MAX(routes->tours[first].size, routes->tours[second].size) <= FMC_LONGEST_REWRITE;
}

double fmc_move_swap_tails(FmcLocalSearch *search, int a)
{
    const FmcCandidate *near = fmc_graph_candidates(search->graph, a);
    for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++) {
        double leg = fmc_routes_leg(&search->routes, a, way);
        for (int i = 0; i < search->graph->width && near[i].distance < leg; i++) {
            int c = fmc_search_any_copy(search, near[i].node);
            if (!can_trade(&search->routes, a, c))
                continue;
            for (int c_way = FMC_FORWARD; c_way <= FMC_BACKWARD; c_way++) {
                double gain = try_cuts(search, a, way, c, c_way, 0);
                if (gain > 0)
                    return gain;
            }
        }
    }
    return 0;
}

double fmc_move_swap_tails_at_a_loss(FmcLocalSearch *search, int a, double loss)
{
    int slot = fmc_random_below(&search->random, search->graph->width);
    int c = fmc_search_any_copy(search, fmc_graph_candidates(search->graph, a)[slot].node);
    int ways = fmc_random_below(&search->random, 4);
    return can_trade(&search->routes, a, c) ? try_cuts(search, a, ways / 2, c, ways % 2, loss) : 0;
}
