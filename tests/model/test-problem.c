#include "model/depots.h"
#include "model/edges.h"
#include "support/fixtures.h"
#include "support/small-problems.h"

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
        {"depots=1,77", "depots: There is no point “77”"},
        {"depots=1,2 salesmen=3", "each salesman (3), but has 2"},
        {"depots=1,2 depot=1", "not both"},
        {"depots=1,2 min-points=38", "only 74 besides the depots"},
    };
    g_autoptr(FmcPoints) points = fixture_random_points(76, 1);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(FmcSettings) settings = fixture_settings("%s", cases[i][0]);
        g_autoptr(GError) error = NULL;
        g_assert_null(fmc_problem_new(points, settings, &error));
        g_assert_nonnull(strstr(error->message, cases[i][1]));
    }
}

/* Points at x = 0, 10, 20 and so on. */
static FmcPoints *on_a_line(int n)
{
    FmcPoints *points = fmc_points_new(n, FMC_METRIC_EUCLIDEAN);
    for (int i = 0; i < n; i++)
        points->xy[i].x = 10 * i;
    return points;
}

static void test_lengths(void)
{
    const struct {
        const char *settings;
        double length;
    } cases[] = {
        {"", 60},
        {"ends=open", 30},
        {"work=5", 75},
        {"work=5 depot=1", 70},
        {"work=5 depot=1 ends=open speed=30", 70},
    };
    g_autoptr(FmcPoints) points = on_a_line(4);
    const int stops[] = {0, 1, 3};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(FmcProblem) problem = fixture_problem(points, cases[i].settings);
        g_assert_cmpfloat(fmc_problem_tour_length(problem, stops, 3), ==, cases[i].length);
        double by_edges = fmc_problem_cost(problem, 0, 1) + fmc_problem_cost(problem, 1, 3) +
                          fmc_problem_closing_cost(problem, 3, 0);
        g_assert_cmpfloat(by_edges, ==, cases[i].length);
    }
}

static void test_speed_and_units(void)
{
    g_autoptr(FmcPoints) points = fmc_points_new(2, FMC_METRIC_MATRIX);
    points->matrix[1] = points->matrix[2] = 1500;
    points->unit = FMC_UNIT_METRES;
    g_autoptr(FmcProblem) problem = fixture_problem(points, "speed=45");
    g_assert_cmpint(problem->unit, ==, FMC_UNIT_MINUTES);
    g_assert_cmpfloat_with_epsilon(fmc_problem_distance(problem, 0, 1), 2, 1e-12);

    points->unit = FMC_UNIT_SECONDS;
    g_autoptr(FmcSettings) settings = fixture_settings("speed=45");
    g_autoptr(GError) error = NULL;
    g_assert_null(fmc_problem_new(points, settings, &error));
    g_assert_nonnull(strstr(error->message, "travel times"));
}

static void test_several_depots(void)
{
    g_autoptr(FmcPoints) points = on_a_line(8);
    points->names[6] = g_strdup("Paris,Texas");
    g_autoptr(FmcProblem) problem = fixture_problem(points, "depots=2,Paris,Texas,2");
    g_assert_cmpint(problem->m, ==, 3);
    g_assert_cmpint(problem->features, ==, FMC_FEATURE_DEPOTS);
    g_assert_cmpint(fmc_problem_depot_of(problem, 1), ==, 6);
    g_assert_cmpint(fmc_problem_shared_depot(problem), ==, FMC_NO_POINT);
    g_assert_cmpint(fmc_problem_visits(problem), ==, 6);

    g_autoptr(FmcProblem) plain = fixture_problem(points, "depots=2,2");
    g_assert_cmpint(plain->features, ==, 0);
    g_assert_cmpint(plain->m, ==, 2);
    g_assert_cmpint(fmc_problem_shared_depot(plain), ==, 1);
}

static void test_depots_of_the_file(void)
{
    const char *const cases[][2] = {
        {"", "5,5,8"}, {"salesmen=2", "5,8"}, {"salesmen=4", "5,5,8,5"}, {"salesmen=1", NULL}};
    g_autoptr(FmcPoints) points = on_a_line(8);
    fmc_points_set_depots(points, (int[]){4, 4, 7}, 3);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(FmcSettings) settings = fixture_settings("%s", cases[i][0]);
        g_assert_cmpint(fmc_depots_default_to_file(settings, points, NULL), ==, !!cases[i][1]);
        g_assert_cmpstr(fmc_settings_get_text(settings, FMC_SETTING_DEPOTS), ==, cases[i][1]);
    }
}

static void test_brute_force(void)
{
    g_autoptr(FmcPoints) points = on_a_line(6);
    g_autoptr(FmcProblem) problem = fixture_problem(points, "depots=1,6 ends=open work=1");
    g_autoptr(FmcSolution) best = fixture_brute_force(problem);
    const int stops[] = {0, 1, 2, 5, 4, 3};
    g_assert_cmpmem(best->stops, sizeof stops, stops, sizeof stops);
    g_assert_cmpfloat(best->longest, ==, 22);
}

static void test_edges_add_up_in_every_combination(void)
{
    for (FmcFeatures features = 0; features <= FMC_FEATURE_ALL; features++) {
        for (guint64 seed = 0; seed < 10; seed++) {
            g_autoptr(FmcProblem) problem = fixture_small_problem(features, seed, NULL);
            g_autoptr(FmcSolution) best = fixture_brute_force(problem);
            g_assert_true(fmc_solution_check(best, problem, NULL));
            double total = fmc_problem_tour_work(problem, best->stops, fmc_problem_stops(problem));
            for (FmcEdge edge = {0}; fmc_next_edge(best, &edge);)
                total += fmc_problem_distance(problem, edge.a, edge.b);
            g_assert_cmpfloat_with_epsilon(total, best->total, 1e-9);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/problem/defaults", test_defaults);
    g_test_add_func("/problem/depot-and-limits", test_depot_and_limits);
    g_test_add_func("/problem/rounding", test_rounding);
    g_test_add_func("/problem/refusals-give-the-arithmetic", test_refusals_give_the_arithmetic);
    g_test_add_func("/problem/lengths", test_lengths);
    g_test_add_func("/problem/speed-and-units", test_speed_and_units);
    g_test_add_func("/problem/several-depots", test_several_depots);
    g_test_add_func("/problem/depots-of-the-file", test_depots_of_the_file);
    g_test_add_func("/problem/brute-force", test_brute_force);
    g_test_add_func("/problem/edges-add-up", test_edges_add_up_in_every_combination);
    return g_test_run();
}
