#include "model/neighbours.h"

#include "model/partition.h"

#include <math.h>

enum {
    AXES = 3,
    LEAF_POINTS = 8,
    POINTS_BETWEEN_STOP_CHECKS = 64,
};

typedef struct {
    double at[AXES];
} Place;

typedef struct {
    double at;
    int axis;
} Cut;

typedef struct {
    double least[2], most[2];
} Box;

/* A k-d tree with no pointers: a branch is a range of `items`, and is cut at its middle. */
typedef struct {
    FmcMetric metric;
    Place *places; /* by point */
    FmcKeyed *items;
    Cut *cuts; /* by the middle of the branch */
} Tree;

/* The nearest found so far. A gap is any measure that grows with the distance. */
typedef struct {
    int point;
    int width;
    int *list;
    double *gaps;
} Query;

/* On the globe, chords order points as great circles do, and know no date line. */
static Place place_of(const FmcPoints *points, int point)
{
    FmcXY xy = points->xy[point];
    if (fmc_points_get_kind(points) != FMC_POINTS_GEO)
        return (Place){{xy.x, xy.y, 0}};
    double radian = (points->metric == FMC_METRIC_GEO ? 3.141592 : G_PI) / 180;
    double ring = cos(xy.y * radian);
    return (Place){{ring * cos(xy.x * radian), ring * sin(xy.x * radian), sin(xy.y * radian)}};
}

static double gap_of(FmcMetric metric, double dx, double dy, double dz)
{
    if (metric == FMC_METRIC_MAN_2D)
        return fabs(dx) + fabs(dy);
    if (metric == FMC_METRIC_MAX_2D)
        return MAX(fabs(dx), fabs(dy));
    return dx * dx + dy * dy + dz * dz;
}

static int widest_axis(const Tree *tree, int low, int high)
{
    Place least = tree->places[tree->items[low].item];
    Place most = least;
    for (int i = low + 1; i < high; i++) {
        const Place *place = &tree->places[tree->items[i].item];
        for (int axis = 0; axis < AXES; axis++) {
            least.at[axis] = MIN(least.at[axis], place->at[axis]);
            most.at[axis] = MAX(most.at[axis], place->at[axis]);
        }
    }
    int widest = 0;
    for (int axis = 1; axis < AXES; axis++)
        if (most.at[axis] - least.at[axis] > most.at[widest] - least.at[widest])
            widest = axis;
    return widest;
}

static gboolean grow(Tree *tree, int low, int high, const FmcStop *stop)
{
    if (high - low <= LEAF_POINTS)
        return TRUE;
    if (high - low > POINTS_BETWEEN_STOP_CHECKS && fmc_stop_requested(stop))
        return FALSE;
    int axis = widest_axis(tree, low, high);
    for (int i = low; i < high; i++)
        tree->items[i].key = tree->places[tree->items[i].item].at[axis];
    int middle = (low + high) / 2;
    fmc_partition(tree->items + low, high - low, middle - low);

    double cut = INFINITY;
    for (int i = middle; i < high; i++)
        cut = MIN(cut, tree->items[i].key);
    tree->cuts[middle] = (Cut){cut, axis};
    return grow(tree, low, middle, stop) && grow(tree, middle, high, stop);
}

static void offer(Query *query, int point, double gap)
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

/* `position` is the query's own among the items. Starting there, and never crossing a cut for a
 * mere tie, makes coincident points cheap and gives them different neighbours. */
static void search(const Tree *tree, Query *query, int position, int low, int high)
{
    const double *from = tree->places[query->point].at;
    if (high - low <= LEAF_POINTS) {
        for (int i = low; i < high; i++) {
            int point = tree->items[i].item;
            const double *to = tree->places[point].at;
            offer(query, point,
                  gap_of(tree->metric, to[0] - from[0], to[1] - from[1], to[2] - from[2]));
        }
        return;
    }
    int middle = (low + high) / 2;
    double beyond = from[tree->cuts[middle].axis] - tree->cuts[middle].at;
    gboolean lower = beyond == 0 ? position < middle : beyond < 0;
    search(tree, query, position, lower ? low : middle, lower ? middle : high);
    if (gap_of(tree->metric, beyond, 0, 0) < query->gaps[query->width - 1])
        search(tree, query, position, lower ? middle : low, lower ? high : middle);
}

static void scan_row(const FmcPoints *points, Query *query)
{
    const double *row = points->matrix + (gsize)query->point * points->n;
    for (int step = 1; step < points->n; step++) {
        int point = (query->point + step) % points->n;
        offer(query, point, row[point]);
    }
}

static gboolean fill_lists(FmcNeighbours *neighbours, const FmcPoints *points, const Tree *tree,
                           const FmcStop *stop)
{
    int width = neighbours->width;
    g_autofree double *gaps = g_new(double, width);
    for (int position = 0; position < points->n; position++) {
        if (position % POINTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return FALSE;
        int point = neighbours->order[position] = tree->items[position].item;
        if (width == 0)
            continue;
        for (int slot = 0; slot < width; slot++)
            gaps[slot] = INFINITY;
        Query query = {point, width, neighbours->lists + (gsize)point * width, gaps};
        if (points->metric == FMC_METRIC_MATRIX)
            scan_row(points, &query);
        else
            search(tree, &query, position, 0, points->n);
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
static void search_quadrant(const Tree *tree, Query *query, int quadrant, Box box, int low,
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

    const double *from = tree->places[query->point].at;
    if (high - low <= LEAF_POINTS) {
        for (int i = low; i < high; i++) {
            const double *to = tree->places[tree->items[i].item].at;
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

static gboolean fill_quadrants(FmcNeighbours *neighbours, int n, const Tree *tree,
                               const FmcStop *stop)
{
    Box all = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (int point = 0; point < n; point++) {
        for (int axis = 0; axis < 2; axis++) {
            all.least[axis] = MIN(all.least[axis], tree->places[point].at[axis]);
            all.most[axis] = MAX(all.most[axis], tree->places[point].at[axis]);
        }
    }
    for (int position = 0; position < n; position++) {
        if (position % POINTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return FALSE;
        int point = neighbours->order[position] = tree->items[position].item;
        const double *at = tree->places[point].at;
        Box box = {{all.least[0] - at[0], all.least[1] - at[1]},
                   {all.most[0] - at[0], all.most[1] - at[1]}};
        for (int quadrant = 0; quadrant < FMC_QUADRANTS; quadrant++) {
            double gap = INFINITY;
            Query query = {point, 1, neighbours->lists + (gsize)point * FMC_QUADRANTS + quadrant,
                           &gap};
            query.list[0] = FMC_NO_POINT;
            search_quadrant(tree, &query, quadrant, box, 0, n);
        }
    }
    return TRUE;
}

static FmcNeighbours *find(const FmcPoints *points, int width, gboolean by_quadrant,
                           const FmcStop *stop)
{
    int n = points->n;
    g_autofree Place *places = g_new(Place, n);
    g_autofree FmcKeyed *items = g_new(FmcKeyed, n);
    g_autofree Cut *cuts = g_new(Cut, n);
    for (int point = 0; point < n; point++) {
        if (point % POINTS_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return NULL;
        FmcXY xy = points->xy[point];
        places[point] = by_quadrant ? (Place){{xy.x, xy.y, 0}} : place_of(points, point);
        items[point].item = point;
    }

    g_autoptr(FmcNeighbours) neighbours = g_new(FmcNeighbours, 1);
    neighbours->width = width;
    neighbours->lists = g_new(int, MAX(1, (gsize)n * width));
    neighbours->order = g_new(int, n);
    Tree tree = {points->metric, places, items, cuts};
    if (!grow(&tree, 0, n, stop) || !(by_quadrant ? fill_quadrants(neighbours, n, &tree, stop)
                                                  : fill_lists(neighbours, points, &tree, stop)))
        return NULL;
    return g_steal_pointer(&neighbours);
}

FmcNeighbours *fmc_neighbours_new(const FmcPoints *points, int width, const FmcStop *stop)
{
    return find(points, MAX(0, MIN(width, points->n - 1)), FALSE, stop);
}

FmcNeighbours *fmc_neighbours_by_quadrant(const FmcPoints *points, const FmcStop *stop)
{
    return find(points, FMC_QUADRANTS, TRUE, stop);
}

void fmc_neighbours_free(FmcNeighbours *neighbours)
{
    if (!neighbours)
        return;
    g_free(neighbours->lists);
    g_free(neighbours->order);
    g_free(neighbours);
}
