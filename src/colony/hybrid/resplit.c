#include "colony/hybrid/resplit.h"

static const double EXCHANGING_CHANCE = 0.4;
static const double REPLACING_CHANCE = 0.5;
static const double NEIGHBOUR_CHANCE = 0.7;

enum {
    MOST_TRIES = 20,
};

typedef struct {
    int *nodes;
    int count;
} Part;

static Part list_tour(const FmcRoutes *routes, int tour, int *nodes)
{
    int first = routes->tours[tour].first;
    int count = fmc_routes_list(routes, first, first, FMC_FORWARD, nodes);
    return (Part){nodes + routes->graph->has_heads, count - routes->graph->has_heads};
}

/* An edge in proportion to its length, since the long ones run between clumps. */
static int draw_cut(FmcLocalSearch *search, Part tour)
{
    double length = 0;
    for (int i = 0; i < tour.count; i++)
        length += search->routes.nodes[tour.nodes[i]].leg;
    double left = fmc_random_unit(&search->random) * length;
    int cut = 0;
    while (cut < tour.count - 1 && (left -= search->routes.nodes[tour.nodes[cut]].leg) > 0)
        cut++;
    return cut;
}

/* The points between two cuts; none if they are the same. */
static Part draw_part(FmcLocalSearch *search, int tour, int *nodes)
{
    Part whole = list_tour(&search->routes, tour, nodes);
    int from = draw_cut(search, whole);
    int count = (draw_cut(search, whole) - from + whole.count) % whole.count;
    for (int i = 0, node = whole.nodes[from]; i < count;) {
        node = fmc_routes_step(&search->routes, node, FMC_FORWARD);
        if (!fmc_graph_is_head(search->graph, node))
            nodes[i++] = node;
    }
    return (Part){nodes, count};
}

/* Mostly the tour that comes nearest to one of the part's points. */
static int draw_receiver(FmcLocalSearch *search, Part part, int owner)
{
    const FmcCandidateGraph *graph = search->graph;
    int m = graph->problem->m;
    int receiver = (owner + 1 + fmc_random_below(&search->random, m - 1)) % m;
    if (fmc_random_unit(&search->random) >= NEIGHBOUR_CHANCE)
        return receiver;
    int from = part.nodes[fmc_random_below(&search->random, part.count)];
    double least = INFINITY;
    for (int node = 0; node < graph->visits; node++) {
        int tour = fmc_routes_tour(&search->routes, node);
        if (tour != owner && fmc_graph_distance(graph, from, node) < least) {
            least = fmc_graph_distance(graph, from, node);
            receiver = tour;
        }
    }
    return receiver;
}

static int find_cheapest_place(const FmcRoutes *routes, int node, int tour)
{
    int first = routes->tours[tour].first;
    int cheapest = first;
    double least = INFINITY;
    int behind = first;
    do {
        int ahead = fmc_routes_step(routes, behind, FMC_FORWARD);
        double detour = fmc_graph_distance(routes->graph, behind, node) +
                        fmc_graph_distance(routes->graph, node, ahead) - routes->nodes[behind].leg;
        if (detour < least) {
            least = detour;
            cheapest = behind;
        }
        behind = ahead;
    } while (behind != first);
    return cheapest;
}

static void hand_over(FmcRoutes *routes, Part part, int tour)
{
    for (int i = 0; i < part.count; i++) {
        int node = part.nodes[i];
        fmc_routes_remove(routes, node);
        fmc_routes_insert(routes, node, find_cheapest_place(routes, node, tour), FMC_FORWARD);
    }
}

/* Lists the points as a tour from the head, which goes into their cycle where it costs least. */
static void list_from_head(const FmcCandidateGraph *graph, int head, Part tour, int *nodes)
{
    int first = 0;
    double least = INFINITY;
    for (int i = 0, behind = tour.nodes[tour.count - 1]; i < tour.count; behind = tour.nodes[i++]) {
        double detour = fmc_graph_distance(graph, behind, head) +
                        fmc_graph_distance(graph, head, tour.nodes[i]) -
                        fmc_graph_distance(graph, behind, tour.nodes[i]);
        if (detour < least) {
            least = detour;
            first = i;
        }
    }
    nodes[0] = head;
    for (int i = 0; i < tour.count; i++)
        nodes[1 + i] = tour.nodes[(first + i) % tour.count];
}

static void exchange_depots(FmcLocalSearch *search, int tour)
{
    FmcRoutes *routes = &search->routes;
    Part own = list_tour(routes, tour, search->scratch);
    int other = draw_receiver(search, own, tour);
    Part taken = list_tour(routes, other, own.nodes + own.count);
    g_autofree int *nodes = g_new(int, 1 + MAX(own.count, taken.count));
    list_from_head(search->graph, routes->tours[tour].first, taken, nodes);
    fmc_routes_assign(routes, tour, nodes, 1 + taken.count);
    list_from_head(search->graph, routes->tours[other].first, own, nodes);
    fmc_routes_assign(routes, other, nodes, 1 + own.count);
}

/* The longer of two, as a short tour has little that is worth handing over. */
static int draw_giver(FmcLocalSearch *search)
{
    int a = fmc_random_below(&search->random, search->graph->problem->m);
    int b = fmc_random_below(&search->random, search->graph->problem->m);
    return search->routes.tours[a].length > search->routes.tours[b].length ? a : b;
}

static void try_once(FmcLocalSearch *search)
{
    FmcRoutes *routes = &search->routes;
    int m = search->graph->problem->m;
    int giver = draw_giver(search);
    if (fmc_problem_has(search->graph->problem, FMC_FEATURE_DEPOTS) &&
        fmc_random_unit(&search->random) < EXCHANGING_CHANCE) {
        exchange_depots(search, giver);
        return;
    }
    Part part = draw_part(search, giver, search->scratch);
    if (part.count == 0)
        return;
    if (fmc_random_unit(&search->random) >= REPLACING_CHANCE) {
        hand_over(routes, part, draw_receiver(search, part, giver));
        return;
    }
    int taker = (giver + 1 + fmc_random_below(&search->random, m - 1)) % m;
    Part own = list_tour(routes, taker, part.nodes + part.count);
    hand_over(routes, part, taker);
    hand_over(routes, own, draw_receiver(search, own, taker));
}

void fmc_resplit(FmcLocalSearch *search)
{
    for (int tries = 0; tries < MOST_TRIES && search->routes.changed_tours == 0; tries++) {
        try_once(search);
        if (!fmc_routes_keep_limits(&search->routes))
            fmc_routes_undo(&search->routes);
    }
}
