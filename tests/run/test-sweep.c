#include "model/equality.h"
#include "run/runs.h"
#include "run/study/sweep.h"

#include <math.h>

static FmcSweep *make_sweep(FmcPoints *points, const char *settings, const char *varied, int seeds,
                            GError **error)
{
    FmcSweepAxis axes[FMC_SWEEP_AXES];
    g_auto(GStrv) texts = g_strsplit(varied, " ", -1);
    int count = 0;
    for (; texts[count]; count++)
        g_assert_true(fmc_sweep_axis_parse(&axes[count], texts[count], NULL));
    g_autoptr(FmcSettings) chosen = fixture_settings("%s", settings);
    return fmc_sweep_new(points, chosen, axes, count, seeds, error);
}

static void test_axis_values(void)
{
    FmcSweepAxis axis;
    g_assert_true(fmc_sweep_axis_parse(&axis, "evaporation=0.1:0.5:5", NULL));
    const double shares[] = {0.1, 0.2, 0.3, 0.4, 0.5};
    g_assert_cmpmem(axis.values, axis.count * sizeof(double), shares, sizeof shares);

    g_assert_true(fmc_sweep_axis_parse(&axis, "m=2:4:9", NULL));
    const double salesmen[] = {2, 3, 4};
    g_assert_cmpint(axis.setting, ==, FMC_SETTING_SALESMEN);
    g_assert_cmpmem(axis.values, axis.count * sizeof(double), salesmen, sizeof salesmen);
}

static void test_bad_axes(void)
{
    const char *const texts[] = {
        "",           "beta",         "beta=1:2",     "beta=1:2:3:4", "beta=1:2:x",
        "beta=1:2:0", "beta=1:2:101", "beta=3:1:2",   "beta=1:99:2",  "beta=nan:1:2",
        "bet=1:2:2",  "seed=1:5:5",   "polish=0:1:2", "m=1.5:3:2",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        FmcSweepAxis axis;
        g_autoptr(GError) error = NULL;
        g_assert_false(fmc_sweep_axis_parse(&axis, texts[i], &error));
        g_assert_error(error, FMC_ERROR, FMC_ERROR_SETTING);
    }
    g_assert_true(fmc_sweep_can_vary(fmc_colony_find("acs", NULL), FMC_SETTING_Q0));
    g_assert_false(fmc_sweep_can_vary(fmc_colony_find("jump", NULL), FMC_SETTING_Q0));
}

static void test_refuses_before_starting(void)
{
    const struct {
        const char *settings, *varied;
        int seeds;
        const char *cause;
    } cases[] = {
        {"algorithm=jump", "q0=0:1:3", 2, "these can: acs"},
        {"algorithm=jump", "m=1:11:2", 2, "only 10"},
        {"algorithm=jump", "beta=1:2:2 beta=3:4:2", 2, "two different"},
        {"algorithm=jump", "beta=1:2:2", 0, "seeds"},
        {"algorithm=jump", "beta=1:2:100 alpha=1:2:100", 11, "110000"},
        {"algorithm=jump iterations=0", "beta=1:2:2", 2, "at least 1"},
    };
    g_autoptr(FmcPoints) points = fixture_random_points(10, 1);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(
            make_sweep(points, cases[i].settings, cases[i].varied, cases[i].seeds, &error));
        g_assert_nonnull(strstr(error->message, cases[i].cause));
    }
}

static void test_each_result_equals_solve(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(20, 2);
    g_autoptr(FmcSweep) sweep =
        make_sweep(points, "algorithm=as iterations=6 threads=3", "m=2:4:3 beta=1:3:2", 3, NULL);
    g_autoptr(FmcSweepTable) table = fmc_sweep_run(sweep, NULL, NULL, NULL);
    g_assert_cmpint(fmc_sweep_runs_done(table), ==, 18);
    for (int i = 0; i < 6; i++) {
        const FmcSweepCell *cell = &table->cells[i];
        double sum = 0;
        for (int seed = 1; seed <= 3; seed++) {
            g_autofree char *settings =
                g_strdup_printf("algorithm=as iterations=6 salesmen=%d beta=%d seed=%d", 2 + i / 2,
                                1 + i % 2 * 2, seed);
            g_autoptr(FmcSnapshot) solved = finish_run(points, settings);
            g_assert_cmpfloat(cell->results[seed - 1], ==, solved->best->total);
            g_assert_true(
                fmc_settings_equal_but_for_run(table->cells[i].settings, solved->settings));
            sum += solved->best->total;
        }
        g_assert_cmpfloat_with_epsilon(cell->low + cell->median + cell->high, sum, 1e-9);
        g_assert_true(cell->low <= cell->median && cell->median <= cell->high);
        g_assert_cmpfloat(cell->best->total, ==, cell->low);
    }
}

typedef struct {
    FmcSweep *sweep;
    int tables, done;
    gboolean finished;
} Watch;

static void cancel_once_there_are_results(FmcSweepTable *table, gboolean finished, gpointer data)
{
    Watch *watch = data;
    int done = fmc_sweep_runs_done(table);
    g_assert_false(watch->finished);
    g_assert_true(watch->tables++ == 0 ? done == 0 : done >= watch->done);
    watch->done = done;
    watch->finished = finished;
    if (done > 0)
        fmc_sweep_cancel(watch->sweep);
}

static Watch start_long_sweep(FmcPoints *points)
{
    return (Watch){make_sweep(points, "algorithm=jump", "beta=1:5:100", FMC_SWEEP_MAX_SEEDS, NULL)};
}

static void test_cancel_keeps_results(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(20, 3);
    Watch watch = start_long_sweep(points);
    fmc_sweep_start(watch.sweep, cancel_once_there_are_results, &watch);
    while (!watch.finished)
        g_main_context_iteration(NULL, TRUE);
    g_assert_cmpint(watch.done, >, 0);
    g_assert_cmpint(watch.done, <, FMC_SWEEP_MAX_RUNS);
    fmc_sweep_free(watch.sweep);
}

static void test_nothing_comes_after_freeing(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(20, 4);
    Watch watch = start_long_sweep(points);
    fmc_sweep_start(watch.sweep, cancel_once_there_are_results, &watch);
    fmc_sweep_free(watch.sweep);
    idle_for(300);
    g_assert_cmpint(watch.tables, ==, 0);
}

static void test_noise(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(30, 5);
    g_autoptr(FmcSweep) sweep =
        make_sweep(points, "algorithm=as iterations=3", "beta=0:5:2", 3, NULL);
    g_autoptr(FmcSweepTable) table = fmc_sweep_run(sweep, NULL, NULL, NULL);
    g_assert_cmpint(fmc_sweep_table_best_cell(table), ==, 1);
    g_assert_false(fmc_sweep_within_noise(table, table->cells[0].results, 3));
    g_assert_true(fmc_sweep_within_noise(table, table->cells[0].results, 1));
    g_assert_true(fmc_sweep_within_noise(table, table->cells[1].results, 3));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sweep/axis-values", test_axis_values);
    g_test_add_func("/sweep/bad-axes", test_bad_axes);
    g_test_add_func("/sweep/refuses-before-starting", test_refuses_before_starting);
    g_test_add_func("/sweep/each-result-equals-solve", test_each_result_equals_solve);
    g_test_add_func("/sweep/cancel-keeps-results", test_cancel_keeps_results);
    g_test_add_func("/sweep/nothing-comes-after-freeing", test_nothing_comes_after_freeing);
    g_test_add_func("/sweep/noise", test_noise);
    return g_test_run();
}
