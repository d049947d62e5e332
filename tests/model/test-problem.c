#include "support/fixtures.h"

static void test_defaults(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(10, 1);
    g_autoptr(FmcProblem) problem = fixture_problem(points, "");
    g_assert_cmpint(problem->m, ==, 1);
    g_assert_cmpint(fmc_problem_shared_depot(problem), ==, FMC_NO_POINT);
    g_assert_cmpint(problem->min_points, ==, 1);
    g_assert_cmpint(problem->max_points[0], ==, 10);
    g_assert_false(problem->rounded);
}

static void test_depot_and_limits(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(10, 1);
    points->names[6] = g_strdup("Lviv");
    g_autoptr(FmcProblem) problem =
        fixture_problem(points, "salesmen=3 depot=Lviv max-points=2,50,4");
    const int limits[] = {2, 9, 4};
    g_assert_cmpint(fmc_problem_shared_depot(problem), ==, 6);
    g_assert_cmpint(fmc_problem_visits(problem), ==, 9);
    g_assert_cmpmem(problem->max_points, sizeof limits, limits, sizeof limits);
}

static void test_rounding(void)
{
    g_autoptr(FmcPoints) points = fmc_points_new(2, FMC_METRIC_EUC_2D);
    points->xy[1].x = 1.25;
    g_autoptr(FmcProblem) by_file = fixture_problem(points, "");
    g_autoptr(FmcProblem) real = fixture_problem(points, "distance=real");
    g_assert_cmpfloat(fmc_problem_distance(by_file, 0, 1), ==, 1);
    g_assert_cmpfloat(fmc_problem_distance(real, 0, 1), ==, 1.25);
}

static void test_refusals_give_the_arithmetic(void)
{
    const char *const cases[][2] = {
        {"salesmen=5 depot=1 max-points=10", "5 tours of at most 10 cannot cover 75 points"},
        {"salesmen=77", "need 77 points, and there are only 76"},
        {"salesmen=38 min-points=2 depot=1", "only 75 besides the depot"},
        {"salesmen=3 max-points=40,40", "one for each salesman (3), but has 2"},
        {"salesmen=2 min-points=9 max-points=70,8", "at least 9 points and at most 8"},
        {"salesmen=1000000 min-points=1000000", "need 1000000000000 points"},
        {"depot=77", "depot: "},
    };
    g_autoptr(FmcPoints) points = fixture_random_points(76, 1);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(FmcSettings) settings = fixture_settings("%s", cases[i][0]);
        g_autoptr(GError) error = NULL;
        g_assert_null(fmc_problem_new(points, settings, &error));
        g_assert_nonnull(strstr(error->message, cases[i][1]));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/problem/defaults", test_defaults);
    g_test_add_func("/problem/depot-and-limits", test_depot_and_limits);
    g_test_add_func("/problem/rounding", test_rounding);
    g_test_add_func("/problem/refusals-give-the-arithmetic", test_refusals_give_the_arithmetic);
    return g_test_run();
}
