/* The exact solver against brute force. */
#include "colony/cases.h"
#include "proof/bounds.h"

#include <math.h>

typedef struct {
    const FmcProblem *problem;
    int stops[32], starts[17];
    FmcSolution *best;
} Search;

/* Tries every way to go on from tour k, which so far ends before `end`. */
static void try_all(Search *search, int k, int end, guint left)
{
    const FmcProblem *problem = search->problem;
    gboolean has_depot = fmc_problem_has_depots(problem);
    int size = end - search->starts[k] - has_depot;
    for (int point = 0; point < problem->n && size < problem->max_points[k]; point++) {
        search->stops[end] = point;
        if (left >> point & 1)
            try_all(search, k, end + 1, left & ~(1U << point));
    }
    if (size < problem->min_points)
        return;
    search->starts[k + 1] = end;
    search->stops[end] = fmc_problem_shared_depot(problem);
    if (k + 1 < problem->m) {
        try_all(search, k + 1, end + has_depot, left);
    } else if (left == 0) {
        g_autoptr(FmcSolution) found =
            fmc_solution_new(problem, search->stops, search->starts, FALSE);
        if (fmc_solution_is_better(found, search->best, problem->objective)) {
            g_clear_pointer(&search->best, fmc_solution_unref);
            search->best = g_steal_pointer(&found);
        }
    }
}

static FmcSolution *brute_force(const FmcProblem *problem)
{
    gboolean has_depot = fmc_problem_has_depots(problem);
    Search search = {problem, {fmc_problem_shared_depot(problem)}};
    try_all(&search, 0, has_depot,
            (1U << problem->n) - 1 - (has_depot ? 1U << fmc_problem_shared_depot(problem) : 0));
    return search.best;
}

static Harness *random_exact(int number, int most_points)
{
    FmcRandom random = fmc_random_new(number, 1);
    int n = 1 + fmc_random_below(&random, most_points);
    g_autoptr(FmcPoints) points = case_points(number % SHAPE_COUNT, n, &random);
    g_autofree char *problem = case_problem(fmc_colony_find("exact", NULL), n, &random);
    return harness_new(points, "algorithm=exact %s", problem);
}

static void test_equals_brute_force(void)
{
    for (int number = 0; number < 600; number++) {
        g_autoptr(Harness) exact = random_exact(number, 7);
        FmcObjective objective = exact->problem->objective;
        g_autoptr(FmcSolution) expected = brute_force(exact->problem);
        const FmcSolution *best = harness_run(exact, 1);
        g_assert_true(exact->last.optimal);
        assert_near(fmc_solution_value(best, objective), fmc_solution_value(expected, objective),
                    1e-12);
    }
}

/* Four 3 × 4 rectangles far apart. */
static void test_sixteen_points(void)
{
    FmcXY xy[17] = {0};
    for (int i = 0; i < 16; i++)
        xy[i] = (FmcXY){100 * (i % 4) + 3 * (i >> 2 & 1), 4 * (i >> 3)};
    g_autoptr(FmcPoints) points = points_at(xy, 16);
    g_autoptr(Harness) exact = harness_new(points, "algorithm=exact salesmen=4");
    assert_near(harness_run(exact, 1)->total, 4 * 14.0, 1e-12);

    double optimum = 0;
    g_assert_true(fmc_optimum(exact->problem, &optimum, NULL));
    assert_near(optimum, 14.0, 1e-12);
    g_assert_false(fmc_optimum(exact->problem, &optimum, &(FmcStop){.deadline = 1}));
    g_autoptr(FmcPoints) more = points_at(xy, 17);
    g_autoptr(FmcProblem) too_large = fixture_problem(more, "");
    g_assert_false(fmc_optimum(too_large, &optimum, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/exact/equals-brute-force", test_equals_brute_force);
    g_test_add_func("/exact/sixteen-points", test_sixteen_points);
    return g_test_run();
}
