/* The exact solver against brute force. */
#include "colony/cases.h"
#include "proof/bounds.h"
#include "support/small-problems.h"

#include <math.h>

static void test_equals_brute_force(void)
{
    for (int number = 0; number < 600; number++) {
        g_autoptr(Harness) exact = case_exact(number, 7);
        FmcObjective objective = exact->problem->objective;
        g_autoptr(FmcSolution) expected = fixture_brute_force(exact->problem);
        const FmcSolution *best = harness_run(exact, 1);
        g_assert_true(exact->last.optimal);
        assert_near(fmc_solution_value(best, objective), fmc_solution_value(expected, objective),
                    1e-12);
    }
}

static void test_every_kind_equals_brute_force(void)
{
    for (FmcFeatures features = 0; features <= FMC_FEATURE_ALL; features++) {
        for (int seed = 0; seed < 30; seed++) {
            g_autoptr(FmcSettings) settings = NULL;
            g_autoptr(FmcProblem) problem = fixture_small_problem(features, seed, &settings);
            g_assert_true(fmc_settings_set(settings, "algorithm", "exact", NULL));
            g_autoptr(FmcPlan) plan = fmc_plan_new(problem->points, settings, NULL);
            gpointer exact = plan->colony->create(plan->problem, plan->settings, NULL);
            FmcIteration result;
            g_assert_true(plan->colony->iterate(exact, &result, NULL) && result.optimal);
            assert_valid(result.best, problem);
            g_autoptr(FmcSolution) expected = fixture_brute_force(problem);
            assert_near(fmc_solution_value(result.best, problem->objective),
                        fmc_solution_value(expected, problem->objective), 1e-12);
            plan->colony->destroy(exact);
        }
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
    g_test_add_func("/exact/every-kind-equals-brute-force", test_every_kind_equals_brute_force);
    g_test_add_func("/exact/sixteen-points", test_sixteen_points);
    return g_test_run();
}
