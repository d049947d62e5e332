/* Each point has two edges, at best those to its two nearest points, and owns half of each. */
#include "model/neighbours.h"
#include "proof/bounds/parts.h"

#include <float.h>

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

/* Points in a tour of fewer than three stops lack two different neighbours. */
static int count_exempt(const FmcProblem *problem)
{
    int most_in_a_tour = !fmc_problem_has_depots(problem) ? 2 : 1;
    if (problem->min_points > most_in_a_tour)
        return 0;
    return most_in_a_tour * problem->m;
}

double fmc_bound_by_neighbours(const FmcProblem *problem, const FmcStop *stop)
{
    const int points_between_checks = 4096;
    g_autoptr(FmcNeighbours) neighbours = fmc_neighbours_new(problem->points, 2, stop);
    if (!neighbours || neighbours->width < 2)
        return 0;
    g_autofree double *shares = g_new0(double, problem->n);
    for (int point = 0; point < problem->n; point++) {
        if (point % points_between_checks == 0 && fmc_stop_requested(stop))
            return 0;
        for (int rank = 0; rank < 2 && !fmc_problem_is_depot(problem, point); rank++)
            shares[point] +=
                fmc_problem_distance(problem, point, fmc_neighbours_of(neighbours, point)[rank]) /
                2;
    }
    return sum_without_largest(shares, problem->n, count_exempt(problem), stop);
}
