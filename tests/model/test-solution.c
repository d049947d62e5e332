#include "model/solution.h"
#include "support/fixtures.h"

/* On a line, a tour is twice as long as the stretch that it covers. */
static FmcProblem *line_problem(const char *settings)
{
    const double xy[] = {0, 0, 1, 0, 3, 0, 6, 0, 10, 0};
    g_autoptr(FmcPoints) points = fmc_points_new_plane(xy, 5, NULL);
    return fixture_problem(points, settings);
}

static FmcSolution *split_after(const FmcProblem *problem, int count)
{
    return fmc_solution_new(problem, (int[]){0, 1, 2, 3, 4}, (int[]){0, count, 5}, FALSE);
}

static void test_measures(void)
{
    g_autoptr(FmcProblem) problem = line_problem("salesmen=2");
    g_autoptr(FmcSolution) solution = split_after(problem, 3);
    g_assert_cmpfloat(fmc_solution_get_tour_length(solution, 0), ==, 6);
    g_assert_cmpfloat(fmc_solution_value(solution, FMC_OBJECTIVE_LONGEST), ==, 8);
    g_assert_cmpfloat(fmc_solution_value(solution, FMC_OBJECTIVE_TOTAL), ==, 14);
    g_assert_cmpfloat(fmc_solution_value(solution, FMC_OBJECTIVE_NORM), ==, 10);
    g_assert_cmpint(fmc_solution_longest_tour(solution), ==, 1);

    int size = 0;
    g_assert_cmpint(fmc_solution_get_tour(solution, 1, &size)[0], ==, 3);
    g_assert_cmpint(size, ==, 2);
}

static void test_better_depends_on_the_objective(void)
{
    g_autoptr(FmcProblem) problem = line_problem("salesmen=2");
    g_autoptr(FmcSolution) even = split_after(problem, 3);
    g_autoptr(FmcSolution) lopsided = split_after(problem, 4);
    g_assert_cmpfloat(lopsided->lengths[1], ==, 0);
    g_assert_true(fmc_solution_is_better(even, lopsided, FMC_OBJECTIVE_LONGEST));
    g_assert_true(fmc_solution_is_better(lopsided, even, FMC_OBJECTIVE_TOTAL));
    g_assert_false(fmc_solution_is_better(even, even, FMC_OBJECTIVE_NORM));
    g_assert_true(fmc_solution_is_better(even, NULL, FMC_OBJECTIVE_NORM));
}

static void test_owners(void)
{
    g_autoptr(FmcProblem) problem = line_problem("salesmen=2 depot=3");
    g_autoptr(FmcSolution) solution =
        fmc_solution_new(problem, (int[]){2, 4, 0, 2, 1, 3}, (int[]){0, 3, 6}, FALSE);
    g_autofree int *owners = fmc_solution_dup_owners(solution, problem);
    const int expected[] = {0, 1, -1, 1, 0};
    g_assert_true(fmc_solution_check(solution, problem, NULL));
    g_assert_cmpmem(owners, sizeof expected, expected, sizeof expected);
}

static void test_check_names_the_fault(void)
{
    const struct {
        int stops[6], starts[3];
        const char *message;
    } cases[] = {
        {{0, 1, 2, 3, 0, 4}, {0, 3, 6}, "Tour 2 does not start at the depot, point 1"},
        {{0, 1, 2, 0, 2, 4}, {0, 3, 6}, "Point 3 is visited again in tour 2"},
        {{0, 1, 2, 0, 4}, {0, 3, 5}, "Point 4 is in no tour"},
        {{0, 1, 2, 3, 0, 4}, {0, 4, 6}, "Tour 1 visits 3 points, but must visit from 1 to 2"},
        {{0, 0, 1, 2, 3, 4}, {0, 1, 6}, "Tour 1 visits 0 points, but must visit from 1 to 2"},
    };
    g_autoptr(FmcProblem) problem = line_problem("salesmen=2 depot=1 max-points=2");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(FmcSolution) solution =
            fmc_solution_new(problem, cases[i].stops, cases[i].starts, FALSE);
        g_autoptr(GError) error = NULL;
        g_assert_false(fmc_solution_check(solution, problem, &error));
        g_assert_cmpstr(error->message, ==, cases[i].message);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/solution/measures", test_measures);
    g_test_add_func("/solution/better-depends-on-objective", test_better_depends_on_the_objective);
    g_test_add_func("/solution/owners", test_owners);
    g_test_add_func("/solution/check-names-the-fault", test_check_names_the_fault);
    return g_test_run();
}
