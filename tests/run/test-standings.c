/* A tuning's statistics against the textbook's formulas. */
#include "run/study/forest.h"
#include "run/study/standings.h"
#include "support/fixtures.h"
#include "support/shapes.h"

#include <math.h>

enum {
    MOST_TRIALS = 4,
    MOST_RUNS = 6,
};

/* Of β, with a trial for each value. */
static FmcTuning *make_tuning(const double *values, int trials, int files)
{
    FmcTuning *tuning = fmc_tuning_new();
    g_array_append_vals(tuning->ranges, &(FmcRange){FMC_SETTING_BETA, .high = 1}, 1);
    g_autoptr(FmcPoints) points = fixture_random_points(3, 1);
    for (int file = 0; file < files; file++)
        g_ptr_array_add(tuning->problems, fixture_problem(points, ""));
    for (int t = 0; t < trials; t++)
        g_array_append_vals(tuning->trials, &(FmcTrial){{values[t]}, .alive = TRUE}, 1);
    return tuning;
}

/* Student's 97.5% point, by integrating his density. */
static double critical_t(int freedom)
{
    const double step = 0.001;
    double scale = tgamma((freedom + 1) / 2.0) / tgamma(freedom / 2.0) / sqrt(freedom * G_PI);
    int steps = 0;
    for (double share = 0.5; share < 0.975; steps++)
        share +=
            step * scale * pow(1 + pow((steps + 0.5) * step, 2) / freedom, -(freedom + 1) / 2.0);
    return steps * step;
}

typedef struct {
    int runs[MOST_TRIALS];
    double means[MOST_TRIALS]; /* of the logarithms */
    double squares;
    int freedom;
} Summary;

/* Results take few values, so that trials often tie and sometimes have no noise at all. */
static Summary add_results(FmcStandings *standings, int trials, FmcRandom *random)
{
    Summary summary = {0};
    int values = 1 + fmc_random_below(random, 6);
    for (int t = 0; t < trials; t++) {
        int runs = summary.runs[t] = fixture_awkward_count(1, MOST_RUNS, random);
        int handicap = fmc_random_below(random, 5);
        double logs[MOST_RUNS] = {0};
        for (int k = 0; k < runs; k++) {
            double result = 100 + handicap + fmc_random_below(random, values);
            fmc_standings_add(standings, t, result);
            logs[k] = log(result);
            summary.means[t] += logs[k] / runs;
        }
        for (int k = 0; k < runs; k++)
            summary.squares += pow(logs[k] - summary.means[t], 2);
        summary.freedom += runs - 1;
    }
    return summary;
}

static void test_beaten_by_a_t_test(void)
{
    int beaten = 0;
    for (int seed = 0; seed < 500; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        int trials = 1 + seed % MOST_TRIALS;
        g_autoptr(FmcTuning) tuning = make_tuning((double[MOST_TRIALS]){0}, trials, 1);
        g_autoptr(FmcStandings) standings = fmc_standings_new(tuning);
        Summary plain = add_results(standings, trials, &random);
        fmc_standings_update(standings);

        int best = tuning->best;
        double noise = sqrt(plain.squares / MAX(plain.freedom, 1));
        for (int t = 0; t < trials; t++) {
            g_assert_cmpfloat_with_epsilon(fmc_tuning_trial(tuning, t)->result, exp(plain.means[t]),
                                           1e-9);
            g_assert_cmpfloat(plain.means[best] + noise / sqrt(plain.runs[best]), <,
                              plain.means[t] + noise / sqrt(plain.runs[t]) + 1e-8);
            double lag = plain.means[t] - plain.means[best];
            double needed = plain.freedom < 3
                                ? INFINITY
                                : critical_t(plain.freedom) * noise *
                                      sqrt(1.0 / plain.runs[t] + 1.0 / plain.runs[best]);
            if (fmc_standings_is_beaten(standings, t)) {
                g_assert_cmpfloat(lag, >, 0.99 * needed + 1e-12);
                beaten++;
            } else {
                g_assert_cmpfloat(lag, <, 1.01 * needed + 1e-8);
            }
        }
    }
    g_assert_cmpint(beaten, >, 100);
}

/* A trial that has met only the small files must not look better for it. */
static void test_sizes_of_files_cancel(void)
{
    for (int seed = 0; seed < 200; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        int files = 1 + seed % 4;
        g_autofree double *sizes = fixture_awkward_numbers(files, &random);
        g_autoptr(FmcTuning) tuning = make_tuning((double[MOST_TRIALS]){0}, MOST_TRIALS, files);
        g_autoptr(FmcStandings) standings = fmc_standings_new(tuning);
        for (int t = 0; t < MOST_TRIALS; t++)
            for (int k = 0, runs = fixture_awkward_count(1, 9, &random); k < runs; k++)
                fmc_standings_add(standings, t, (1 + t) * (1 + fabs(sizes[k % files])));
        fmc_standings_update(standings);
        for (int t = 0; t < MOST_TRIALS; t++)
            g_assert_cmpfloat_with_epsilon(fmc_tuning_trial(tuning, t)->result /
                                               fmc_tuning_trial(tuning, 0)->result,
                                           1 + t, 1e-9);
    }
}

/* Each value is tried so often that every tree sees it, so the forest must equal a look-up. */
static void test_forest_learns_a_table(void)
{
    enum {
        REPEATS = 25,
        MOST_VALUES = 5,
    };
    for (int seed = 0; seed < 100; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        int count = 1 + seed % MOST_VALUES;
        g_autofree double *logs = g_new(double, count);
        double values[REPEATS * MOST_VALUES] = {0};
        for (int i = 0; i < count; i++)
            logs[i] = i + fmc_random_below(&random, 2);
        for (int t = 0; t < REPEATS * count; t++)
            values[t] = pow(0.5, t % count);
        g_autoptr(FmcTuning) tuning = make_tuning(values, REPEATS * count, 1);
        for (int t = 0; t < REPEATS * count; t++) {
            fmc_tuning_trial(tuning, t)->runs = 1 + fmc_random_below(&random, 3);
            fmc_tuning_trial(tuning, t)->result = exp(logs[t % count]);
        }
        g_autoptr(FmcForest) forest = fmc_forest_new(tuning);
        for (int i = 0; i < count; i++)
            g_assert_cmpfloat_with_epsilon(fmc_forest_predict(forest, &values[i]), logs[i], 1e-9);
        g_assert_cmpfloat_with_epsilon(fmc_forest_explained(forest), logs[0] != logs[count - 1],
                                       1e-9);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/standings/beaten-by-a-t-test", test_beaten_by_a_t_test);
    g_test_add_func("/standings/sizes-of-files-cancel", test_sizes_of_files_cancel);
    g_test_add_func("/standings/forest-learns-a-table", test_forest_learns_a_table);
    return g_test_run();
}
