#include "model/tuning-check.h"
#include "run/study/tuner.h"
#include "runs.h"

#include <math.h>

#define QUICK "algorithm=jump salesmen=2 iterations=4 ants=5 "

/* `varied` is like "beta=0:8 alpha=0:3". */
static FmcTuning *plan(const char *settings, const char *varied, int budget, GError **error)
{
    g_auto(GStrv) texts = g_strsplit(varied, " ", -1);
    FmcRange ranges[4];
    int count = 0;
    for (; texts[count]; count++)
        if (!fmc_range_parse(&ranges[count], texts[count], error))
            return NULL;
    g_autoptr(FmcPoints) points = fixture_random_points(25, 1);
    g_autoptr(FmcSettings) chosen = fixture_settings("%s", settings);
    return fmc_tuning_plan(&(FmcTuningFile){points, chosen}, 1, ranges, count, budget, error);
}

static FmcTuning *tune(const char *settings, const char *varied, int budget)
{
    g_autoptr(FmcTuning) planned = plan(settings, varied, budget, NULL);
    return fmc_tuning_run(planned, NULL, NULL, NULL);
}

static void test_refusals(void)
{
    const char *cases[][2] = {
        {"beta=5:1", "below its high end"},
        {"beta=2:2", "below its high end"},
        {"beta=0:99", "from 0 to 20"},
        {"beta=nan:3", "from 0 to 20"},
        {"beta=1:6:6", "NAME=LOW:HIGH"},
        {"beta=", "NAME=LOW:HIGH"},
        {"beta", "NAME=LOW:HIGH"},
        {"polish=none:full", "NAME=a,b"},
        {"polish=none,3opt", "one of none"},
        {"polish=none,none", "different values"},
        {"ants=1.5:9", "whole number"},
        {"zeta=0:1", "no setting"},
        {"m=2:4", "cannot vary salesmen"},
        {"seed=1:9", "cannot vary seed"},
        {"q0=0:1", "cannot honour"},
        {"beta=0:1 beta=2:3", "twice"},
        {"", "at least one"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(plan(QUICK "seed=1", cases[i][0], 100, &error));
        g_assert_error(error, FMC_ERROR, FMC_ERROR_SETTING);
        if (!strstr(error->message, cases[i][1]))
            g_error("%s: %s", cases[i][0], error->message);
    }
    g_assert_null(plan(QUICK "seed=1", "beta=0:1", FMC_TUNING_LEAST_RUNS - 1, NULL));
}

static gboolean same_trials(const FmcTuning *a, const FmcTuning *b)
{
    gboolean same = a->trials->len == b->trials->len && a->best == b->best;
    for (guint t = 0; same && t < a->trials->len; t++)
        same = fmc_tuning_trial(a, t)->result == fmc_tuning_trial(b, t)->result;
    return same;
}

static void test_seed_decides_and_threads_do_not(void)
{
    const char *varied = "beta=0:8 start=first,random ants=2:6";
    g_autoptr(FmcTuning) one = tune(QUICK "threads=1", varied, 100);
    g_autoptr(FmcTuning) five = tune(QUICK "threads=5", varied, 100);
    g_autoptr(FmcTuning) other = tune(QUICK "seed=2", varied, 100);
    g_assert_true(same_trials(one, five));
    g_assert_false(same_trials(one, other));
}

static void test_check_is_on_fresh_seeds(void)
{
    g_autoptr(FmcTuning) tuning = tune(QUICK "beta=0", "beta=0:8", 120);
    g_assert_cmpint(tuning->runs, <=, 120);
    g_assert_cmpuint(tuning->records->len, ==, tuning->runs);
    g_assert_cmpint(fmc_tuning_check(tuning, FMC_ALL_FILES).verdict, ==, FMC_VERDICT_BETTER);
    for (guint i = 0; i < tuning->records->len; i++) {
        const FmcRunRecord *record = tuning->records->pdata[i];
        gboolean fresh =
            fmc_settings_get_number(record->settings, FMC_SETTING_SEED) >= tuning->fresh_seed;
        g_assert_cmpint(fresh, ==, record->origin == FMC_ORIGIN_CHECK);
    }
    const FmcProblem *problem = tuning->problems->pdata[0];
    g_autofree char *settings =
        g_strdup_printf(QUICK "beta=%g seed=%u", fmc_tuning_trial(tuning, tuning->best)->values[0],
                        tuning->fresh_seed + 1);
    g_autoptr(FmcSnapshot) again = finish_run(problem->points, settings);
    g_assert_cmpfloat(fmc_solution_value(again->best, problem->objective), ==,
                      g_array_index(tuning->best_results, double, 1));
}

static void test_starting_settings_can_win(void)
{
    g_autoptr(FmcTuning) tuning = tune(QUICK "beta=6", "beta=0,6", 60);
    g_assert_cmpint(fmc_tuning_check(tuning, FMC_ALL_FILES).verdict, ==, FMC_VERDICT_SAME);
}

static FmcVerdict verdict_for(FmcTuning *tuning, const double *best, int seeds)
{
    const double start[] = {100, 102, 104, 106};
    g_array_append_vals(g_array_set_size(tuning->best_results, 0), best, seeds);
    g_array_append_vals(g_array_set_size(tuning->start_results, 0), start, seeds);
    return fmc_tuning_check(tuning, FMC_ALL_FILES).verdict;
}

static void test_verdicts(void)
{
    g_autoptr(FmcTuning) tuning = plan(QUICK "seed=1", "beta=0:8", 100, NULL);
    g_assert_cmpint(verdict_for(tuning, (double[]){90, 91, 92, 93}, 4), ==, FMC_VERDICT_BETTER);
    g_assert_cmpint(verdict_for(tuning, (double[]){99, 101, 103, 105}, 4), ==, FMC_VERDICT_NOISE);
    g_assert_cmpint(verdict_for(tuning, (double[]){110, 111, 112, 113}, 4), ==, FMC_VERDICT_WORSE);
    g_assert_cmpint(verdict_for(tuning, (double[]){1, 2}, 2), ==, FMC_VERDICT_UNCHECKED);
}

static void cancel_once_there_are_runs(gpointer report, gboolean finished, gpointer cancellable)
{
    if (((FmcTuning *)report)->runs > 0)
        g_cancellable_cancel(cancellable);
}

static void test_cancel_keeps_what_was_found(void)
{
    g_autoptr(FmcTuning) planned = plan(QUICK "seed=1", "beta=0:8", FMC_TUNING_MOST_RUNS, NULL);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(FmcTuning) tuning =
        fmc_tuning_run(planned, cancellable, cancel_once_there_are_runs, cancellable);
    g_assert_cmpint(tuning->phase, ==, FMC_TUNING_STOPPED);
    g_assert_cmpuint(tuning->records->len, ==, tuning->runs);
    g_assert_true(isfinite(fmc_tuning_trial(tuning, tuning->best)->result));
    g_assert_cmpint(fmc_tuning_fresh_seeds(tuning), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tuner/refusals", test_refusals);
    g_test_add_func("/tuner/seed-decides", test_seed_decides_and_threads_do_not);
    g_test_add_func("/tuner/fresh-seeds", test_check_is_on_fresh_seeds);
    g_test_add_func("/tuner/start-can-win", test_starting_settings_can_win);
    g_test_add_func("/tuner/verdicts", test_verdicts);
    g_test_add_func("/tuner/cancel", test_cancel_keeps_what_was_found);
    return g_test_run();
}
