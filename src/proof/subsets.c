/* The optimum of a few points, by two dynamic programmes over subsets: first the shortest tour
 * through every subset (Held and Karp), then the best way to split the points into m subsets. */
#include "proof/subsets.h"

#include "proof/bounds.h"

#include <math.h>

enum {
    MOST_POINTS = FMC_SUBSETS_MOST_POINTS,
    SETS_BETWEEN_CHECKS = 1024,
};

typedef guint Set; /* of the points to visit, one a bit */

typedef struct {
    double cost;
    Set tour; /* the subset that this salesman takes */
    gboolean known;
} Split;

typedef struct {
    const FmcProblem *problem;
    const FmcStop *stop;
    gboolean stopped;

    int count;                   /* of points to visit */
    int points[MOST_POINTS + 1]; /* the point of each bit, and after them the depot */
    double distances[MOST_POINTS + 1][MOST_POINTS + 1];
    double (*paths)[MOST_POINTS]; /* the shortest from a set's home through the set to each end */
    double *tours;                /* the shortest through each set */
    guint8 *sizes;

    FmcObjective objective;
    double cap;    /* no tour may be longer */
    Split *splits; /* for each salesman and each set that is left to him and those after him */
} Solver;

/* Where a set's tour starts: the depot, or else the set's first point. */
static int home_of(const Solver *solver, Set set)
{
    return !fmc_problem_has_depots(solver->problem) ? __builtin_ctz(set) : solver->count;
}

/* The shortest way from home through `set` and then on to `next`. `*last` is its end in the set. */
static double shortest_through(const Solver *solver, Set set, int next, int *last)
{
    double shortest = INFINITY;
    for (Set ends = set; ends; ends &= ends - 1) {
        int end = __builtin_ctz(ends);
        double length = solver->paths[set][end] + solver->distances[end][next];
        if (length < shortest) {
            shortest = length;
            *last = end;
        }
    }
    return shortest;
}

static void measure_set(Solver *solver, Set set)
{
    int home = home_of(solver, set);
    int last;
    for (Set ends = set; ends; ends &= ends - 1) {
        int end = __builtin_ctz(ends);
        Set before = set & ~(1U << end);
        if (before == 0)
            solver->paths[set][end] = solver->distances[home][end];
        else
            solver->paths[set][end] =
                end == home ? INFINITY : shortest_through(solver, before, end, &last);
    }
    solver->tours[set] = shortest_through(solver, set, home, &last);
    solver->sizes[set] = solver->sizes[set & (set - 1)] + 1;
}

static void measure_all_sets(Solver *solver)
{
    const FmcProblem *problem = solver->problem;
    for (int point = 0; point < problem->n; point++)
        if (!fmc_problem_is_depot(problem, point))
            solver->points[solver->count++] = point;
    solver->points[solver->count] = fmc_problem_shared_depot(problem);
    for (int a = 0; a < problem->n; a++)
        for (int b = 0; b < problem->n; b++)
            solver->distances[a][b] =
                fmc_problem_distance(problem, solver->points[a], solver->points[b]);

    Set sets = 1U << solver->count;
    solver->paths = g_malloc_n(sets, sizeof *solver->paths);
    solver->tours = g_new0(double, sets);
    solver->sizes = g_new0(guint8, sets);
    for (Set set = 1; set < sets && !solver->stopped; set++) {
        measure_set(solver, set);
        if (set % SETS_BETWEEN_CHECKS == 0)
            solver->stopped = fmc_stop_requested(solver->stop);
    }
}

static Split *split_of(const Solver *solver, int salesman, Set left)
{
    return &solver->splits[(gsize)salesman << solver->count | left];
}

/* The least cost of `left` for this salesman and those after him. For the norm it is ΣL². */
static double split(Solver *solver, int salesman, Set left)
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
        alike = alike && problem->max_points[other] == problem->max_points[salesman];
    }
    int others = problem->m - 1 - salesman;
    int fewest = MAX(problem->min_points, solver->sizes[left] - room);
    int most =
        MIN(problem->max_points[salesman], solver->sizes[left] - others * problem->min_points);

    /* Salesmen with equal limits can swap tours, so this one may as well take the first point. */
    Set required = others == 0 ? left : (alike ? left & -left : 0);
    Set optional = left & ~required;
    Set extra = 0;
    do {
        Set tour = required | extra;
        extra = (extra - optional) & optional; /* the next subset */
        if (solver->sizes[tour] < fewest || solver->sizes[tour] > most)
            continue;
        double length = solver->tours[tour];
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
    Set left = (1U << solver->count) - 1;
    for (int k = 0; k < problem->m; k++) {
        Set tour = split_of(solver, k, left)->tour;
        left &= ~tour;
        starts[k + 1] = starts[k] + solver->sizes[tour] + fmc_problem_depot_stops(problem);
        int at = home_of(solver, tour);
        stops[starts[k]] = solver->points[at];
        for (int i = starts[k + 1] - 1; i > starts[k]; i--) {
            shortest_through(solver, tour, at, &at);
            stops[i] = solver->points[at];
            tour &= ~(1U << at);
        }
    }
    return fmc_solution_new(problem, stops, starts, FALSE);
}

FmcSolution *fmc_solve_by_subsets(const FmcProblem *problem, const FmcStop *stop)
{
    Solver solver = {.problem = problem, .stop = stop, .stopped = fmc_stop_requested(stop)};
    measure_all_sets(&solver);
    double cost = solver.stopped ? 0 : split_all(&solver, problem->objective, INFINITY);
    /* The longest tour leaves the others free to wander; keep them short as well. */
    if (!solver.stopped && problem->objective == FMC_OBJECTIVE_LONGEST)
        split_all(&solver, FMC_OBJECTIVE_TOTAL, cost);

    FmcSolution *solution = solver.stopped ? NULL : read_solution(&solver);
    g_free(solver.paths);
    g_free(solver.tours);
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
