/* A tour through two points is at least the shortest way from one to the other and, unless it is
 * open, back. That is one point's reach from the other. */
#include "proof/bounds/parts.h"

#include <math.h>

/* In distances measured. */
#define WORK_FOR_PATHS 4e6
#define MOST_WORK 3e7

static int largest_limit(const FmcProblem *problem)
{
    int largest = 1;
    for (int k = 0; k < problem->m; k++)
        largest = MAX(largest, problem->max_points[k]);
    return largest;
}

/* Dijkstra's algorithm. In a matrix, or with rounding, a detour can beat the direct edge. */
static gboolean find_paths(const FmcProblem *problem, int from, gboolean backwards, double *ways,
                           const FmcStop *stop)
{
    g_autofree guint8 *settled = g_new0(guint8, problem->n);
    for (int point = 0; point < problem->n; point++)
        ways[point] = point == from ? 0 : INFINITY;
    for (int at = from; at != FMC_NO_POINT;) {
        if (fmc_stop_requested(stop))
            return FALSE;
        settled[at] = TRUE;
        int nearest = FMC_NO_POINT;
        for (int point = 0; point < problem->n; point++) {
            if (settled[point])
                continue;
            double edge = backwards ? fmc_problem_distance(problem, point, at)
                                    : fmc_problem_distance(problem, at, point);
            ways[point] = MIN(ways[point], ways[at] + edge);
            if (nearest == FMC_NO_POINT || ways[point] < ways[nearest])
                nearest = point;
        }
        at = nearest;
    }
    return TRUE;
}

static gboolean reach_by_paths(const FmcProblem *problem, int from, double *reach,
                               const FmcStop *stop)
{
    gboolean directed = fmc_problem_has(problem, FMC_FEATURE_DIRECTED);
    g_autofree double *returns = g_new0(double, problem->n);
    if (!find_paths(problem, from, FALSE, reach, stop) ||
        (directed && !find_paths(problem, from, TRUE, returns, stop)))
        return FALSE;
    for (int point = 0; point < problem->n; point++) {
        double back = directed ? returns[point] : reach[point];
        if (!fmc_problem_has(problem, FMC_FEATURE_OPEN))
            reach[point] += back;
        else if (!fmc_problem_has_depots(problem)) /* either may come first */
            reach[point] = MIN(reach[point], back);
    }
    return TRUE;
}

/* Real distances keep the triangle inequality. Rounding takes at most ½ from each edge of a tour.
 */
static gboolean reach_directly(const FmcProblem *problem, int from, double *reach,
                               const FmcStop *stop)
{
    const int points_between_checks = 4096;
    const double precision = 1 - 1e-7; /* of the trigonometry, at its worst */
    gboolean inexact = problem->rounded || problem->points->metric == FMC_METRIC_GEO;
    double slack = inexact ? (largest_limit(problem) + 1) / 2.0 : 0;
    int legs = fmc_problem_has(problem, FMC_FEATURE_OPEN) ? 1 : 2;
    for (int point = 0; point < problem->n; point++) {
        if (point % points_between_checks == 0 && fmc_stop_requested(stop))
            return FALSE;
        double way = legs * fmc_distance(problem->points, FALSE, from, point) * precision - slack;
        reach[point] = MAX(way, 0) * fmc_problem_pace(problem);
    }
    return TRUE;
}

typedef gboolean (*Reach)(const FmcProblem *problem, int from, double *reach, const FmcStop *stop);

/* The best way to measure from so many points that is quick enough, or NULL. */
static Reach choose_reach(const FmcProblem *problem, int sources)
{
    double direct_work = (double)sources * problem->n;
    if (problem->points->metric == FMC_METRIC_MATRIX)
        return direct_work * problem->n <= MOST_WORK ? reach_by_paths : NULL;
    if (direct_work * problem->n <= WORK_FOR_PATHS)
        return reach_by_paths;
    return direct_work <= WORK_FOR_PATHS ? reach_directly : NULL;
}

/* From the depot that suits each point best, and with the work there. */
static gboolean reach_from_depots(const FmcProblem *problem, Reach measure, double *reach,
                                  const FmcStop *stop)
{
    g_autofree double *from_one = g_new0(double, problem->n);
    for (int point = 0; point < problem->n; point++)
        reach[point] = INFINITY;
    for (int depot = 0; depot < problem->n; depot++) {
        if (!fmc_problem_is_depot(problem, depot))
            continue;
        if (!measure(problem, depot, from_one, stop))
            return FALSE;
        for (int point = 0; point < problem->n; point++)
            reach[point] = MIN(reach[point], from_one[point] + fmc_problem_work(problem, point));
    }
    return TRUE;
}

/* The k longest tours hold at most k times the limit, so one of the next farthest points is in
 * another; and every tour holds some point. Points are ranked in bands, to save a sort. */
static void bound_from_depot(const FmcProblem *problem, const double *reach, double *floors)
{
    const int bands = 1 << 14;
    double farthest = 0;
    for (int point = 0; point < problem->n; point++)
        farthest = MAX(farthest, reach[point]);
    if (farthest == 0)
        return;
    g_autofree int *counts = g_new0(int, bands + 1);
    for (int point = 0; point < problem->n; point++)
        counts[(int)(reach[point] / farthest * bands)] += !fmc_problem_is_depot(problem, point);

    gint64 limit = largest_limit(problem);
    int band = bands;
    int beyond = counts[band];
    for (int k = 0; k < problem->m; k++) {
        gint64 rank = MIN(k * limit, fmc_problem_visits(problem) - problem->m + k);
        while (beyond <= rank)
            beyond += counts[--band];
        floors[k] = farthest * band / bands;
    }
}

/* Of any m + 1 points, two share a tour. Each is picked as far as can be from those before it. */
static double bound_by_spread(const FmcProblem *problem, Reach measure, double *reach,
                              const FmcStop *stop)
{
    g_autofree double *gaps = g_new0(double, problem->n);
    int farthest = 0;
    /* Round 0 only finds a point on the rim to begin with. */
    for (int round = 0; round <= problem->m; round++) {
        if (!measure(problem, farthest, reach, stop))
            return 0;
        int picked = farthest;
        farthest = 0;
        for (int point = 0; point < problem->n; point++) {
            if (point != picked)
                reach[point] +=
                    fmc_problem_work(problem, picked) + fmc_problem_work(problem, point);
            gaps[point] = round <= 1 ? reach[point] : MIN(gaps[point], reach[point]);
            if (gaps[point] > gaps[farthest])
                farthest = point;
        }
    }
    return gaps[farthest];
}

double *fmc_bound_by_reach(const FmcProblem *problem, const FmcStop *stop)
{
    double *floors = g_new0(double, problem->m);
    int depots = problem->n - fmc_problem_visits(problem);
    Reach measure = choose_reach(problem, depots > 0 ? depots : problem->m + 1);
    g_autofree double *reach = g_new0(double, problem->n);
    if (measure && depots == 0)
        floors[0] = bound_by_spread(problem, measure, reach, stop);
    else if (measure && reach_from_depots(problem, measure, reach, stop))
        bound_from_depot(problem, reach, floors);
    for (int point = 0; point < problem->n; point++)
        floors[0] = MAX(floors[0], fmc_problem_work(problem, point));
    return floors;
}
