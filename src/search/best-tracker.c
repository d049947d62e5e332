#include "search/best-tracker.h"

static FmcIndexSet index_set_new(int bound)
{
    return (FmcIndexSet){g_new(int, bound), g_new0(guint8, bound)};
}

static void index_set_clear(FmcIndexSet *set)
{
    g_free(set->members);
    g_free(set->has);
}

static inline void index_set_add(FmcIndexSet *set, int index)
{
    if (!set->has[index]) {
        set->has[index] = TRUE;
        set->members[set->count++] = index;
    }
}

static inline int index_set_pop(FmcIndexSet *set)
{
    int index = set->members[--set->count];
    set->has[index] = FALSE;
    return index;
}

void fmc_best_tracker_init(FmcBestTracker *tracker, const FmcRoutes *followed)
{
    const FmcCandidateGraph *graph = followed->graph;
    *tracker = (FmcBestTracker){
        .followed = followed,
        .tree = g_new0(FmcMeasures, 2 * (gsize)graph->problem->m),
        .best_measures = {INFINITY, INFINITY, INFINITY},
        .stale_nodes = index_set_new(graph->node_count),
        .stale_tours = index_set_new(graph->problem->m),
    };
    fmc_routes_init(&tracker->best, graph);
}

void fmc_best_tracker_clear(FmcBestTracker *tracker)
{
    g_free(tracker->tree);
    fmc_routes_clear(&tracker->best);
    index_set_clear(&tracker->stale_nodes);
    index_set_clear(&tracker->stale_tours);
}

static FmcMeasures measure_tour(const FmcBestTracker *tracker, int tour, const FmcRoute *route)
{
    return (FmcMeasures){route->length, route->length, route->length * route->length,
                         route->size > tracker->followed->graph->problem->max_points[tour]};
}

static void sum_up(FmcMeasures *tree, gsize parent)
{
    FmcMeasures a = tree[2 * parent];
    FmcMeasures b = tree[2 * parent + 1];
    tree[parent] = (FmcMeasures){MAX(a.longest, b.longest), a.total + b.total,
                                 a.squares + b.squares, a.overfull || b.overfull};
}

static void set_tour(FmcBestTracker *tracker, int tour, const FmcRoute *route)
{
    int leaf = tracker->followed->graph->problem->m + tour;
    tracker->tree[leaf] = measure_tour(tracker, tour, route);
    for (int parent = leaf / 2; parent > 0; parent /= 2)
        sum_up(tracker->tree, parent);
}

static double value_of(const FmcBestTracker *tracker, FmcMeasures measures)
{
    FmcObjective objective = tracker->followed->graph->problem->objective;
    if (objective == FMC_OBJECTIVE_LONGEST)
        return measures.longest;
    return objective == FMC_OBJECTIVE_TOTAL ? measures.total : sqrt(measures.squares);
}

void fmc_best_tracker_reload(FmcBestTracker *tracker)
{
    const FmcRoutes *routes = tracker->followed;
    int m = routes->graph->problem->m;
    for (int node = 0; node < routes->graph->node_count; node++)
        index_set_add(&tracker->stale_nodes, node);
    for (int tour = 0; tour < m; tour++) {
        index_set_add(&tracker->stale_tours, tour);
        tracker->tree[m + tour] = measure_tour(tracker, tour, &routes->tours[tour]);
    }
    for (int parent = m - 1; parent > 0; parent--)
        sum_up(tracker->tree, parent);
}

double fmc_best_tracker_measure(FmcBestTracker *tracker)
{
    const FmcRoutes *routes = tracker->followed;
    for (int i = 0; i < routes->changed_tours; i++) {
        int tour = routes->tour_log[i].tour;
        set_tour(tracker, tour, &routes->tours[tour]);
    }
    return value_of(tracker, tracker->tree[1]);
}

void fmc_best_tracker_restart(FmcBestTracker *tracker)
{
    if (fmc_best_tracker_is_overfull(tracker))
        return;
    while (tracker->stale_nodes.count > 0) {
        int node = index_set_pop(&tracker->stale_nodes);
        tracker->best.nodes[node] = tracker->followed->nodes[node];
    }
    while (tracker->stale_tours.count > 0) {
        int tour = index_set_pop(&tracker->stale_tours);
        tracker->best.tours[tour] = tracker->followed->tours[tour];
    }
    tracker->best_measures = tracker->tree[1];
}

/* Lengths that were added to and taken from many times are equal only nearly. */
static gboolean is_new_best(const FmcBestTracker *tracker)
{
    const double tolerance = 1e-12;
    double value = value_of(tracker, tracker->tree[1]);
    double best = value_of(tracker, tracker->best_measures);
    if (value < best * (1 - tolerance))
        return TRUE;
    return value <= best * (1 + tolerance) && tracker->tree[1].total < tracker->best_measures.total;
}

void fmc_best_tracker_accept(FmcBestTracker *tracker)
{
    const FmcRoutes *routes = tracker->followed;
    for (int i = 0; i < routes->changed_nodes; i++)
        index_set_add(&tracker->stale_nodes, routes->node_log[i].node);
    for (int i = 0; i < routes->changed_tours; i++)
        index_set_add(&tracker->stale_tours, routes->tour_log[i].tour);
    if (is_new_best(tracker))
        fmc_best_tracker_restart(tracker);
}

void fmc_best_tracker_reject(FmcBestTracker *tracker)
{
    const FmcRoutes *routes = tracker->followed;
    for (int i = 0; i < routes->changed_tours; i++)
        set_tour(tracker, routes->tour_log[i].tour, &routes->tour_log[i].was);
}
