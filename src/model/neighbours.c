#include "model/neighbours.h"

#include "base/kd-tree.h"

#include <math.h>

enum {
    POINTS_BETWEEN_STOP_CHECKS = 64,
};

typedef struct {
    double least[2], most[2];
} Box;

typedef struct {
    const FmcPoints *points;
    const FmcKdTree *tree;
    FmcNeighbours *neighbours;
} Task;

/* The nearest found so far. A gap is any measure that grows with the distance. */
typedef struct {
    int point;
    int position; /* in the tree */
    FmcMetric metric;
    int width;
    int *list;
    double *gaps;
} Query;

/* On the globe, chords order points as great circles do, and know no date line. */
static FmcKdPlace place_of(const FmcPoints *points, int point)
{
    FmcXY xy = points->xy[point];
    if (fmc_points_get_kind(points) != FMC_POINTS_GEO)
        return (FmcKdPlace){{xy.x, xy.y, 0}};
    double radian = (points->metric == FMC_METRIC_GEO ? 3.141592 : G_PI) / 180;
    double ring = cos(xy.y * radian);
    return (FmcKdPlace){{ring * cos(xy.x * radian), ring * sin(xy.x * radian), sin(xy.y * radian)}};
}

static double gap_of(FmcMetric metric, double dx, double dy, double dz)
{
    if (metric == FMC_METRIC_MAN_2D)
        return fabs(dx) + fabs(dy);
    if (metric == FMC_METRIC_MAX_2D)
        return MAX(fabs(dx), fabs(dy));
    return dx * dx + dy * dy + dz * dz;
}

static inline void offer(Query *query, int point, double gap)
{
    int slot = query->width - 1;
    if (gap >= query->gaps[slot] || point == query->point)
        return;
    for (; slot > 0 && query->gaps[slot - 1] > gap; slot--) {
        query->gaps[slot] = query->gaps[slot - 1];
        query->list[slot] = query->list[slot - 1];
    }
    query->gaps[slot] = gap;
    query->list[slot] = point;
}

/* Starting at the query's own position, and never crossing a cut for a mere tie, makes coincident
 * points cheap and gives them different neighbours. */
static void search(const FmcKdTree *tree, Query *query, int low, int high)
{
    const double *from = tree->places[query->position].at;
    if (high - low <= FMC_KD_LEAF_POINTS) {
        for (int i = low; i < high; i++) {
            int point = tree->items[i].item;
            const double *to = tree->places[i].at;
            offer(query, point,
                  gap_of(query->metric, to[0] - from[0], to[1] - from[1], to[2] - from[2]));
        }
        return;
    }
    int middle = (low + high) / 2;
    double beyond = from[tree->cuts[middle].axis] - tree->cuts[middle].at;
    gboolean lower = beyond == 0 ? query->position < middle : beyond < 0;
    search(tree, query, lower ? low : middle, lower ? middle : high);
    if (gap_of(query->metric, beyond, 0, 0) < query->gaps[query->width - 1])
        search(tree, query, lower ? middle : low, lower ? high : middle);
}

static void scan_row(const FmcPoints *points, Query *query)
{
    const double *row = points->matrix + (gsize)query->point * points->n;
    for (int step = 1; step < points->n; step++) {
        int point = (query->point + step) % points->n;
        offer(query, point, row[point]);
    }
}

static gboolean fill_lists(FmcKdRange range)
{
    if (fmc_kd_range_is_shared(range))
        return fmc_kd_range_halve(range, fill_lists);
    const Task *task = range.data;
    const FmcPoints *points = task->points;
    FmcNeighbours *neighbours = task->neighbours;
    int width = neighbours->width;
    g_autofree double *gaps = g_new0(double, width);
    for (int position = range.low; position < range.high; position++) {
        if (position % POINTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(range.stop))
            return FALSE;
        int point = neighbours->order[position] = task->tree->items[position].item;
        if (width == 0)
            continue;
        for (int slot = 0; slot < width; slot++)
            gaps[slot] = INFINITY;
        Query query = {
            point, position, points->metric, width, neighbours->lists + (gsize)point * width, gaps};
        if (points->metric == FMC_METRIC_MATRIX)
            scan_row(points, &query);
        else
            search(task->tree, &query, 0, points->n);
    }
    return TRUE;
}

/* Each quadrant has one of the half-axes, and none has the origin. */
static int quadrant_of(double dx, double dy)
{
    if (dx > 0 && dy >= 0)
        return 0;
    if (dy > 0)
        return 1;
    return dx < 0 ? 2 : dy < 0 ? 3 : -1;
}

/* The branch lies inside the box, whose corners are given from the query's point. */
static void search_quadrant(const FmcKdTree *tree, Query *query, int quadrant, Box box, int low,
                            int high)
{
    static const int signs[FMC_QUADRANTS][2] = {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
    double gap = 0;
    for (int axis = 0; axis < 2; axis++) {
        double reach = signs[quadrant][axis] > 0 ? box.most[axis] : -box.least[axis];
        if (reach < 0 || (reach == 0 && axis == quadrant % 2))
            return;
        double away = MAX(0, MAX(box.least[axis], -box.most[axis]));
        gap += away * away;
    }
    if (gap >= query->gaps[0])
        return;

    const double *from = tree->places[query->position].at;
    if (high - low <= FMC_KD_LEAF_POINTS) {
        for (int i = low; i < high; i++) {
            const double *to = tree->places[i].at;
            if (quadrant_of(to[0] - from[0], to[1] - from[1]) == quadrant)
                offer(query, tree->items[i].item,
                      gap_of(FMC_METRIC_EUCLIDEAN, to[0] - from[0], to[1] - from[1], 0));
        }
        return;
    }
    int middle = (low + high) / 2;
    int axis = tree->cuts[middle].axis;
    Box lower = box;
    Box upper = box;
    lower.most[axis] = upper.least[axis] = tree->cuts[middle].at - from[axis];
    if (lower.most[axis] > 0)
        search_quadrant(tree, query, quadrant, lower, low, middle);
    search_quadrant(tree, query, quadrant, upper, middle, high);
    if (lower.most[axis] <= 0)
        search_quadrant(tree, query, quadrant, lower, low, middle);
}

static gboolean fill_quadrants(FmcNeighbours *neighbours, int n, const FmcKdTree *tree,
                               const FmcStop *stop)
{
    Box all = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (int i = 0; i < n; i++) {
        for (int axis = 0; axis < 2; axis++) {
            all.least[axis] = MIN(all.least[axis], tree->places[i].at[axis]);
            all.most[axis] = MAX(all.most[axis], tree->places[i].at[axis]);
        }
    }
    for (int position = 0; position < n; position++) {
        if (position % POINTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return FALSE;
        int point = neighbours->order[position] = tree->items[position].item;
        const double *at = tree->places[position].at;
        Box box = {{all.least[0] - at[0], all.least[1] - at[1]},
                   {all.most[0] - at[0], all.most[1] - at[1]}};
        for (int quadrant = 0; quadrant < FMC_QUADRANTS; quadrant++) {
            double gap = INFINITY;
            Query query = {point,
                           position,
                           FMC_METRIC_EUCLIDEAN,
                           1,
                           neighbours->lists + (gsize)point * FMC_QUADRANTS + quadrant,
                           &gap};
            query.list[0] = FMC_NO_POINT;
            search_quadrant(tree, &query, quadrant, box, 0, n);
        }
    }
    return TRUE;
}

static FmcNeighbours *find(const FmcPoints *points, int width, gboolean by_quadrant, int threads,
                           const FmcStop *stop)
{
    int n = points->n;
    g_autofree FmcKdPlace *places = g_new(FmcKdPlace, n);
    for (int point = 0; point < n; point++) {
        if (point % POINTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return NULL;
        FmcXY xy = points->xy[point];
        places[point] = by_quadrant ? (FmcKdPlace){{xy.x, xy.y, 0}} : place_of(points, point);
    }
    g_auto(FmcKdTree) tree = {0};
    if (!fmc_kd_tree_init(&tree, g_steal_pointer(&places), n, threads, stop))
        return NULL;

    g_autoptr(FmcNeighbours) neighbours = g_new(FmcNeighbours, 1);
    neighbours->width = width;
    neighbours->lists = g_new(int, MAX(1, (gsize)n * width));
    neighbours->order = g_new(int, n);
    Task task = {points, &tree, neighbours};
    gboolean filled = by_quadrant ? fill_quadrants(neighbours, n, &tree, stop)
                                  : fill_lists((FmcKdRange){&task, 0, n, threads, stop});
    return filled ? g_steal_pointer(&neighbours) : NULL;
}

FmcNeighbours *fmc_neighbours_new(const FmcPoints *points, int width, const FmcStop *stop)
{
    return fmc_neighbours_new_threaded(points, width, 1, stop);
}

FmcNeighbours *fmc_neighbours_new_threaded(const FmcPoints *points, int width, int threads,
                                           const FmcStop *stop)
{
    return find(points, MAX(0, MIN(width, points->n - 1)), FALSE, threads, stop);
}

FmcNeighbours *fmc_neighbours_by_quadrant(const FmcPoints *points, const FmcStop *stop)
{
    return find(points, FMC_QUADRANTS, TRUE, 1, stop);
}

void fmc_neighbours_free(FmcNeighbours *neighbours)
{
    if (!neighbours)
        return;
    g_free(neighbours->lists);
    g_free(neighbours->order);
    g_free(neighbours);
}
