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

void fmc_best_tracker_init(FmcBestTracker *record, const FmcRoutes *followed)
{
    const FmcCandidateGraph *graph = followed->graph;
    *record = (FmcBestTracker){
        .followed = followed,
        .tree = g_new0(FmcMeasures, 2 * (gsize)graph->problem->m),
        .best_measures = {INFINITY, INFINITY, INFINITY},
        .stale_nodes = index_set_new(graph->node_count),
        .stale_tours = index_set_new(graph->problem->m),
    };
    fmc_routes_init(&record->best, graph);
}

void fmc_best_tracker_clear(FmcBestTracker *record)
{
    g_free(record->tree);
    fmc_routes_clear(&record->best);
    index_set_clear(&record->stale_nodes);
    index_set_clear(&record->stale_tours);
}

static FmcMeasures measure_tour(const FmcBestTracker *record, int tour, const FmcRoute *ring)
{
    return (FmcMeasures){ring->length, ring->length, ring->length * ring->length,
                         ring->size > record->followed->graph->problem->max_points[tour]};
}

static void sum_up(FmcMeasures *tree, gsize parent)
{
    FmcMeasures a = tree[2 * parent];
    FmcMeasures b = tree[2 * parent + 1];
    tree[parent] = (FmcMeasures){MAX(a.longest, b.longest), a.total + b.total,
                                 a.squares + b.squares, a.overfull || b.overfull};
}

static void set_tour(FmcBestTracker *record, int tour, const FmcRoute *ring)
{
    int leaf = record->followed->graph->problem->m + tour;
    record->tree[leaf] = measure_tour(record, tour, ring);
    for (int parent = leaf / 2; parent > 0; parent /= 2)
        sum_up(record->tree, parent);
}

static double value_of(const FmcBestTracker *record, FmcMeasures measures)
{
    FmcObjective objective = record->followed->graph->problem->objective;
    if (objective == FMC_OBJECTIVE_LONGEST)
        return measures.longest;
    return objective == FMC_OBJECTIVE_TOTAL ? measures.total : sqrt(measures.squares);
}

void fmc_best_tracker_reload(FmcBestTracker *record)
{
    const FmcRoutes *rings = record->followed;
    int m = rings->graph->problem->m;
    for (int node = 0; node < rings->graph->node_count; node++)
        index_set_add(&record->stale_nodes, node);
    for (int tour = 0; tour < m; tour++) {
        index_set_add(&record->stale_tours, tour);
        record->tree[m + tour] = measure_tour(record, tour, &rings->tours[tour]);
    }
    for (int parent = m - 1; parent > 0; parent--)
        sum_up(record->tree, parent);
}

double fmc_best_tracker_measure(FmcBestTracker *record)
{
    const FmcRoutes *rings = record->followed;
    for (int i = 0; i < rings->changed_tours; i++) {
        int tour = rings->tour_log[i].tour;
        set_tour(record, tour, &rings->tours[tour]);
    }
    return value_of(record, record->tree[1]);
}

void fmc_best_tracker_restart(FmcBestTracker *record)
{
    if (fmc_best_tracker_is_overfull(record))
        return;
    while (record->stale_nodes.count > 0) {
        int node = index_set_pop(&record->stale_nodes);
        record->best.nodes[node] = record->followed->nodes[node];
    }
    while (record->stale_tours.count > 0) {
        int tour = index_set_pop(&record->stale_tours);
        record->best.tours[tour] = record->followed->tours[tour];
    }
    record->best_measures = record->tree[1];
}

/* Lengths that were added to and taken from many times are equal only nearly. */
static gboolean is_new_best(const FmcBestTracker *record)
{
    const double tolerance = 1e-12;
    double value = value_of(record, record->tree[1]);
    double best = value_of(record, record->best_measures);
    if (value < best * (1 - tolerance))
        return TRUE;
    return value <= best * (1 + tolerance) && record->tree[1].total < record->best_measures.total;
}

void fmc_best_tracker_accept(FmcBestTracker *record)
{
    const FmcRoutes *rings = record->followed;
    for (int i = 0; i < rings->changed_nodes; i++)
        index_set_add(&record->stale_nodes, rings->node_log[i].node);
    for (int i = 0; i < rings->changed_tours; i++)
        index_set_add(&record->stale_tours, rings->tour_log[i].tour);
    if (is_new_best(record))
        fmc_best_tracker_restart(record);
}

void fmc_best_tracker_reject(FmcBestTracker *record)
{
    const FmcRoutes *rings = record->followed;
    for (int i = 0; i < rings->changed_tours; i++)
        set_tour(record, rings->tour_log[i].tour, &rings->tour_log[i].was);
}
