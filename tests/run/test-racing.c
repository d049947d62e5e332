/* The search alone, on made-up results whose optimum and noise are known. */
#include "base/random.h"
#include "run/study/importance.h"
#include "run/study/racing.h"
#include "run/study/range.h"
#include "runs.h"

#include <math.h>

typedef struct {
    FmcTuning *tuning;
    FmcStandings *standings;
    FmcRandom random;
    double slope; /* 0 for results that are noise alone */
    int runs;
} Landscape;

/* Best at beta 7, alpha 1 and 2-opt. Gamma does nothing, and each file is ten times the last. */
static double true_result(const double *values, double slope)
{
    return 100 + slope * (pow(values[0] - 7, 2) + 2 * pow(values[1] - 1, 2) +
                          (values[3] == FMC_POLISH_2OPT ? 0 : 6));
}

static gboolean evaluate(const FmcTrialRun *runs, int count, gpointer data)
{
    Landscape *landscape = data;
    for (int i = 0; i < count; i++) {
        const FmcTrial *trial = fmc_tuning_trial(landscape->tuning, runs[i].trial);
        g_assert_cmpint(trial->runs, ==, runs[i].instance);
        double noise = 0.95 + 0.1 * fmc_random_unit(&landscape->random);
        double scale = pow(10, runs[i].instance % landscape->tuning->problems->len);
        fmc_standings_add(landscape->standings, runs[i].trial,
                          true_result(trial->values, landscape->slope) * noise * scale);
    }
    landscape->runs += count;
    return TRUE;
}

static FmcTuning *search(int files, int budget, double slope, guint32 seed)
{
    FmcTuning *tuning = fmc_tuning_new();
    const char *texts[] = {"beta=0:10", "alpha=0:4", "gamma=0:6", "polish=none,2opt,full"};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        FmcRange range;
        g_assert_true(fmc_range_parse(&range, texts[i], NULL));
        g_array_append_val(tuning->ranges, range);
    }
    g_autoptr(FmcPoints) points = fixture_random_points(5, 1);
    for (int file = 0; file < files; file++) {
        g_ptr_array_add(tuning->problems, fixture_problem(points, "salesmen=1"));
        g_ptr_array_add(tuning->starts, fmc_settings_new());
    }
    g_autoptr(FmcStandings) standings = fmc_standings_new(tuning);
    Landscape landscape = {tuning, standings, fmc_random_new(seed, 1), slope};
    g_assert_true(fmc_race_for_settings(tuning, standings, budget, seed, evaluate, &landscape));
    g_assert_cmpint(landscape.runs, <=, budget);
    fmc_tuning_weigh_settings(tuning);
    return tuning;
}

static void test_finds_the_optimum(gconstpointer files)
{
    for (guint32 seed = 1; seed <= 5; seed++) {
        g_autoptr(FmcTuning) tuning = search(GPOINTER_TO_INT(files), 500, 1, seed);
        const FmcTrial *best = fmc_tuning_trial(tuning, tuning->best);
        g_assert_cmpfloat(true_result(best->values, 1), <, 101.5);
        g_assert_cmpint(best->runs, >=, 8);
        g_assert_cmpfloat(tuning->importance[0], >, 0.6);
        g_assert_cmpfloat(tuning->importance[2], <, 0.05);
        g_assert_cmpfloat(tuning->explained, >, 0.6);
    }
}

static void test_drops_the_poor_early(void)
{
    g_autoptr(FmcTuning) tuning = search(1, 500, 1, 1);
    int poor = 0;
    for (guint t = 0; t < tuning->trials->len; t++) {
        const FmcTrial *trial = fmc_tuning_trial(tuning, t);
        if (true_result(trial->values, 1) > 130) {
            g_assert_cmpint(trial->runs, ==, 1);
            poor++;
        }
    }
    g_assert_cmpint(poor, >, 3);
}

static void test_noise_explains_nothing(void)
{
    g_autoptr(FmcTuning) tuning = search(1, 500, 0, 1);
    g_assert_cmpfloat(tuning->explained, <, 0.15);
}

static void test_any_budget_gives_a_winner(void)
{
    for (int budget = 6; budget < 70; budget += 3) {
        g_autoptr(FmcTuning) tuning = search(1, budget, 1, budget);
        g_assert_cmpint(fmc_tuning_trial(tuning, tuning->best)->runs, >, 0);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/racing/one-file", GINT_TO_POINTER(1), test_finds_the_optimum);
    g_test_add_data_func("/racing/files-of-any-size", GINT_TO_POINTER(7), test_finds_the_optimum);
    g_test_add_func("/racing/drops-the-poor-early", test_drops_the_poor_early);
    g_test_add_func("/racing/noise-explains-nothing", test_noise_explains_nothing);
    g_test_add_func("/racing/any-budget", test_any_budget_gives_a_winner);
    return g_test_run();
}
