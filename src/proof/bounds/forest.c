/* Held and Karp's bound, for m tours.
 *
 * Take the closing edge out of each tour, and a forest is left: m trees, or with a depot one tree
 * that meets the depot m times. So the lightest such forest, plus the m lightest closing edges,
 * is no longer than any solution. Now add a penalty at each end of every edge. All solutions pay
 * the same, twice a point, but a forest does not: raising the penalty where it branches and
 * lowering it at its leaves pushes the forest towards being tours, and the bound up.
 *
 * Several depots count as one that is as near to each point as the nearest of them. Open tours
 * return to it for nothing, and if they have no depot, leave it for nothing too. */
#include "proof/bounds/parts.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double cost;
    int a, b;
} Edge;

/* A way to split the forest into one more tree: drop an edge, and with a depot add one to it. */
typedef struct {
    double cost;
    Edge dropped;
    int rooted;
} Split;

/* The points to visit are numbered 0 … count − 1, and a depot is number `count`. */
typedef struct {
    const FmcProblem *problem;
    gboolean has_depot;
    int count;
    double *distances; /* (count + 1)², from row to column */
    double *penalties; /* the depot's stays 0 */
    int *degrees;
    Edge *tree;
    Edge *closing;
    Split *splits;
} Forest;

/* Both Edge and Split begin with their cost. */
static int compare_costs(const void *a, const void *b)
{
    double first = *(const double *)a;
    double second = *(const double *)b;
    return (first > second) - (first < second);
}

static Edge edge_between(const Forest *forest, int a, int b)
{
    double distance = forest->distances[(gsize)a * (forest->count + 1) + b];
    return (Edge){distance + forest->penalties[a] + forest->penalties[b], a, b};
}

/* Adds an edge, or with `times` −1 takes it out. Returns the change in cost. */
static double use(Forest *forest, Edge edge, int times)
{
    forest->degrees[edge.a] += times;
    forest->degrees[edge.b] += times;
    return times * edge.cost;
}

/* Prim's algorithm. The edges beyond `joined` are each waiting point's best way into the tree. */
static void span(Forest *forest)
{
    Edge *tree = forest->tree;
    int edges = forest->count - 1;
    for (int i = 0; i < edges; i++)
        tree[i] = (Edge){INFINITY, 0, i + 1};
    for (int joined = 0, newest = 0; joined < edges; joined++) {
        int lightest = joined;
        double least = INFINITY;
        for (int i = joined; i < edges; i++) {
            Edge edge = edge_between(forest, newest, tree[i].b);
            if (edge.cost < tree[i].cost)
                tree[i] = edge;
            if (tree[i].cost < least) {
                least = tree[i].cost;
                lightest = i;
            }
        }
        Edge chosen = tree[lightest];
        tree[lightest] = tree[joined];
        tree[joined] = chosen;
        newest = chosen.b;
    }
    qsort(tree, edges, sizeof *tree, compare_costs);
}

static int find_root(int *parents, int point)
{
    while (parents[point] != point)
        point = parents[point] = parents[parents[point]];
    return point;
}

/* Joins the points from the lightest edge up, each group known by its point nearest the depot.
 * In place of any join, the farther group could have gone to the depot. */
static double split_at_depot(Forest *forest)
{
    int depot = forest->count;
    g_autofree int *parents = g_new0(int, forest->count);
    for (int point = 0; point < forest->count; point++) {
        parents[point] = point;
        forest->closing[point] = edge_between(forest, depot, point);
    }
    for (int i = 0; i < forest->count - 1; i++) {
        int a = find_root(parents, forest->tree[i].a);
        int b = find_root(parents, forest->tree[i].b);
        int farther = forest->closing[a].cost > forest->closing[b].cost ? a : b;
        parents[farther] = a + b - farther;
        forest->splits[i] =
            (Split){forest->closing[farther].cost - forest->tree[i].cost, forest->tree[i], farther};
    }
    qsort(forest->splits, forest->count - 1, sizeof(Split), compare_costs);

    double cost = use(forest, forest->closing[find_root(parents, 0)], 1);
    for (int i = 0; i < forest->problem->m - 1; i++)
        cost += use(forest, forest->splits[i].dropped, -1) +
                use(forest, forest->closing[forest->splits[i].rooted], 1);
    for (int point = 0; point < forest->count; point++)
        forest->closing[point] = edge_between(forest, point, depot);
    return cost;
}

/* Drops the heaviest edges. A tour's last point closes it with at best its own lightest edge, which
 * is in the tree, or if it may be alone in its tour, with an edge to itself. */
static double split_freely(Forest *forest)
{
    const FmcProblem *problem = forest->problem;
    gboolean may_be_alone = problem->min_points == 1;
    for (int point = 0; point < forest->count; point++)
        forest->closing[point] =
            may_be_alone ? edge_between(forest, point, point) : (Edge){INFINITY};
    double cost = 0;
    for (int i = 0; i < forest->count - 1; i++) {
        Edge edge = forest->tree[i];
        if (edge.cost < forest->closing[edge.a].cost)
            forest->closing[edge.a] = edge;
        if (edge.cost < forest->closing[edge.b].cost)
            forest->closing[edge.b] = edge;
        if (i >= forest->count - problem->m)
            cost += use(forest, edge, -1);
    }
    return cost;
}

/* The bound at the present penalties. It leaves each point's degree in the forest. */
static double relax(Forest *forest)
{
    const FmcProblem *problem = forest->problem;
    for (int point = 0; point <= forest->count; point++)
        forest->degrees[point] = 0;
    span(forest);

    double cost = 0;
    double size = 0;
    for (int i = 0; i < forest->count - 1; i++) {
        cost += use(forest, forest->tree[i], 1);
        size += fabs(forest->tree[i].cost);
    }
    cost += forest->has_depot ? split_at_depot(forest) : split_freely(forest);
    qsort(forest->closing, forest->count, sizeof(Edge), compare_costs);
    for (int k = 0; k < problem->m; k++)
        cost += use(forest, forest->closing[k], 1);
    for (int point = 0; point < forest->count; point++) {
        cost -= 2 * forest->penalties[point];
        size += 2 * fabs(forest->penalties[point]);
    }
    return cost - FMC_BOUND_MARGIN * (size + fabs(cost));
}

/* Subgradient ascent, with steps that shrink from an edge's length to a hundredth of it. The rounds
 * are counted, not timed, so that the result is the same on every machine. */
static double ascend(Forest *forest, const FmcStop *stop)
{
    const double work = 1.5e7;
    const double momentum = 0.6;
    int rounds = (int)CLAMP(work / forest->count / forest->count, 30, 200);
    double shrink = 1 - 4.6 / rounds;
    g_autofree double *directions = g_new0(double, forest->count);

    double best = relax(forest);
    double step = best / forest->count;
    for (int round = 0; round < rounds && !fmc_stop_requested(stop); round++) {
        for (int point = 0; point < forest->count; point++) {
            int excess = forest->degrees[point] - 2;
            directions[point] = momentum * directions[point] + (1 - momentum) * excess;
            forest->penalties[point] += step * directions[point];
        }
        double bound = relax(forest);
        best = MAX(best, bound);
        step *= shrink;
    }
    return MAX(best, 0);
}

static void measure_depot(Forest *forest, const int *visits, int depot, gboolean is_first)
{
    gsize count = forest->count;
    for (gsize a = 0; a < count; a++) {
        double *out = &forest->distances[count * (count + 1) + a];
        double *back = &forest->distances[a * (count + 1) + count];
        double way_out = fmc_problem_distance(forest->problem, depot, visits[a]);
        double way_back = fmc_problem_closing_distance(forest->problem, visits[a], depot);
        *out = is_first ? way_out : MIN(*out, way_out);
        *back = is_first ? way_back : MIN(*back, way_back);
    }
}

static gboolean measure(Forest *forest, const int *visits, const GArray *depots,
                        const FmcStop *stop)
{
    gsize width = forest->count + 1;
    for (int a = 0; a < forest->count; a++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        for (int b = 0; b < a; b++)
            forest->distances[a * width + b] = forest->distances[b * width + a] =
                fmc_shorter_direction(forest->problem, visits[a], visits[b]);
    }
    for (guint i = 0; i < depots->len; i++)
        measure_depot(forest, visits, g_array_index(depots, int, i), i == 0);
    return TRUE;
}

double fmc_bound_by_forests(const FmcProblem *problem, const FmcStop *stop)
{
    int n = problem->n;
    if (n < 2)
        return 0;
    gboolean open = fmc_problem_has(problem, FMC_FEATURE_OPEN);
    /* A single closed tour passes every point, so any can be its depot, which tightens the bound.
     */
    gboolean starts_at_first = problem->m == 1 && !open && !fmc_problem_has_depots(problem);
    g_autoptr(GArray) depots = g_array_new(FALSE, FALSE, sizeof(int));
    g_autofree int *visits = g_new0(int, n);
    int count = 0;
    for (int point = 0; point < n; point++) {
        if (fmc_problem_is_depot(problem, point) || (starts_at_first && point == 0))
            g_array_append_val(depots, point);
        else
            visits[count++] = point;
    }

    g_autofree double *distances = g_new0(double, (gsize)(count + 1) * (count + 1));
    g_autofree double *penalties = g_new0(double, n + 1);
    g_autofree int *degrees = g_new0(int, n + 1);
    g_autofree Edge *tree = g_new0(Edge, n);
    g_autofree Edge *closing = g_new0(Edge, n);
    g_autofree Split *splits = g_new0(Split, n);
    Forest forest = {
        problem, open || depots->len > 0, count, distances, penalties, degrees, tree, closing,
        splits};
    return measure(&forest, visits, depots, stop) ? ascend(&forest, stop) : 0;
}
