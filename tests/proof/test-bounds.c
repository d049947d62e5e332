/* The lower bound against the optimum. */
#include "colony/cases.h"
#include "proof/bounds.h"
#include "proof/bounds/parts.h"
#include "support/small-problems.h"

static void test_bound_never_exceeds_exact(void)
{
    for (int number = 0; number < 2500; number++) {
        g_autoptr(Harness) exact = case_exact(number, 10);
        const FmcProblem *problem = exact->problem;
        const FmcSolution *best = harness_run(exact, 1);
        double bound = fmc_lower_bound(problem, NULL);
        g_assert_cmpfloat(bound, >=, 0);
        g_assert_cmpfloat(bound, <=, fmc_solution_value(best, problem->objective));
        g_assert_cmpfloat(fmc_lower_bound(problem, &(FmcStop){.deadline = 1}), <=, bound);
        /* The part for large sets, which so few points would never reach. */
        g_assert_cmpfloat(fmc_bound_by_neighbours(problem, NULL), <=, best->total);
    }
}

static void test_bound_holds_for_every_kind(void)
{
    for (FmcFeatures features = 0; features <= FMC_FEATURE_ALL; features++) {
        const int seeds = 100;
        double shares = 0;
        for (int seed = 0; seed < seeds; seed++) {
            g_autoptr(FmcProblem) problem = fixture_small_problem(features, seed, NULL);
            double optimum = 0;
            g_assert_true(fmc_optimum(problem, &optimum, NULL));
            double bound = fmc_lower_bound(problem, NULL);
            g_assert_cmpfloat(bound, <=, optimum);
            shares += optimum > 0 ? bound / optimum : 1;
            if (problem->objective == FMC_OBJECTIVE_TOTAL)
                g_assert_cmpfloat(fmc_bound_by_neighbours(problem, NULL), <=, optimum);
        }
        g_assert_cmpfloat(shares / seeds, >, 0.7);
    }
}

static double bound_for(FmcPoints *points, const char *settings)
{
    g_autoptr(FmcProblem) problem = fixture_problem(points, settings);
    return fmc_lower_bound(problem, NULL);
}

static void test_bound_is_tight(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(13, 8);
    const char *const settings[] = {"objective=total", "objective=total depot=1 salesmen=3",
                                    "objective=longest depot=1 salesmen=8"};
    for (gsize i = 0; i < G_N_ELEMENTS(settings); i++) {
        g_autoptr(Harness) exact =
            harness_new(points, "algorithm=exact salesmen=1 %s", settings[i]);
        double optimum = fmc_solution_value(harness_run(exact, 1), exact->problem->objective);
        g_assert_cmpfloat(fmc_lower_bound(exact->problem, NULL), >, 0.98 * optimum);
    }
}

/* A grid with an even side has a tour of unit steps. */
static void test_bound_on_many_points(void)
{
    enum {
        SIDE = 100
    };
    g_autoptr(FmcPoints) grid = fmc_points_new(SIDE * SIDE, FMC_METRIC_EUCLIDEAN);
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++)
            grid->xy[y * SIDE + x] = (FmcXY){x, y};
    double total = bound_for(grid, "objective=total");
    g_assert_true(total <= SIDE * SIDE && total > 0.999 * SIDE * SIDE);
    double farthest = bound_for(grid, "depot=1 salesmen=500");
    g_assert_cmpfloat(farthest, <=, 2 * (SIDE - 1) * G_SQRT2);
    assert_near(farthest, 2 * (SIDE - 1) * G_SQRT2, 1e-6);
}

/* Steps of 0.2 and of 0.4 round to nothing, so this line can be toured for free, however long. */
static void test_bound_allows_for_rounding(void)
{
    for (int n = 50; n <= 5000; n *= 100) {
        g_autoptr(FmcPoints) line = fmc_points_new(n, FMC_METRIC_EUC_2D);
        for (int i = 0; i < n; i++)
            line->xy[i].x = 0.2 * i;
        g_assert_cmpfloat(bound_for(line, "depot=1"), ==, 0);
        g_assert_cmpfloat(bound_for(line, "depot=none"), ==, 0);
        assert_near(bound_for(line, "depot=1 distance=real"), 0.4 * (n - 1), 1e-6);
        assert_near(bound_for(line, "depot=1 distance=real ends=open speed=30"), 0.4 * (n - 1),
                    1e-6);
        assert_near(bound_for(line, "depot=1 ends=open work=0.5"), 0.5 * (n - 1), 1e-6);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bound/never-exceeds-exact", test_bound_never_exceeds_exact);
    g_test_add_func("/bound/holds-for-every-kind", test_bound_holds_for_every_kind);
    g_test_add_func("/bound/is-tight", test_bound_is_tight);
    g_test_add_func("/bound/on-many-points", test_bound_on_many_points);
    g_test_add_func("/bound/allows-for-rounding", test_bound_allows_for_rounding);
    return g_test_run();
}
