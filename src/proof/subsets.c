/* The optimum of a few points, by two dynamic programmes over subsets: first the shortest tour
 * through every subset (subset-tours.c), then the best way to split the points into m subsets. */
#include "proof/subsets.h"

#include "proof/bounds.h"

#include <math.h>

enum {
    MOST_POINTS = FMC_SUBSETS_MOST_POINTS,
};

typedef struct {
    double cost;
    FmcSubset tour; /* the subset that this salesman takes */
    gboolean known;
} Split;

typedef struct {
    const FmcProblem *problem;
    const FmcStop *stop;
    gboolean stopped;

    int count;                          /* of points to visit */
    guint8 *sizes;                      /* of each subset */
    FmcSubsetTours *tours[MOST_POINTS]; /* by depot; those with none share the first */

    FmcObjective objective;
    double cap;    /* no tour may be longer */
    Split *splits; /* for each salesman and each set that is left to him and those after him */
} Solver;

static const FmcSubsetTours *tours_of(const Solver *solver, int salesman)
{
    return solver->tours[MAX(fmc_problem_depot_of(solver->problem, salesman), 0)];
}

static void measure_all_sets(Solver *solver)
{
    const FmcProblem *problem = solver->problem;
    solver->sizes = g_new0(guint8, 1U << solver->count);
    for (FmcSubset set = 1; set < 1U << solver->count; set++)
        solver->sizes[set] = solver->sizes[set & (set - 1)] + 1;
    for (int k = 0; k < problem->m && !solver->stopped; k++) {
        int depot = fmc_problem_depot_of(problem, k);
        if (!tours_of(solver, k))
            solver->tours[MAX(depot, 0)] = fmc_subset_tours_new(problem, depot, solver->stop);
        solver->stopped = !tours_of(solver, k);
    }
}

static Split *split_of(const Solver *solver, int salesman, FmcSubset left)
{
    return &solver->splits[(gsize)salesman << solver->count | left];
}

/* The least cost of `left` for this salesman and those after him. For the norm it is ΣL². */
static double split(Solver *solver, int salesman, FmcSubset left)
{
    const FmcProblem *problem = solver->problem;
    if (salesman == problem->m)
        return 0;
    Split *best = split_of(solver, salesman, left);
    if (best->known)
        return best->cost;
    *best = (Split){INFINITY, .known = TRUE};
    if (solver->sizes[left] > MOST_POINTS / 2)
        solver->stopped = solver->stopped || fmc_stop_requested(solver->stop);

    int room = 0;
    gboolean alike = TRUE;
    for (int other = salesman + 1; other < problem->m; other++) {
        room += problem->max_points[other];
        alike = alike && problem->max_points[other] == problem->max_points[salesman] &&
                tours_of(solver, other) == tours_of(solver, salesman);
    }
    int others = problem->m - 1 - salesman;
    int fewest = MAX(problem->min_points, solver->sizes[left] - room);
    int most =
        MIN(problem->max_points[salesman], solver->sizes[left] - others * problem->min_points);

    /* Salesmen who are alike can swap tours, so this one may as well take the first point. */
    FmcSubset required = others == 0 ? left : (alike ? left & -left : 0);
    FmcSubset optional = left & ~required;
    FmcSubset extra = 0;
    const double *lengths = fmc_subset_tours_lengths(tours_of(solver, salesman));
    do {
        FmcSubset tour = required | extra;
        extra = (extra - optional) & optional; /* the next subset */
        if (solver->sizes[tour] < fewest || solver->sizes[tour] > most)
            continue;
        double length = lengths[tour];
        double cost = solver->objective == FMC_OBJECTIVE_NORM ? length * length : length;
        if (cost >= best->cost || length > solver->cap)
            continue;
        double rest = split(solver, salesman + 1, left & ~tour);
        cost = solver->objective == FMC_OBJECTIVE_LONGEST ? MAX(cost, rest) : cost + rest;
        if (cost < best->cost)
            *best = (Split){cost, tour, TRUE};
    } while (extra != 0 && !solver->stopped);
    return best->cost;
}

static double split_all(Solver *solver, FmcObjective objective, double cap)
{
    solver->objective = objective;
    solver->cap = cap;
    g_free(solver->splits);
    solver->splits = g_new0(Split, (gsize)solver->problem->m << solver->count);
    return split(solver, 0, (1U << solver->count) - 1);
}

static FmcSolution *read_solution(const Solver *solver)
{
    const FmcProblem *problem = solver->problem;
    int stops[2 * MOST_POINTS];
    int starts[MOST_POINTS + 1] = {0};
    FmcSubset left = (1U << solver->count) - 1;
    for (int k = 0; k < problem->m; k++) {
        FmcSubset tour = split_of(solver, k, left)->tour;
        left &= ~tour;
        starts[k + 1] =
            starts[k] + fmc_subset_tours_read(tours_of(solver, k), tour, stops + starts[k]);
    }
    return fmc_solution_new(problem, stops, starts, FALSE);
}

FmcSolution *fmc_solve_by_subsets(const FmcProblem *problem, const FmcStop *stop)
{
    Solver solver = {.problem = problem, .stop = stop, .count = fmc_problem_visits(problem)};
    measure_all_sets(&solver);
    double cost = solver.stopped ? 0 : split_all(&solver, problem->objective, INFINITY);
    /* The longest tour leaves the others free to wander; keep them short as well. */
    if (!solver.stopped && problem->objective == FMC_OBJECTIVE_LONGEST)
        split_all(&solver, FMC_OBJECTIVE_TOTAL, cost);

    FmcSolution *solution = solver.stopped ? NULL : read_solution(&solver);
    for (int depot = 0; depot < MOST_POINTS; depot++)
        g_clear_pointer(&solver.tours[depot], fmc_subset_tours_free);
    g_free(solver.sizes);
    g_free(solver.splits);
    return solution;
}

gboolean fmc_optimum(const FmcProblem *problem, double *value, const FmcStop *stop)
{
    g_autoptr(FmcSolution) best =
        problem->n <= MOST_POINTS ? fmc_solve_by_subsets(problem, stop) : NULL;
    if (best)
        *value = fmc_solution_value(best, problem->objective);
    return best != NULL;
}
