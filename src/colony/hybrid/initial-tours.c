#include "colony/hybrid/initial-tours.h"

#include "colony/hybrid/curve.h"

enum {
    POINTS_BETWEEN_STOP_CHECKS = 4096,
    /* Ants even out the tours of a smaller map in no time, but carry points across one slowly. */
    LARGE_MAP_POINTS = 2000,
    /* Fewer points say little about a tour's length. */
    LEAST_TOUR_POINTS = 20,
};

typedef struct {
    const FmcCandidateGraph *graph;
    const FmcProblem *problem;
    const FmcXY *xy; /* by site, so that near points lie together in memory */
    FmcRandom *random;
    const FmcStop *stop;
    FmcKeyed *items; /* the sites to visit */
    int *salesmen; /* in a drawn order; the i-th gets items[bounds[i]] … items[bounds[i+1] − 1] */
    int *bounds;
    double *legs; /* by site: the length it adds to a tour; NULL to share the points by count */
} Builder;

static gboolean stopped_at(const Builder *builder, int i)
{
    return i % POINTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(builder->stop);
}

/* As even as the limits allow, or else as uneven. The tightest limit is served first. */
static gboolean share_out(Builder *builder, gboolean evenly)
{
    const FmcProblem *problem = builder->problem;
    int m = problem->m;
    g_autofree FmcKeyed *by_limit = g_new(FmcKeyed, m);
    for (int i = 0; i < m; i++) {
        int other = fmc_random_below(builder->random, i + 1);
        builder->salesmen[i] = builder->salesmen[other];
        builder->salesmen[other] = i;
    }
    for (int i = 0; i < m; i++)
        by_limit[i] = (FmcKeyed){problem->max_points[builder->salesmen[i]], i};
    if (!fmc_partition_sort(by_limit, m, builder->stop))
        return FALSE;

    int left = fmc_problem_visits(problem);
    for (int i = 0; i < m; i++) {
        int wanted = evenly ? left / (m - i) : left - (m - i - 1) * problem->min_points;
        int share = MIN(wanted, (int)by_limit[i].key);
        builder->bounds[by_limit[i].item + 1] = share;
        left -= share;
    }
    for (int i = 0; i < m; i++)
        builder->bounds[i + 1] += builder->bounds[i];
    return TRUE;
}

static double length_of(const Builder *builder, int from, int to)
{
    double length = 0;
    for (int i = from; i < to; i++)
        length += builder->legs[builder->items[i].item];
    return length;
}

/* Where the items with the lowest keys make up a share of the length, by bisection. */
static int find_cut(const Builder *builder, int from, int to, double share)
{
    double due = share * length_of(builder, from, to);
    while (to - from > 1 && !fmc_stop_requested(builder->stop)) {
        int half = (from + to) / 2;
        fmc_partition(builder->items + from, to - from, half - from);
        double length = length_of(builder, from, half);
        if (length > due) {
            to = half;
        } else {
            due -= length;
            from = half;
        }
    }
    return from;
}

static gint64 room_of(const Builder *builder, int low, int high)
{
    gint64 room = 0;
    for (int i = low; i < high; i++)
        room += builder->problem->max_points[builder->salesmen[i]];
    return room;
}

/* Divides the items of salesmen `low` … `high` − 1 by their keys, at bounds[middle]. With legs,
 * that bound first moves to give each the same length, as far as the limits allow. */
static void divide(Builder *builder, int low, int middle, int high)
{
    int from = builder->bounds[low];
    int to = builder->bounds[high];
    if (builder->legs) {
        int least = builder->problem->min_points;
        int first = (int)MAX(from + (middle - low) * least, to - room_of(builder, middle, high));
        int last = (int)MIN(to - (high - middle) * least, from + room_of(builder, low, middle));
        int cut = find_cut(builder, from, to, (double)(middle - low) / (high - low));
        builder->bounds[middle] = CLAMP(cut, first, last);
    }
    fmc_partition(builder->items + from, to - from, builder->bounds[middle] - from);
}

static void cut_into_slices(Builder *builder, int low, int high)
{
    if (high - low < 2 || fmc_stop_requested(builder->stop))
        return;
    int middle = (low + high) / 2;
    divide(builder, low, middle, high);
    cut_into_slices(builder, low, middle);
    cut_into_slices(builder, middle, high);
}

static gboolean slice_round_depot(Builder *builder)
{
    FmcXY depot = builder->problem->points->xy[fmc_problem_shared_depot(builder->problem)];
    double turn = fmc_random_unit(builder->random) * 2 * G_PI;
    int count = builder->bounds[builder->problem->m];
    for (int i = 0; i < count; i++) {
        if (stopped_at(builder, i))
            return FALSE;
        FmcXY at = builder->xy[builder->items[i].item];
        double angle = atan2(at.y - depot.y, at.x - depot.x) + G_PI;
        builder->items[i].key = angle < turn ? angle + 2 * G_PI : angle;
    }
    if (!builder->legs)
        return fmc_partition_sort(builder->items, count, builder->stop);
    cut_into_slices(builder, 0, builder->problem->m);
    return !fmc_stop_requested(builder->stop);
}

/* Keys the items by how far they lie along the direction, and returns their extent. */
static double project(const Builder *builder, FmcKeyed *items, int count, FmcXY direction)
{
    double least = INFINITY;
    double most = -INFINITY;
    for (int i = 0; i < count; i++) {
        FmcXY at = builder->xy[items[i].item];
        items[i].key = at.x * direction.x + at.y * direction.y;
        least = MIN(least, items[i].key);
        most = MAX(most, items[i].key);
    }
    return most - least;
}

/* Puts the salesmen, each with his share, in the order of their depots along the direction. */
static void order_by_depot(Builder *builder, int low, int high, FmcXY direction)
{
    int count = high - low;
    g_autofree FmcKeyed *order = g_new(FmcKeyed, count);
    g_autofree int *salesmen = g_memdup2(builder->salesmen + low, count * sizeof(int));
    g_autofree int *bounds = g_memdup2(builder->bounds + low, (count + 1) * sizeof(int));
    for (int i = 0; i < count; i++) {
        FmcXY at =
            builder->problem->points->xy[fmc_problem_depot_of(builder->problem, salesmen[i])];
        order[i] = (FmcKeyed){at.x * direction.x + at.y * direction.y, i};
    }
    fmc_partition(order, count, count / 2);
    for (int i = 0; i < count; i++) {
        int was = order[i].item;
        builder->salesmen[low + i] = salesmen[was];
        builder->bounds[low + i + 1] = builder->bounds[low + i] + bounds[was + 1] - bounds[was];
    }
}

static gboolean cut_into_regions(Builder *builder, int low, int high)
{
    if (high - low < 2)
        return TRUE;
    FmcKeyed *items = builder->items + builder->bounds[low];
    int count = builder->bounds[high] - builder->bounds[low];
    double angle = fmc_random_unit(builder->random) * 2 * G_PI;
    FmcXY along = {cos(angle), sin(angle)};
    FmcXY across = {-along.y, along.x};
    double extent = project(builder, items, count, along);
    if (fmc_stop_requested(builder->stop))
        return FALSE;
    gboolean is_wider_across = project(builder, items, count, across) >= extent;
    if (!is_wider_across)
        project(builder, items, count, along);
    if (fmc_problem_has(builder->problem, FMC_FEATURE_DEPOTS))
        order_by_depot(builder, low, high, is_wider_across ? across : along);
    if (fmc_stop_requested(builder->stop))
        return FALSE;

    int middle = (low + high) / 2;
    divide(builder, low, middle, high);
    return cut_into_regions(builder, low, middle) && cut_into_regions(builder, middle, high);
}

/* Where points are sparse, the same number of them makes a longer tour. */
static gboolean wants_equal_lengths(const FmcProblem *problem)
{
    int visits = fmc_problem_visits(problem);
    return problem->objective != FMC_OBJECTIVE_TOTAL && problem->m > 1 &&
           visits >= LARGE_MAP_POINTS && visits / problem->m >= LEAST_TOUR_POINTS;
}

/* One curve through all the points is longer than a good tour by about the same share everywhere.
 */
static gboolean estimate_legs(Builder *builder)
{
    int count = fmc_problem_visits(builder->problem);
    FmcKeyed *items = builder->items;
    if (!fmc_curve_sort(items, count, builder->xy, builder->stop))
        return FALSE;
    for (int i = 0; i < count; i++) {
        if (stopped_at(builder, i))
            return FALSE;
        builder->legs[items[i].item] =
            fmc_graph_distance(builder->graph, items[i].item, items[(i + 1) % count].item) +
            fmc_graph_work(builder->graph, items[i].item);
    }
    return TRUE;
}

static FmcSolution *to_solution(const Builder *builder)
{
    const FmcProblem *problem = builder->problem;
    int has_depot = fmc_problem_depot_stops(problem);
    g_autofree int *stops = g_new(int, fmc_problem_stops(problem));
    g_autofree int *starts = g_new0(int, problem->m + 1);
    for (int i = 0; i < problem->m; i++)
        starts[builder->salesmen[i] + 1] = builder->bounds[i + 1] - builder->bounds[i] + has_depot;
    for (int tour = 0; tour < problem->m; tour++)
        starts[tour + 1] += starts[tour];
    for (int i = 0; i < problem->m; i++) {
        int *stop = stops + starts[builder->salesmen[i]];
        if (has_depot)
            *stop++ = fmc_problem_depot_of(problem, builder->salesmen[i]);
        for (int j = builder->bounds[i]; j < builder->bounds[i + 1]; j++)
            *stop++ = builder->graph->point_at[builder->items[j].item];
    }
    return fmc_solution_new(problem, stops, starts, FALSE);
}

FmcSolution *fmc_initial_tours(const FmcCandidateGraph *graph, FmcRandom *random,
                               const FmcStop *stop)
{
    int m = graph->problem->m;
    g_autofree FmcKeyed *items = g_new0(FmcKeyed, graph->visits);
    g_autofree int *salesmen = g_new0(int, m);
    g_autofree int *bounds = g_new0(int, m + 1);
    g_autofree double *legs =
        wants_equal_lengths(graph->problem) ? g_new0(double, graph->problem->n) : NULL;
    g_autofree FmcXY *xy = g_new0(FmcXY, graph->visits);
    for (int site = 0; site < graph->visits; site++) {
        items[site].item = site;
        xy[site] = graph->problem->points->xy[graph->point_at[site]];
    }

    Builder builder = {
        graph, graph->problem, xy, random, stop, items, salesmen, bounds, legs,
    };
    if (legs && !estimate_legs(&builder))
        return NULL;
    /* The least total often has full tours and nearly empty ones, and some far behind others. */
    gboolean by_total = graph->problem->objective == FMC_OBJECTIVE_TOTAL;
    gboolean evenly = !by_total || fmc_random_below(random, 4) == 0;
    gboolean in_slices = fmc_problem_shared_depot(graph->problem) != FMC_NO_POINT &&
                         (!by_total || fmc_random_below(random, 2) == 0);
    if (!share_out(&builder, evenly) ||
        !(in_slices ? slice_round_depot(&builder) : cut_into_regions(&builder, 0, m)))
        return NULL;
    for (int i = 0; i < m; i++)
        if (!fmc_curve_sort(items + bounds[i], bounds[i + 1] - bounds[i], builder.xy, stop))
            return NULL;
    return to_solution(&builder);
}
