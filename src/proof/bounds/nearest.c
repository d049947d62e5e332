/* Each point has two edges, at best those to its two nearest points, and owns half of each. */
#include "model/neighbours.h"
#include "proof/bounds/parts.h"

#include <float.h>
#include <math.h>

/* At most the sum of all but the `exempt` largest values. For any cut-off, the values clipped at it
 * less `exempt` times the cut-off is such a sum, so halving towards the best one needs no sort. */
static double sum_without_largest(const double *values, int count, int exempt, const FmcStop *stop)
{
    const int halvings = 48;
    double low = 0;
    double high = 0;
    for (int i = 0; i < count; i++)
        high = MAX(high, values[i]);

    double best = 0;
    for (int round = 0; round < halvings && !fmc_stop_requested(stop); round++) {
        double cut = (low + high) / 2;
        double sum = 0;
        int above = 0;
        for (int i = 0; i < count; i++) {
            sum += MIN(values[i], cut);
            above += values[i] > cut;
        }
        best = MAX(best, sum * (1 - count * DBL_EPSILON) - exempt * cut);
        *(above > exempt ? &low : &high) = cut;
    }
    return best;
}

/* The ends of an open tour lack two different neighbours, as do the points of one that has fewer
 * than three stops. */
static int count_exempt(const FmcProblem *problem)
{
    int most_in_a_tour = !fmc_problem_has_depots(problem) ? 2 : 1;
    if (problem->min_points > most_in_a_tour && !fmc_problem_has(problem, FMC_FEATURE_OPEN))
        return 0;
    return most_in_a_tour * problem->m;
}

static double two_shortest_in_table(const FmcProblem *problem, int point)
{
    double shortest = INFINITY;
    double second = INFINITY;
    for (int other = 0; other < problem->n; other++) {
        double distance = other == point ? INFINITY : fmc_shorter_direction(problem, point, other);
        second = MIN(second, MAX(shortest, distance));
        shortest = MIN(shortest, distance);
    }
    return shortest + second;
}

static double two_shortest(const FmcProblem *problem, const FmcNeighbours *neighbours, int point)
{
    if (!neighbours)
        return two_shortest_in_table(problem, point);
    const int *nearest = fmc_neighbours_of(neighbours, point);
    return fmc_problem_distance(problem, point, nearest[0]) +
           fmc_problem_distance(problem, point, nearest[1]);
}

double fmc_bound_by_neighbours(const FmcProblem *problem, const FmcStop *stop)
{
    const int points_between_checks = 256;
    gboolean is_table = problem->points->metric == FMC_METRIC_MATRIX;
    g_autoptr(FmcNeighbours) neighbours =
        is_table ? NULL : fmc_neighbours_new(problem->points, 2, stop);
    if (problem->n < 3 || (!is_table && !neighbours))
        return 0;
    g_autofree double *shares = g_new0(double, problem->n);
    for (int point = 0; point < problem->n; point++) {
        if (point % points_between_checks == 0 && fmc_stop_requested(stop))
            return 0;
        if (!fmc_problem_is_depot(problem, point))
            shares[point] = two_shortest(problem, neighbours, point) / 2;
    }
    return sum_without_largest(shares, problem->n, count_exempt(problem), stop);
}
