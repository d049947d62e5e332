/* Summaries against their definitions. */
#include "base/statistics.h"
#include "support/shapes.h"

#include <math.h>

/* Positive, with NANs among them. `known` receives the others. */
static double *draw_results(int count, GArray *known, FmcRandom *random)
{
    double *results = fixture_awkward_numbers(count, random);
    for (int i = 0; i < count; i++) {
        results[i] = fmc_random_below(random, 5) == 0 ? NAN : fabs(results[i]) + 1e-95;
        if (!isnan(results[i]))
            g_array_append_val(known, results[i]);
    }
    return results;
}

/* The value with so many others below it, found by counting. */
static double value_of_rank(const GArray *known, int rank)
{
    const double *values = (const double *)known->data;
    double found = -INFINITY;
    for (guint i = 0; i < known->len; i++) {
        int below = 0;
        for (guint j = 0; j < known->len; j++)
            below += values[j] < values[i];
        found = below <= rank ? fmax(found, values[i]) : found;
    }
    return found;
}

static void test_quantiles(void)
{
    for (int seed = 0; seed < 1000; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        int count = fixture_awkward_count(0, 30, &random);
        g_autoptr(GArray) known = g_array_new(FALSE, FALSE, sizeof(double));
        g_autofree double *results = draw_results(count, known, &random);
        if (known->len == 0)
            g_assert_true(isnan(fmc_quantile(results, count, 0.5)));
        for (int quarter = 0; quarter <= 4 && known->len > 0; quarter++) {
            int steps = quarter * ((int)known->len - 1);
            double low = value_of_rank(known, steps / 4);
            double expected = low + (value_of_rank(known, steps / 4 + 1) - low) * (steps % 4) / 4;
            g_assert_cmpfloat_with_epsilon(fmc_quantile(results, count, quarter / 4.0) / expected,
                                           1, 1e-12);
        }
    }
}

static void test_geometric_mean(void)
{
    for (int seed = 0; seed < 1000; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        int count = fixture_awkward_count(0, 30, &random);
        g_autoptr(GArray) known = g_array_new(FALSE, FALSE, sizeof(double));
        g_autofree double *results = draw_results(count, known, &random);
        double product = 1;
        for (guint i = 0; i < known->len; i++)
            product *= pow(g_array_index(known, double, i), 1.0 / known->len);
        double mean = fmc_geometric_mean(results, count);
        if (known->len == 0)
            g_assert_true(isnan(mean));
        else
            g_assert_cmpfloat_with_epsilon(mean / product, 1, 1e-11);
    }
    g_assert_cmpfloat(fmc_geometric_mean((double[]){0, 0}, 2), <, 1e-300);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/statistics/quantiles", test_quantiles);
    g_test_add_func("/statistics/geometric-mean", test_geometric_mean);
    return g_test_run();
}
