#include "model/solution.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

FmcSolution *fmc_solution_new(const FmcProblem *problem, const int *stops, const int *starts,
                              gboolean has_jumps)
{
    int m = problem->m;
    FmcSolution *solution = g_atomic_rc_box_new0(FmcSolution);
    solution->m = m;
    solution->stops = g_memdup2(stops, starts[m] * sizeof *stops);
    solution->starts = g_memdup2(starts, (m + 1) * sizeof *starts);
    solution->lengths = g_new(double, m);
    solution->open = fmc_problem_has(problem, FMC_FEATURE_OPEN);
    solution->has_jumps = has_jumps;

    double squares = 0;
    for (int k = 0; k < m; k++) {
        double length =
            fmc_problem_tour_length(problem, stops + starts[k], starts[k + 1] - starts[k]);
        solution->lengths[k] = length;
        solution->longest = MAX(solution->longest, length);
        solution->total += length;
        squares += length * length;
    }
    solution->norm = sqrt(squares);
    return solution;
}

FmcSolution *fmc_solution_new_like(const FmcSolution *original, const FmcProblem *problem,
                                   const int *stops, const int *starts)
{
    FmcSolution *solution = fmc_solution_new(problem, stops, starts, original->has_jumps);
    solution->turns = g_memdup2(original->turns, original->m * sizeof *original->turns);
    return solution;
}

FmcSolution *fmc_solution_new_reordered(const FmcSolution *original, const FmcProblem *problem,
                                        const int *order)
{
    int m = original->m;
    g_autofree int *stops = g_new(int, original->starts[m]);
    g_autofree int *starts = g_new0(int, m + 1);
    g_autofree int *place = g_new0(int, m);
    for (int k = 0; k < m; k++) {
        int size = 0;
        const int *tour = fmc_solution_get_tour(original, order[k], &size);
        memcpy(stops + starts[k], tour, size * sizeof *tour);
        starts[k + 1] = starts[k] + size;
        place[order[k]] = k;
    }
    FmcSolution *solution = fmc_solution_new(problem, stops, starts, original->has_jumps);
    solution->turns = g_new(int, m);
    for (int turn = 0; turn < m; turn++)
        solution->turns[turn] = place[fmc_solution_tour_in_turn(original, turn)];
    return solution;
}

FmcSolution *fmc_solution_ref(FmcSolution *solution)
{
    return g_atomic_rc_box_acquire(solution);
}

static void solution_clear(gpointer data)
{
    FmcSolution *solution = data;
    g_free(solution->stops);
    g_free(solution->starts);
    g_free(solution->lengths);
    g_free(solution->turns);
}

void fmc_solution_unref(FmcSolution *solution)
{
    g_atomic_rc_box_release_full(solution, solution_clear);
}

void fmc_solution_set(FmcSolution **slot, FmcSolution *solution)
{
    FmcSolution *kept = solution ? fmc_solution_ref(solution) : NULL;
    g_clear_pointer(slot, fmc_solution_unref);
    *slot = kept;
}

int fmc_solution_get_tour_count(const FmcSolution *solution)
{
    return solution->m;
}

const int *fmc_solution_get_tour(const FmcSolution *solution, int tour, int *size)
{
    *size = 0;
    g_return_val_if_fail(tour >= 0 && tour < solution->m, NULL);
    *size = solution->starts[tour + 1] - solution->starts[tour];
    return solution->stops + solution->starts[tour];
}

double fmc_solution_get_tour_length(const FmcSolution *solution, int tour)
{
    g_return_val_if_fail(tour >= 0 && tour < solution->m, 0);
    return solution->lengths[tour];
}

const int *fmc_solution_get_visits(const FmcSolution *solution, const FmcProblem *problem, int tour,
                                   int *count)
{
    int first = solution->starts[tour] + fmc_problem_depot_stops(problem);
    *count = solution->starts[tour + 1] - first;
    return solution->stops + first;
}

void fmc_solution_get_jump(const FmcSolution *solution, int turn, int *from, int *to)
{
    *from =
        solution->stops[solution->starts[fmc_solution_tour_in_turn(solution, turn - 1) + 1] - 1];
    *to = solution->stops[solution->starts[fmc_solution_tour_in_turn(solution, turn)]];
}

double fmc_solution_value(const FmcSolution *solution, FmcObjective objective)
{
    if (objective == FMC_OBJECTIVE_LONGEST)
        return solution->longest;
    return objective == FMC_OBJECTIVE_TOTAL ? solution->total : solution->norm;
}

gboolean fmc_solution_is_better(const FmcSolution *solution, const FmcSolution *than,
                                FmcObjective objective)
{
    if (!than)
        return TRUE;
    double value = fmc_solution_value(solution, objective);
    double other = fmc_solution_value(than, objective);
    if (value != other)
        return value < other;
    if (solution->longest != than->longest)
        return solution->longest < than->longest;
    return solution->total < than->total;
}

int fmc_solution_longest_tour(const FmcSolution *solution)
{
    int longest = 0;
    for (int k = 1; k < solution->m; k++)
        if (solution->lengths[k] > solution->lengths[longest])
            longest = k;
    return longest;
}

int *fmc_solution_dup_owners(const FmcSolution *solution, const FmcProblem *problem)
{
    int *owners = g_new0(int, problem->n);
    for (int k = 0; k < solution->m; k++)
        for (int i = solution->starts[k]; i < solution->starts[k + 1]; i++)
            owners[solution->stops[i]] = fmc_problem_is_depot(problem, solution->stops[i]) ? -1 : k;
    return owners;
}

static gboolean check_tour(const FmcSolution *solution, const FmcProblem *problem, int k,
                           guint8 *visited, GError **error)
{
    int first = solution->starts[k];
    int end = solution->starts[k + 1];
    int depot = fmc_problem_depot_of(problem, k);
    if (depot != FMC_NO_POINT) {
        if (first == end || solution->stops[first] != depot) {
            g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                        _("Tour %d does not start at the depot, point %d"), k + 1, depot + 1);
            return FALSE;
        }
        first++;
    }
    for (int i = first; i < end; i++) {
        int point = solution->stops[i];
        if (visited[point]) {
            g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                        _("Point %d is visited again in tour %d"), point + 1, k + 1);
            return FALSE;
        }
        visited[point] = TRUE;
    }
    int size = end - first;
    if (size < problem->min_points || size > problem->max_points[k]) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                    ngettext("Tour %d visits %d point, but must visit from %d to %d",
                             "Tour %d visits %d points, but must visit from %d to %d", size),
                    k + 1, size, problem->min_points, problem->max_points[k]);
        return FALSE;
    }
    return TRUE;
}

gboolean fmc_solution_check(const FmcSolution *solution, const FmcProblem *problem, GError **error)
{
    g_return_val_if_fail(solution->m == problem->m, FALSE);
    g_autofree guint8 *visited = g_new0(guint8, problem->n);
    for (int point = 0; point < problem->n; point++)
        visited[point] = fmc_problem_is_depot(problem, point);

    for (int k = 0; k < solution->m; k++)
        if (!check_tour(solution, problem, k, visited, error))
            return FALSE;
    for (int point = 0; point < problem->n; point++) {
        if (!visited[point]) {
            g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT, _("Point %d is in no tour"), point + 1);
            return FALSE;
        }
    }
    return TRUE;
}
