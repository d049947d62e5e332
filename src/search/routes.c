#include "search/routes.h"

void fmc_routes_init(FmcRoutes *routes, const FmcCandidateGraph *graph)
{
    *routes = (FmcRoutes){
        .graph = graph,
        .nodes = g_new0(FmcNode, graph->node_count),
        .tours = g_new0(FmcRoute, graph->problem->m),
        .node_log = g_new(FmcNodeChange, graph->node_count),
        .tour_log = g_new(FmcRouteChange, graph->problem->m),
    };
}

void fmc_routes_clear(FmcRoutes *routes)
{
    g_free(routes->nodes);
    g_free(routes->tours);
    g_free(routes->node_log);
    g_free(routes->tour_log);
}

static inline FmcNode *change_node(FmcRoutes *routes, int node)
{
    FmcNode *changed = &routes->nodes[node];
    if (!changed->logged) {
        routes->node_log[routes->changed_nodes++] = (FmcNodeChange){node, *changed};
        changed->logged = TRUE;
    }
    return changed;
}

static inline FmcRoute *change_tour(FmcRoutes *routes, int tour)
{
    FmcRoute *changed = &routes->tours[tour];
    if (!changed->logged) {
        routes->tour_log[routes->changed_tours++] = (FmcRouteChange){tour, *changed};
        changed->logged = TRUE;
    }
    return changed;
}

void fmc_routes_commit(FmcRoutes *routes)
{
    for (int i = 0; i < routes->changed_nodes; i++)
        routes->nodes[routes->node_log[i].node].logged = FALSE;
    for (int i = 0; i < routes->changed_tours; i++)
        routes->tours[routes->tour_log[i].tour].logged = FALSE;
    routes->changed_nodes = routes->changed_tours = 0;
}

void fmc_routes_undo(FmcRoutes *routes)
{
    for (int i = 0; i < routes->changed_nodes; i++)
        routes->nodes[routes->node_log[i].node] = routes->node_log[i].was;
    for (int i = 0; i < routes->changed_tours; i++)
        routes->tours[routes->tour_log[i].tour] = routes->tour_log[i].was;
    routes->changed_nodes = routes->changed_tours = 0;
}

gboolean fmc_routes_keep_limits(const FmcRoutes *routes)
{
    for (int i = 0; i < routes->changed_tours; i++) {
        int tour = routes->tour_log[i].tour;
        if (!fmc_routes_allow(routes, tour, routes->tours[tour].size))
            return FALSE;
    }
    return TRUE;
}

/* Returns the length of the new edge. */
static inline double join(FmcRoutes *routes, int from, int to)
{
    change_node(routes, to)->link[FMC_BACKWARD] = from;
    FmcNode *behind = change_node(routes, from);
    behind->link[FMC_FORWARD] = to;
    return behind->leg = fmc_graph_distance(routes->graph, from, to);
}

static void write_route(FmcRoutes *routes, int tour, const int *nodes, int count, gboolean logged)
{
    guint64 spacing = G_MAXUINT64 / MAX(count, 1);
    double length = 0;
    for (int i = 0; i < count; i++) {
        int ahead = nodes[i + 1 < count ? i + 1 : 0];
        int behind = nodes[i > 0 ? i - 1 : count - 1];
        double leg = fmc_graph_distance(routes->graph, nodes[i], ahead);
        routes->nodes[nodes[i]] = (FmcNode){{ahead, behind}, tour, logged, i * spacing, leg};
        length += leg + fmc_graph_work(routes->graph, nodes[i]);
    }
    routes->tours[tour] = (FmcRoute){length, count - routes->graph->has_heads, nodes[0], logged};
}

void fmc_routes_assign(FmcRoutes *routes, int tour, const int *nodes, int count)
{
    change_tour(routes, tour);
    for (int i = 0; i < count; i++)
        change_node(routes, nodes[i]);
    write_route(routes, tour, nodes, count, TRUE);
}

void fmc_routes_load(FmcRoutes *routes, const int *stops, const int *starts)
{
    const FmcCandidateGraph *graph = routes->graph;
    g_autofree int *nodes = g_new0(int, graph->node_count);
    for (int tour = 0; tour < graph->problem->m; tour++) {
        int count = 0;
        if (graph->has_heads)
            nodes[count++] = graph->visits + tour;
        for (int i = starts[tour] + fmc_problem_depot_stops(graph->problem); i < starts[tour + 1];
             i++)
            nodes[count++] = graph->site_at[stops[i]];
        write_route(routes, tour, nodes, count, FALSE);
    }
    routes->changed_nodes = routes->changed_tours = 0;
}

int fmc_routes_list(const FmcRoutes *routes, int from, int end, int way, int *nodes)
{
    int count = 0;
    do {
        nodes[count++] = from;
        from = fmc_routes_step(routes, from, way);
    } while (from != end);
    return count;
}

void fmc_routes_store(const FmcRoutes *routes, int *stops, int *starts)
{
    int count = 0;
    for (int tour = 0; tour < routes->graph->problem->m; tour++) {
        int first = routes->tours[tour].first;
        gboolean is_stop = fmc_graph_point(routes->graph, first) != FMC_NO_POINT;
        int from = is_stop ? first : fmc_routes_step(routes, first, FMC_FORWARD);
        starts[tour] = count;
        count += fmc_routes_list(routes, from, first, FMC_FORWARD, stops + count);
    }
    starts[routes->graph->problem->m] = count;
    for (int i = 0; i < count; i++)
        stops[i] = fmc_graph_point(routes->graph, stops[i]);
}

FmcSolution *fmc_routes_to_solution(const FmcRoutes *routes, const FmcStop *stop)
{
    if (fmc_stop_requested(stop))
        return NULL;
    g_autofree int *stops = g_new(int, routes->graph->node_count);
    g_autofree int *starts = g_new(int, routes->graph->problem->m + 1);
    fmc_routes_store(routes, stops, starts);
    if (fmc_stop_requested(stop))
        return NULL;
    return fmc_solution_new(routes->graph->problem, stops, starts, FALSE);
}

void fmc_routes_remove(FmcRoutes *routes, int node)
{
    FmcNode *removed = change_node(routes, node);
    FmcRoute *route = change_tour(routes, removed->tour);
    int ahead = removed->link[FMC_FORWARD];
    int behind = removed->link[FMC_BACKWARD];
    route->length -= removed->leg + routes->nodes[behind].leg + fmc_graph_work(routes->graph, node);
    route->length += join(routes, behind, ahead);
    route->size--;
    if (route->first == node)
        route->first = ahead;
    removed->tour = FMC_UNROUTED;
}

static void spread_ranks(FmcRoutes *routes, int first)
{
    guint64 spacing = G_MAXUINT64 / (routes->tours[fmc_routes_tour(routes, first)].size + 1);
    guint64 rank = 0;
    int node = first;
    do {
        change_node(routes, node)->rank = rank;
        rank += spacing;
        node = fmc_routes_step(routes, node, FMC_FORWARD);
    } while (node != first);
}

void fmc_routes_insert(FmcRoutes *routes, int node, int beside, int way)
{
    int behind = way == FMC_FORWARD ? beside : fmc_routes_step(routes, beside, FMC_BACKWARD);
    int ahead = fmc_routes_step(routes, behind, FMC_FORWARD);
    /* In a route of one node, this wraps round to the whole circle. */
    guint64 free_ranks = routes->nodes[ahead].rank - routes->nodes[behind].rank - 1;

    FmcNode *inserted = change_node(routes, node);
    inserted->tour = fmc_routes_tour(routes, behind);
    inserted->rank = routes->nodes[behind].rank + 1 + free_ranks / 2;
    FmcRoute *route = change_tour(routes, inserted->tour);
    route->length -= routes->nodes[behind].leg;
    route->length += join(routes, behind, node) + join(routes, node, ahead) +
                     fmc_graph_work(routes->graph, node);
    route->size++;
    if (free_ranks == 0)
        spread_ranks(routes, node);
}

void fmc_routes_reverse(FmcRoutes *routes, int first, int last)
{
    int before = fmc_routes_step(routes, first, FMC_BACKWARD);
    int after = fmc_routes_step(routes, last, FMC_FORWARD);
    FmcRoute *route = change_tour(routes, fmc_routes_tour(routes, first));
    route->length -= routes->nodes[before].leg + routes->nodes[last].leg;

    guint64 mirror = routes->nodes[first].rank + routes->nodes[last].rank;
    double leg_behind = 0;
    for (int node = first; node != after;) {
        FmcNode *turned = change_node(routes, node);
        double leg_ahead = turned->leg;
        node = turned->link[FMC_FORWARD];
        turned->link[FMC_FORWARD] = turned->link[FMC_BACKWARD];
        turned->link[FMC_BACKWARD] = node;
        turned->rank = mirror - turned->rank;
        turned->leg = leg_behind;
        leg_behind = leg_ahead;
    }
    route->length += join(routes, before, last) + join(routes, first, after);
    for (int node = last; routes->graph->oriented && node != first;) {
        int ahead = fmc_routes_step(routes, node, FMC_FORWARD);
        route->length -= routes->nodes[node].leg;
        route->length += join(routes, node, ahead);
        node = ahead;
    }
}

void fmc_routes_flip(FmcRoutes *routes, int a, int b, int c, int d)
{
    if (b == c || a == d)
        return;
    if (fmc_routes_step(routes, a, FMC_FORWARD) != b)
        fmc_routes_flip(routes, d, c, b, a);
    else if (routes->nodes[c].rank - routes->nodes[b].rank <= G_MAXUINT64 / 2)
        fmc_routes_reverse(routes, b, c);
    else
        fmc_routes_reverse(routes, d, a);
}
