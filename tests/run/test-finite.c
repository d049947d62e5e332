/* No number that is not finite reaches a search, and none comes out of one. */
#include "colony/registry.h"
#include "model/edit.h"
#include "run/run.h"
#include "support/fixtures.h"

#include <formicary/distances.h>
#include <math.h>
#include <string.h>

static const double unfit[] = {NAN, INFINITY, -INFINITY, 2 * FMC_MAX_COORDINATE};

static void assert_refused(gconstpointer result, GError **error, const char *words)
{
    g_assert_null(result);
    g_assert_error(*error, FMC_ERROR, FMC_ERROR_INPUT);
    if (!strstr((*error)->message, words))
        g_error("“%s” lacks “%s”", (*error)->message, words);
    g_clear_error(error);
}

static void assert_no_colony_takes(FmcPoints *points, const char *words)
{
    GError *error = NULL;
    for (int i = 0; i < fmc_colony_count(); i++) {
        g_autoptr(FmcSettings) settings =
            fixture_settings("algorithm=%s salesmen=1", fmc_colony_at(i)->name);
        assert_refused(fmc_plan_new(points, settings, &error), &error, words);
    }
}

/* These points are filled in as a reader or the roads would, with no check of their own. */
static void test_problem_refuses_any_points(gconstpointer data)
{
    double number = *(const double *)data;
    g_autoptr(FmcPoints) plane = fixture_random_points(5, 1);
    plane->xy[4].y = number;
    plane->names[4] = g_strdup("Lviv");
    assert_no_colony_takes(plane, "Point Lviv has a coordinate");

    g_autoptr(FmcPoints) table = fmc_points_new(3, FMC_METRIC_MATRIX);
    table->matrix[2 * 3 + 1] = number;
    assert_no_colony_takes(table, "from 3 to 2");

    g_autoptr(FmcPoints) busy = fixture_random_points(2, 1);
    busy->work = g_memdup2((double[]){0, number}, 2 * sizeof(double));
    assert_no_colony_takes(busy, "work at point 2");
}

static void test_library_and_edits_refuse_at_once(gconstpointer data)
{
    double number = *(const double *)data;
    const double pairs[] = {0, 0, 1, number};
    GError *error = NULL;
    assert_refused(fmc_points_new_plane(pairs, 2, &error), &error, "Point 2");
    assert_refused(fmc_points_new_geographic(pairs, 2, &error), &error, "Point 2");
    assert_refused(fmc_points_new_matrix((double[]){0, number, number, 0}, 2, &error), &error, "2");

    g_autoptr(FmcPoints) points = fixture_random_points(4, 1);
    assert_refused(fmc_points_new_with_work(points, pairs, &error), &error, "point 4");
    assert_refused(fmc_points_add(points, (FmcXY){number, 0}, &error), &error, "Point 5");
    assert_refused(fmc_points_move(points, 1, (FmcXY){0, number}, &error), &error, "Point 2");
}

/* Each road is within the limit, but the way round that stands in for the missing one is not. */
static void test_long_detour_is_refused(void)
{
    const double far = FMC_MAX_COORDINATE;
    const double roads[] = {0, far, INFINITY, far, 0, far, INFINITY, far, 0};
    GError *error = NULL;
    g_autoptr(FmcPoints) points = fmc_points_new_matrix(roads, 3, &error);
    g_assert_no_error(error);
    assert_no_colony_takes(points, "from 1 to 3 is 2e+100");
}

static void test_settings_refuse(void)
{
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    const char *const texts[] = {"nan", "inf", "-inf", "1e999"};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_assert_false(fmc_settings_set(settings, "speed", texts[i], NULL));
        g_assert_false(fmc_settings_set(settings, "work", texts[i], NULL));
    }
    g_assert_false(fmc_settings_set(settings, "speed", "1e-300", NULL));
}

/* Returns whether the colony takes this problem. */
static gboolean check_stays_finite(FmcPoints *points, const FmcColonyClass *colony,
                                   const char *more)
{
    g_autoptr(FmcSettings) settings =
        fixture_settings("algorithm=%s salesmen=3 iterations=3 %s", colony->name, more);
    g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, NULL);
    if (!plan)
        return FALSE;
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    fmc_run_finish(run, NULL, NULL);
    g_autoptr(FmcSnapshot) end = fmc_run_snapshot(run);
    g_assert_true(fmc_solution_check(end->best, plan->problem, NULL));
    g_assert_true(isfinite(end->best->norm) && isfinite(end->lower_bound));
    g_assert_cmpfloat(end->best->total, >, FMC_MAX_COORDINATE);
    return TRUE;
}

static void test_largest_numbers_do_not_overflow(void)
{
    enum {
        N = 20
    };
    g_autoptr(FmcPoints) plane = fmc_points_new(N, FMC_METRIC_EUCLIDEAN);
    for (int i = 0; i < N; i++)
        plane->xy[i] = (FmcXY){FMC_MAX_COORDINATE * cos(i), FMC_MAX_COORDINATE * sin(i)};
    g_autoptr(FmcPoints) table = fmc_points_new(N, FMC_METRIC_MATRIX);
    table->work = g_new(double, N);
    for (int i = 0; i < N * N; i++)
        table->work[i % N] = table->matrix[i] = FMC_MAX_COORDINATE;
    for (int i = 0; i < N; i++)
        table->matrix[i * N + i] = 0;

    int tables_taken = 0;
    for (int i = 0; i < fmc_colony_count(); i++) {
        g_assert_true(check_stays_finite(plane, fmc_colony_at(i), ""));
        tables_taken += check_stays_finite(table, fmc_colony_at(i), "speed=0.001");
        tables_taken += check_stays_finite(table, fmc_colony_at(i), "speed=0.001 objective=norm");
    }
    g_assert_cmpint(tables_taken, >=, 4);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(unfit); i++) {
        g_autofree char *late = g_strdup_printf("/finite/problem-refuses/%g", unfit[i]);
        g_autofree char *early = g_strdup_printf("/finite/library-and-edits-refuse/%g", unfit[i]);
        g_test_add_data_func(late, &unfit[i], test_problem_refuses_any_points);
        g_test_add_data_func(early, &unfit[i], test_library_and_edits_refuse_at_once);
    }
    g_test_add_func("/finite/long-detour-is-refused", test_long_detour_is_refused);
    g_test_add_func("/finite/settings-refuse", test_settings_refuse);
    g_test_add_func("/finite/largest-do-not-overflow", test_largest_numbers_do_not_overflow);
    return g_test_run();
}
