#include "colony/hybrid/initial-tours.h"

#include "model/partition.h"

enum {
    CURVE_DEPTH = 40,
    POINTS_BETWEEN_STOP_CHECKS = 4096,
    /* Ants even out the tours of a smaller map in no time, but carry points across one slowly. */
    LARGE_MAP_POINTS = 2000,
    /* Fewer points say little about a tour's length. */
    LEAST_TOUR_POINTS = 20,
};

typedef struct {
    const FmcProblem *problem;
    const FmcXY *xy;
    FmcRandom *random;
    const FmcStop *stop;
    FmcKeyed *items; /* the points to visit */
    int *salesmen; /* in a drawn order; the i-th gets items[bounds[i]] … items[bounds[i+1] − 1] */
    int *bounds;
    double *legs; /* by point: the length it adds to a tour; NULL to share the points by count */
} Outset;

static gboolean stopped_at(const Outset *outset, int i)
{
    return i % POINTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(outset->stop);
}

/* As even as the limits allow, or else as uneven. The tightest limit is served first. */
static gboolean share_out(Outset *outset, gboolean evenly)
{
    const FmcProblem *problem = outset->problem;
    int m = problem->m;
    g_autofree FmcKeyed *by_limit = g_new(FmcKeyed, m);
    for (int i = 0; i < m; i++) {
        int other = fmc_random_below(outset->random, i + 1);
        outset->salesmen[i] = outset->salesmen[other];
        outset->salesmen[other] = i;
    }
    for (int i = 0; i < m; i++)
        by_limit[i] = (FmcKeyed){problem->max_points[outset->salesmen[i]], i};
    if (!fmc_partition_sort(by_limit, m, outset->stop))
        return FALSE;

    int left = fmc_problem_visits(problem);
    for (int i = 0; i < m; i++) {
        int wanted = evenly ? left / (m - i) : left - (m - i - 1) * problem->min_points;
        int share = MIN(wanted, (int)by_limit[i].key);
        outset->bounds[by_limit[i].item + 1] = share;
        left -= share;
    }
    for (int i = 0; i < m; i++)
        outset->bounds[i + 1] += outset->bounds[i];
    return TRUE;
}

static double length_of(const Outset *outset, int from, int to)
{
    double length = 0;
    for (int i = from; i < to; i++)
        length += outset->legs[outset->items[i].item];
    return length;
}

/* Where the items with the lowest keys make up a share of the length, by bisection. */
static int find_cut(const Outset *outset, int from, int to, double share)
{
    double due = share * length_of(outset, from, to);
    while (to - from > 1 && !fmc_stop_requested(outset->stop)) {
        int half = (from + to) / 2;
        fmc_partition(outset->items + from, to - from, half - from);
        double length = length_of(outset, from, half);
        if (length > due) {
            to = half;
        } else {
            due -= length;
            from = half;
        }
    }
    return from;
}

static gint64 room_of(const Outset *outset, int low, int high)
{
    gint64 room = 0;
    for (int i = low; i < high; i++)
        room += outset->problem->max_points[outset->salesmen[i]];
    return room;
}

/* Divides the items of salesmen `low` … `high` − 1 by their keys, at bounds[middle]. With legs,
 * that bound first moves to give each the same length, as far as the limits allow. */
static void divide(Outset *outset, int low, int middle, int high)
{
    int from = outset->bounds[low];
    int to = outset->bounds[high];
    if (outset->legs) {
        int least = outset->problem->min_points;
        int first = (int)MAX(from + (middle - low) * least, to - room_of(outset, middle, high));
        int last = (int)MIN(to - (high - middle) * least, from + room_of(outset, low, middle));
        int cut = find_cut(outset, from, to, (double)(middle - low) / (high - low));
        outset->bounds[middle] = CLAMP(cut, first, last);
    }
    fmc_partition(outset->items + from, to - from, outset->bounds[middle] - from);
}

static void cut_into_slices(Outset *outset, int low, int high)
{
    if (high - low < 2 || fmc_stop_requested(outset->stop))
        return;
    int middle = (low + high) / 2;
    divide(outset, low, middle, high);
    cut_into_slices(outset, low, middle);
    cut_into_slices(outset, middle, high);
}

static gboolean slice_round_depot(Outset *outset)
{
    FmcXY depot = outset->xy[fmc_problem_shared_depot(outset->problem)];
    double turn = fmc_random_unit(outset->random) * 2 * G_PI;
    int count = outset->bounds[outset->problem->m];
    for (int i = 0; i < count; i++) {
        if (stopped_at(outset, i))
            return FALSE;
        FmcXY at = outset->xy[outset->items[i].item];
        double angle = atan2(at.y - depot.y, at.x - depot.x) + G_PI;
        outset->items[i].key = angle < turn ? angle + 2 * G_PI : angle;
    }
    if (!outset->legs)
        return fmc_partition_sort(outset->items, count, outset->stop);
    cut_into_slices(outset, 0, outset->problem->m);
    return !fmc_stop_requested(outset->stop);
}

/* Keys the items by how far they lie along the direction, and returns their extent. */
static double project(const Outset *outset, FmcKeyed *items, int count, FmcXY direction)
{
    double least = INFINITY;
    double most = -INFINITY;
    for (int i = 0; i < count; i++) {
        FmcXY at = outset->xy[items[i].item];
        items[i].key = at.x * direction.x + at.y * direction.y;
        least = MIN(least, items[i].key);
        most = MAX(most, items[i].key);
    }
    return most - least;
}

static gboolean cut_into_regions(Outset *outset, int low, int high)
{
    if (high - low < 2)
        return TRUE;
    FmcKeyed *items = outset->items + outset->bounds[low];
    int count = outset->bounds[high] - outset->bounds[low];
    double angle = fmc_random_unit(outset->random) * 2 * G_PI;
    FmcXY along = {cos(angle), sin(angle)};
    FmcXY across = {-along.y, along.x};
    double extent = project(outset, items, count, along);
    if (fmc_stop_requested(outset->stop))
        return FALSE;
    if (project(outset, items, count, across) < extent)
        project(outset, items, count, along);
    if (fmc_stop_requested(outset->stop))
        return FALSE;

    int middle = (low + high) / 2;
    divide(outset, low, middle, high);
    return cut_into_regions(outset, low, middle) && cut_into_regions(outset, middle, high);
}

/* The position on Sierpiński's closed curve through the unit square, after Platzman and
 * Bartholdi: each digit says which half of the last triangle holds the point. */
static double curve_position(double x, double y)
{
    gboolean upper = x > y;
    guint64 position = upper;
    if (upper) {
        x = 1 - x;
        y = 1 - y;
    }
    for (int depth = 0; depth < CURVE_DEPTH; depth += 2) {
        gboolean far = x + y > 1;
        double turned_x = 2 * (far ? 1 - y : x);
        double turned_y = 2 * (far ? x : y);
        gboolean high = turned_y > 1;
        x = high ? turned_y - 1 : turned_x;
        y = high ? 1 - turned_x : turned_y;
        position = 4 * position + 2 * (guint64)far + high;
    }
    return (double)position;
}

static gboolean follow_curve(Outset *outset, FmcKeyed *items, int count)
{
    FmcXY least = {INFINITY, INFINITY};
    FmcXY most = {-INFINITY, -INFINITY};
    for (int i = 0; i < count; i++) {
        FmcXY at = outset->xy[items[i].item];
        least = (FmcXY){MIN(least.x, at.x), MIN(least.y, at.y)};
        most = (FmcXY){MAX(most.x, at.x), MAX(most.y, at.y)};
    }
    double side = MAX(MAX(most.x - least.x, most.y - least.y), G_MINDOUBLE);
    for (int i = 0; i < count; i++) {
        if (stopped_at(outset, i))
            return FALSE;
        FmcXY at = outset->xy[items[i].item];
        items[i].key = curve_position((at.x - least.x) / side, (at.y - least.y) / side);
    }
    return fmc_partition_sort(items, count, outset->stop);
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
static gboolean estimate_legs(Outset *outset)
{
    int count = fmc_problem_visits(outset->problem);
    FmcKeyed *items = outset->items;
    if (!follow_curve(outset, items, count))
        return FALSE;
    for (int i = 0; i < count; i++) {
        if (stopped_at(outset, i))
            return FALSE;
        outset->legs[items[i].item] =
            fmc_problem_distance(outset->problem, items[i].item, items[(i + 1) % count].item);
    }
    return TRUE;
}

static void load(const Outset *outset, FmcRoutes *rings)
{
    const FmcProblem *problem = outset->problem;
    gboolean has_depot = rings->graph->has_depot;
    g_autofree int *stops = g_new(int, rings->graph->node_count);
    g_autofree int *starts = g_new0(int, problem->m + 1);
    for (int i = 0; i < problem->m; i++)
        starts[outset->salesmen[i] + 1] = outset->bounds[i + 1] - outset->bounds[i] + has_depot;
    for (int tour = 0; tour < problem->m; tour++)
        starts[tour + 1] += starts[tour];
    for (int i = 0; i < problem->m; i++) {
        int *stop = stops + starts[outset->salesmen[i]];
        if (has_depot)
            *stop++ = fmc_problem_shared_depot(problem);
        for (int j = outset->bounds[i]; j < outset->bounds[i + 1]; j++)
            *stop++ = outset->items[j].item;
    }
    fmc_routes_load(rings, stops, starts);
}

gboolean fmc_initial_tours(FmcRoutes *rings, FmcRandom *random, const FmcStop *stop)
{
    const FmcCandidateGraph *graph = rings->graph;
    int m = graph->problem->m;
    g_autofree FmcKeyed *items = g_new0(FmcKeyed, graph->visits);
    g_autofree int *salesmen = g_new0(int, m);
    g_autofree int *bounds = g_new0(int, m + 1);
    g_autofree double *legs =
        wants_equal_lengths(graph->problem) ? g_new0(double, graph->problem->n) : NULL;
    for (int site = 0; site < graph->visits; site++)
        items[site].item = graph->point_at[site];

    Outset outset = {
        graph->problem, graph->problem->points->xy, random, stop, items, salesmen, bounds, legs,
    };
    if (legs && !estimate_legs(&outset))
        return FALSE;
    /* The least total often has full tours and nearly empty ones, and some far behind others. */
    gboolean by_total = graph->problem->objective == FMC_OBJECTIVE_TOTAL;
    gboolean evenly = !by_total || fmc_random_below(random, 4) == 0;
    gboolean in_slices = graph->has_depot && (!by_total || fmc_random_below(random, 2) == 0);
    if (!share_out(&outset, evenly) ||
        !(in_slices ? slice_round_depot(&outset) : cut_into_regions(&outset, 0, m)))
        return FALSE;
    for (int i = 0; i < m; i++)
        if (!follow_curve(&outset, items + bounds[i], bounds[i + 1] - bounds[i]))
            return FALSE;
    load(&outset, rings);
    return TRUE;
}
