/* Or-opt between tours: a short string that begins at a moves to another tour, with a next to c. */
#include "search/moves/moves.h"

enum {
    LONGEST_STRING = 3,
};

static const int BREADTH = 6;

typedef struct {
    int nodes[LONGEST_STRING];
    int count;
    int before, after; /* its neighbours in its own tour */
    int way;           /* from its first node to its last */
    double length;     /* of its inner edges, with its work */
    double turned;     /* the same, when it is driven the other way */
    double gain;       /* from taking it out */
} String;

static void move_string(FmcLocalSearch *search, const String *string, int c, int way)
{
    int d = fmc_routes_step(&search->routes, c, way);
    fmc_search_activate_all(search, (int[]){string->before, string->after, c, d}, 4);
    fmc_search_activate_all(search, string->nodes, string->count);
    for (int i = 0; i < string->count; i++) {
        fmc_routes_remove(&search->routes, string->nodes[i]);
        fmc_routes_insert(&search->routes, string->nodes[i], i == 0 ? c : string->nodes[i - 1],
                          way);
    }
}

static double try_string(FmcLocalSearch *search, const String *string, int c, double a_to_c)
{
    const FmcRoutes *routes = &search->routes;
    int tour = fmc_routes_tour(routes, c);
    if (!fmc_routes_allow(routes, tour, routes->tours[tour].size + string->count))
        return 0;
    for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++) {
        int d = fmc_routes_step(routes, c, way);
        if (search->graph->oriented)
            a_to_c = fmc_graph_leg(search->graph, c, string->nodes[0], way);
        double inside = way == string->way ? string->length : string->turned;
        double extra = a_to_c + inside - fmc_routes_leg(routes, c, way) +
                       fmc_graph_leg(search->graph, string->nodes[string->count - 1], d, way);
        double gain = string->gain + fmc_search_gain(search, tour, -extra);
        if (gain > search->least_gain) {
            move_string(search, string, c, way);
            return gain;
        }
    }
    return 0;
}

static double try_strings(FmcLocalSearch *search, int a, int way, int c, double a_to_c)
{
    const FmcRoutes *routes = &search->routes;
    int tour = fmc_routes_tour(routes, a);
    String string = {.before = fmc_routes_step(routes, a, !way), .after = a, .way = way};
    while (string.count < LONGEST_STRING && !fmc_graph_is_head(search->graph, string.after) &&
           fmc_routes_allow(routes, tour, routes->tours[tour].size - string.count - 1)) {
        int last = string.nodes[string.count++] = string.after;
        string.after = fmc_routes_step(routes, last, way);
        string.length += fmc_graph_work(search->graph, last);
        string.turned += fmc_graph_work(search->graph, last);
        double leg_out = fmc_routes_leg(routes, last, way);
        double saving = fmc_routes_leg(routes, a, !way) + string.length + leg_out -
                        fmc_graph_leg(search->graph, string.before, string.after, way);
        string.gain = fmc_search_gain(search, tour, saving);
        double gain = try_string(search, &string, c, a_to_c);
        if (gain > 0)
            return gain;
        string.length += leg_out;
        string.turned += search->graph->one_way
                             ? fmc_graph_leg(search->graph, last, string.after, !way)
                             : leg_out;
    }
    return 0;
}

double fmc_move_relocate(FmcLocalSearch *search, int a)
{
    const FmcCandidate *near = fmc_graph_candidates(search->graph, a);
    for (int i = 0; i < MIN(search->graph->width, BREADTH); i++) {
        int c = fmc_search_any_copy(search, near[i].node);
        if (fmc_routes_tour(&search->routes, c) == fmc_routes_tour(&search->routes, a))
            continue;
        for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++) {
            double gain = try_strings(search, a, way, c, near[i].distance);
            if (gain > 0)
                return gain;
        }
    }
    return 0;
}
