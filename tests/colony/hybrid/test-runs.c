#include "colony/draw.h"
#include "proof/bounds.h"
#include "support/small-problems.h"

#include <math.h>

static double best_value(const Harness *trial)
{
    return fmc_solution_value(trial->last.best, trial->problem->objective);
}

static void test_any_problem_at_slider_ends(void)
{
    static const char *const sliders[] = {
        "ants=60",
        "ants=1",
        "ants=60 alpha=0 beta=0 evaporation=0 polish=none",
        "ants=60 alpha=20 beta=20 evaporation=1 polish=2opt",
        "ants=60 alpha=20 beta=0 evaporation=1",
    };
    FmcRandom random = fmc_random_new(1, 0);
    for (gsize i = 0; i < 250; i++) {
        g_autofree char *settings =
            g_strconcat("threads=1 ", sliders[i % G_N_ELEMENTS(sliders)], NULL);
        g_autoptr(Harness) trial = draw_hybrid(&random, 60, settings);
        harness_run(trial, 1);
        g_assert_cmpint(trial->last.solutions, ==,
                        fmc_settings_get_int(trial->plan->settings, FMC_SETTING_ANTS));
        harness_run(trial, 11);
    }
}

static void test_most_ants(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(12, 1);
    g_autoptr(Harness) trial = harness_new(points, "algorithm=hybrid teams=2 ants=10000");
    harness_run(trial, 1);
    g_assert_cmpint(trial->last.solutions, ==, 10000);
}

typedef enum {
    ONE_SPOT,
    THREE_SPOTS,
    LINE,
    TINY,
    HUGE_SPREAD,
    FAR_OUTLIER,
    ODDITY_COUNT,
} Oddity;

static FmcXY distort(FmcXY at, int point, Oddity oddity)
{
    switch (oddity) {
    case ONE_SPOT:
        return (FmcXY){7, 7};
    case THREE_SPOTS:
        return (FmcXY){point % 3, 0};
    case LINE:
        return (FmcXY){at.x, 2 * at.x};
    case TINY:
        return (FmcXY){at.x * 1e-160, at.y * 1e-160};
    case HUGE_SPREAD:
        return (FmcXY){at.x * 1e98, at.y * 1e98};
    default:
        return point == 1 ? (FmcXY){1e12, 1e12} : (FmcXY){at.x * 1e-9, at.y * 1e-9};
    }
}

static void test_degenerate_points(void)
{
    static const struct {
        int n;
        const char *settings;
    } problems[] = {
        {1, "salesmen=1"},
        {2, "salesmen=1"},
        {2, "salesmen=2"},
        {2, "salesmen=1 depot=1"},
        {40, "salesmen=40"},
        {40, "salesmen=39 depot=1"},
        {40, "salesmen=3"},
        {40, "salesmen=3 depot=1 objective=norm"},
        {40, "salesmen=3 depot=2 objective=total"},
        {2100, "salesmen=7 min-points=290 ants=20"},
        {2100, "salesmen=7 depot=1 ants=20"},
        {2100, "salesmen=3 max-points=100,1900,100 ants=20"},
        {2100, "salesmen=3 depot=1 max-points=700 ants=20"},
    };
    for (Oddity oddity = 0; oddity < ODDITY_COUNT; oddity++) {
        for (gsize i = 0; i < G_N_ELEMENTS(problems); i++) {
            g_autoptr(FmcPoints) points = fixture_random_points(problems[i].n, 1);
            for (int point = 0; point < points->n; point++)
                points->xy[point] = distort(points->xy[point], point, oddity);
            g_autoptr(Harness) trial =
                harness_new(points, "algorithm=hybrid %s", problems[i].settings);
            harness_run(trial, 3);
            double entropy = trial->colony->entropy(trial->state);
            g_assert_true(entropy >= 0 && entropy <= 1);
        }
    }
}

static void test_threads_and_limits_change_nothing(void)
{
    for (int seed = 0; seed < 6; seed++) {
        FmcRandom first = fmc_random_new(seed, 1);
        FmcRandom second = first;
        g_autoptr(Harness) one = draw_hybrid(&first, 80, "threads=1 ants=301");
        g_autoptr(Harness) many =
            draw_hybrid(&second, 80, "threads=7 ants=301 iterations=30 time=900");
        for (int i = 0; i < 30; i++) {
            harness_run(one, 1);
            harness_run(many, 1);
            g_assert_true(same_tours(one->last.iteration_best, many->last.iteration_best));
            g_assert_cmpfloat(one->last.mean, ==, many->last.mean);
        }
    }
}

static void assert_reaches(Harness *trial, double optimum)
{
    int patience = 400;
    do
        harness_run(trial, 1);
    while (best_value(trial) > optimum * (1 + 1e-9) && --patience > 0);
    g_assert_cmpfloat_with_epsilon(best_value(trial), optimum, 1e-9 * (1 + optimum));
}

static void test_finds_the_optimum(void)
{
    FmcRandom random = fmc_random_new(3, 0);
    int compared = 0;
    for (int i = 0; i < 200; i++) {
        g_autoptr(Harness) trial = draw_hybrid(&random, 12, "threads=1");
        double optimum;
        if (trial->problem->features == 0 && fmc_optimum(trial->problem, &optimum, NULL)) {
            assert_reaches(trial, optimum);
            compared++;
        }
    }
    g_assert_cmpint(compared, >, 80);
}

static void test_equals_brute_force(void)
{
    for (FmcFeatures features = 0; features <= FMC_FEATURE_ALL; features++) {
        for (int seed = 0; seed < 12; seed++) {
            g_autoptr(FmcSettings) settings = NULL;
            g_autoptr(FmcProblem) problem = fixture_small_problem(features, seed, &settings);
            g_autoptr(FmcSolution) optimal = fixture_brute_force(problem);
            g_autoptr(GString) text = g_string_new("algorithm=hybrid threads=1 ants=100");
            for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
                if (fmc_settings_has(settings, id))
                    g_string_append_printf(text, " %s=%s", fmc_setting_spec(id)->name,
                                           fmc_settings_get_text(settings, id));
            g_autoptr(Harness) trial = harness_new(problem->points, "%s", text->str);
            assert_reaches(trial, fmc_solution_value(optimal, problem->objective));
        }
    }
}

/* Every tour through a k × k grid of even k has k² unit edges at best, and so has each quarter. */
static void test_solves_a_grid(void)
{
    const int side = 12;
    g_autoptr(FmcPoints) points = fmc_points_new(side * side, FMC_METRIC_EUCLIDEAN);
    for (int point = 0; point < points->n; point++)
        points->xy[point] = (FmcXY){point % side, floor((double)point / side)};
    g_autoptr(Harness) trial = harness_new(points, "algorithm=hybrid teams=2 salesmen=4");
    harness_run(trial, 150);
    g_assert_cmpfloat_with_epsilon(best_value(trial), points->n / 4.0, 1e-9);
}

/* Large enough for portions of first polish, several waves, and tours too long to turn round. */
static void test_large_set(void)
{
    const int n = 20000;
    g_autoptr(FmcPoints) points = fixture_random_points(n, 1);
    g_autoptr(Harness) trial = harness_new(points, "algorithm=hybrid teams=2 salesmen=2 ants=100");
    harness_run(trial, 8);
    g_assert_cmpfloat(best_value(trial), <, 1.10 * 0.7124 * sqrt(n) * 100 / 2);
}

/* Shared by count, the sparse side's tours would be several times the dense side's. */
static void test_uneven_set_starts_even(void)
{
    static const char *const depots[] = {"none", "1"};
    g_autoptr(FmcPoints) points = fixture_random_points(8000, 1);
    for (int point = 0; point < points->n; point++)
        if (point % 2 == 1)
            points->xy[point] = (FmcXY){points->xy[point].x / 10, points->xy[point].y / 10};
    points->xy[0] = (FmcXY){50, 50};
    for (gsize i = 0; i < G_N_ELEMENTS(depots); i++) {
        g_autoptr(Harness) trial =
            harness_new(points, "algorithm=hybrid teams=2 salesmen=8 ants=2 depot=%s", depots[i]);
        harness_run(trial, 2);
        g_assert_cmpfloat(trial->last.best->longest, <, 1.25 * trial->last.best->total / 8);
    }
}

static void test_stopped(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(300, 1);
    g_autoptr(Harness) trial = harness_new(points, "algorithm=hybrid");
    const FmcColonyClass *class = trial->colony;
    const FmcStop overdue = {.deadline = 1};
    g_assert_null(class->create(trial->problem, trial->plan->settings, &overdue));
    g_assert_false(class->iterate(trial->state, &trial->last, &overdue));
    g_assert_cmpint(trial->last.solutions, ==, 0);
    assert_valid(trial->last.best, trial->problem);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hybrid/valid/any-problem", test_any_problem_at_slider_ends);
    g_test_add_func("/hybrid/valid/most-ants", test_most_ants);
    g_test_add_func("/hybrid/valid/degenerate", test_degenerate_points);
    g_test_add_func("/hybrid/repeatable", test_threads_and_limits_change_nothing);
    g_test_add_func("/hybrid/good/optimum", test_finds_the_optimum);
    g_test_add_func("/hybrid/good/brute-force", test_equals_brute_force);
    g_test_add_func("/hybrid/good/grid", test_solves_a_grid);
    g_test_add_func("/hybrid/good/large", test_large_set);
    g_test_add_func("/hybrid/good/uneven", test_uneven_set_starts_even);
    g_test_add_func("/hybrid/stopped", test_stopped);
    return g_test_run();
}
