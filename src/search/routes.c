#include "search/routes.h"

void fmc_routes_init(FmcRoutes *rings, const FmcCandidateGraph *graph)
{
    *rings = (FmcRoutes){
        .graph = graph,
        .nodes = g_new0(FmcNode, graph->node_count),
        .tours = g_new0(FmcRoute, graph->problem->m),
        .node_log = g_new(FmcNodeChange, graph->node_count),
        .tour_log = g_new(FmcRouteChange, graph->problem->m),
    };
}

void fmc_routes_clear(FmcRoutes *rings)
{
    g_free(rings->nodes);
    g_free(rings->tours);
    g_free(rings->node_log);
    g_free(rings->tour_log);
}

static inline FmcNode *change_node(FmcRoutes *rings, int node)
{
    FmcNode *changed = &rings->nodes[node];
    if (!changed->logged) {
        rings->node_log[rings->changed_nodes++] = (FmcNodeChange){node, *changed};
        changed->logged = TRUE;
    }
    return changed;
}

static inline FmcRoute *change_tour(FmcRoutes *rings, int tour)
{
    FmcRoute *changed = &rings->tours[tour];
    if (!changed->logged) {
        rings->tour_log[rings->changed_tours++] = (FmcRouteChange){tour, *changed};
        changed->logged = TRUE;
    }
    return changed;
}

void fmc_routes_commit(FmcRoutes *rings)
{
    for (int i = 0; i < rings->changed_nodes; i++)
        rings->nodes[rings->node_log[i].node].logged = FALSE;
    for (int i = 0; i < rings->changed_tours; i++)
        rings->tours[rings->tour_log[i].tour].logged = FALSE;
    rings->changed_nodes = rings->changed_tours = 0;
}

void fmc_routes_undo(FmcRoutes *rings)
{
    for (int i = 0; i < rings->changed_nodes; i++)
        rings->nodes[rings->node_log[i].node] = rings->node_log[i].was;
    for (int i = 0; i < rings->changed_tours; i++)
        rings->tours[rings->tour_log[i].tour] = rings->tour_log[i].was;
    rings->changed_nodes = rings->changed_tours = 0;
}

/* Returns the length of the new edge. */
static inline double join(FmcRoutes *rings, int from, int to)
{
    change_node(rings, to)->link[FMC_BACKWARD] = from;
    FmcNode *behind = change_node(rings, from);
    behind->link[FMC_FORWARD] = to;
    return behind->leg = fmc_graph_distance(rings->graph, from, to);
}

static void write_ring(FmcRoutes *rings, int tour, const int *nodes, int count, gboolean logged)
{
    guint64 spacing = G_MAXUINT64 / count;
    double length = 0;
    for (int i = 0; i < count; i++) {
        int ahead = nodes[i + 1 < count ? i + 1 : 0];
        int behind = nodes[i > 0 ? i - 1 : count - 1];
        double leg = fmc_graph_distance(rings->graph, nodes[i], ahead);
        rings->nodes[nodes[i]] = (FmcNode){{ahead, behind}, tour, logged, i * spacing, leg};
        length += leg;
    }
    rings->tours[tour] = (FmcRoute){length, count - rings->graph->has_depot, nodes[0], logged};
}

void fmc_routes_lay(FmcRoutes *rings, int tour, const int *nodes, int count)
{
    change_tour(rings, tour);
    for (int i = 0; i < count; i++)
        change_node(rings, nodes[i]);
    write_ring(rings, tour, nodes, count, TRUE);
}

void fmc_routes_load(FmcRoutes *rings, const int *stops, const int *starts)
{
    const FmcCandidateGraph *graph = rings->graph;
    g_autofree int *nodes = g_new0(int, graph->node_count);
    for (int tour = 0; tour < graph->problem->m; tour++) {
        int count = starts[tour + 1] - starts[tour];
        for (int i = 0; i < count; i++)
            nodes[i] = graph->site_at[stops[starts[tour] + i]];
        if (graph->has_depot)
            nodes[0] += tour;
        write_ring(rings, tour, nodes, count, FALSE);
    }
    rings->changed_nodes = rings->changed_tours = 0;
}

int fmc_routes_list(const FmcRoutes *rings, int from, int end, int way, int *nodes)
{
    int count = 0;
    do {
        nodes[count++] = from;
        from = fmc_routes_step(rings, from, way);
    } while (from != end);
    return count;
}

void fmc_routes_store(const FmcRoutes *rings, int *stops, int *starts)
{
    int count = 0;
    for (int tour = 0; tour < rings->graph->problem->m; tour++) {
        int first = rings->tours[tour].first;
        starts[tour] = count;
        count += fmc_routes_list(rings, first, first, FMC_FORWARD, stops + count);
    }
    starts[rings->graph->problem->m] = count;
    for (int i = 0; i < count; i++)
        stops[i] = fmc_graph_point(rings->graph, stops[i]);
}

FmcSolution *fmc_routes_to_solution(const FmcRoutes *rings, const FmcStop *stop)
{
    if (fmc_stop_requested(stop))
        return NULL;
    g_autofree int *stops = g_new(int, rings->graph->node_count);
    g_autofree int *starts = g_new(int, rings->graph->problem->m + 1);
    fmc_routes_store(rings, stops, starts);
    if (fmc_stop_requested(stop))
        return NULL;
    return fmc_solution_new(rings->graph->problem, stops, starts, FALSE);
}

void fmc_routes_remove(FmcRoutes *rings, int node)
{
    FmcNode *removed = change_node(rings, node);
    FmcRoute *ring = change_tour(rings, removed->tour);
    int ahead = removed->link[FMC_FORWARD];
    int behind = removed->link[FMC_BACKWARD];
    ring->length -= removed->leg + rings->nodes[behind].leg;
    ring->length += join(rings, behind, ahead);
    ring->size--;
    if (ring->first == node)
        ring->first = ahead;
    removed->tour = FMC_LOOSE;
}

static void spread_ranks(FmcRoutes *rings, int first)
{
    guint64 spacing = G_MAXUINT64 / (rings->tours[fmc_routes_tour(rings, first)].size + 1);
    guint64 rank = 0;
    int node = first;
    do {
        change_node(rings, node)->rank = rank;
        rank += spacing;
        node = fmc_routes_step(rings, node, FMC_FORWARD);
    } while (node != first);
}

void fmc_routes_insert(FmcRoutes *rings, int node, int beside, int way)
{
    int behind = way == FMC_FORWARD ? beside : fmc_routes_step(rings, beside, FMC_BACKWARD);
    int ahead = fmc_routes_step(rings, behind, FMC_FORWARD);
    /* In a ring of one node, this wraps round to the whole circle. */
    guint64 free_ranks = rings->nodes[ahead].rank - rings->nodes[behind].rank - 1;

    FmcNode *inserted = change_node(rings, node);
    inserted->tour = fmc_routes_tour(rings, behind);
    inserted->rank = rings->nodes[behind].rank + 1 + free_ranks / 2;
    FmcRoute *ring = change_tour(rings, inserted->tour);
    ring->length -= rings->nodes[behind].leg;
    ring->length += join(rings, behind, node) + join(rings, node, ahead);
    ring->size++;
    if (free_ranks == 0)
        spread_ranks(rings, node);
}

/* Turns round the path that runs forward from `first` to `last`. */
static void reverse(FmcRoutes *rings, int first, int last)
{
    int before = fmc_routes_step(rings, first, FMC_BACKWARD);
    int after = fmc_routes_step(rings, last, FMC_FORWARD);
    FmcRoute *ring = change_tour(rings, fmc_routes_tour(rings, first));
    ring->length -= rings->nodes[before].leg + rings->nodes[last].leg;

    guint64 mirror = rings->nodes[first].rank + rings->nodes[last].rank;
    double leg_behind = 0;
    for (int node = first; node != after;) {
        FmcNode *turned = change_node(rings, node);
        double leg_ahead = turned->leg;
        node = turned->link[FMC_FORWARD];
        turned->link[FMC_FORWARD] = turned->link[FMC_BACKWARD];
        turned->link[FMC_BACKWARD] = node;
        turned->rank = mirror - turned->rank;
        turned->leg = leg_behind;
        leg_behind = leg_ahead;
    }
    ring->length += join(rings, before, last) + join(rings, first, after);
}

void fmc_routes_flip(FmcRoutes *rings, int a, int b, int c, int d)
{
    if (b == c || a == d)
        return;
    if (fmc_routes_step(rings, a, FMC_FORWARD) != b)
        fmc_routes_flip(rings, d, c, b, a);
    else if (rings->nodes[c].rank - rings->nodes[b].rank <= G_MAXUINT64 / 2)
        reverse(rings, b, c);
    else
        reverse(rings, d, a);
}
