#include "proof/bounds.h"

#include "proof/bounds/parts.h"

#include <float.h>
#include <math.h>

enum {
    MOST_POINTS_FOR_FORESTS = 2500,
};

static gboolean is_whole(double number)
{
    return number == floor(number);
}

gboolean fmc_lengths_are_whole(const FmcProblem *problem, const FmcStop *stop)
{
    for (int point = 0; point < problem->n; point++)
        if (!is_whole(fmc_problem_work(problem, point)))
            return FALSE;
    if (problem->points->metric != FMC_METRIC_MATRIX)
        return problem->rounded && is_whole(fmc_problem_pace(problem));
    for (int a = 0; a < problem->n; a++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        for (int b = 0; b < problem->n; b++)
            if (!is_whole(fmc_problem_distance(problem, a, b)))
                return FALSE;
    }
    return TRUE;
}

static double least_total(const FmcProblem *problem, const FmcStop *stop)
{
    double travel = problem->n <= MOST_POINTS_FOR_FORESTS ? fmc_bound_by_forests(problem, stop)
                                                          : fmc_bound_by_neighbours(problem, stop);
    double work = 0;
    for (int point = 0; point < problem->n; point++)
        work += fmc_problem_work(problem, point);
    return travel + work * (1 - problem->n * DBL_EPSILON);
}

/* The norm is least when the tours are as even as their floors, which descend, allow. */
static double least_norm(const double *floors, int m, double total)
{
    double squares = 0;
    for (int k = 0; k < m; k++) {
        double length = MAX(floors[k], total / (m - k));
        squares += length * length;
        total -= length;
    }
    return sqrt(squares);
}

double fmc_lower_bound(const FmcProblem *problem, const FmcStop *stop)
{
    g_autofree double *floors = fmc_bound_by_reach(problem, stop);
    double total = least_total(problem, stop);
    double sum_of_floors = 0;
    for (int k = 0; k < problem->m; k++)
        sum_of_floors += floors[k];
    total = MAX(total, sum_of_floors);

    const double safe = 1 - FMC_BOUND_MARGIN;
    if (problem->objective == FMC_OBJECTIVE_NORM)
        return safe * least_norm(floors, problem->m, total);
    double longest = MAX(floors[0], total / problem->m);
    double bound = safe * (problem->objective == FMC_OBJECTIVE_TOTAL ? total : longest);
    return fmc_lengths_are_whole(problem, stop) ? ceil(bound) : bound;
}
