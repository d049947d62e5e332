/* The Mann–Whitney test against counting the ways to deal out the results. */
#include "base/rank-test.h"
#include "support/shapes.h"

#include <math.h>

static void test_by_hand(void)
{
    const double low[] = {1, 2, 3, NAN};
    const double high[] = {4, 5, 6};
    /* Of the 20 ways to deal 3 of 6 ranks, 1 sums to 6, and 2 to at most 7. */
    g_assert_cmpfloat_with_epsilon(fmc_rank_test(low, 4, high, 3), 0.05, 1e-12);
    g_assert_cmpfloat_with_epsilon(fmc_rank_test((double[]){1, 2, 4.5}, 3, high, 3), 0.1, 1e-12);
    g_assert_cmpfloat(fmc_rank_test(high, 3, low, 4), ==, 1);
    g_assert_cmpfloat(fmc_rank_test(high, 1, (double[]){4 + 1e-13}, 1), ==, 1);
    g_assert_cmpfloat(fmc_rank_test(low, 4, low + 3, 1), ==, 1);

    /* U = 300 against a mean of 450 and a deviation of √4575: z = −2.210 after correction. */
    double a[30];
    double b[30];
    for (int i = 0; i < 30; i++) {
        a[i] = i;
        b[i] = i + 5.5;
    }
    g_assert_cmpfloat_with_epsilon(fmc_rank_test(a, 30, b, 30), 0.01354, 1e-4);
}

/* Twice U: over all pairs of a picked result and another, 2 if it is higher and 1 if they tie. */
static int count_defeats(const double *results, int count, guint picked)
{
    int defeats = 0;
    for (int a = 0; a < count; a++)
        for (int b = 0; b < count; b++)
            if ((picked >> a & 1) && !(picked >> b & 1))
                defeats += (results[a] > results[b]) + (results[a] >= results[b]);
    return defeats;
}

static void test_few_against_every_deal(void)
{
    for (int seed = 0; seed < 400; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        int count = fixture_awkward_count(2, 11, &random);
        int picks = 1 + fmc_random_below(&random, count - 1);
        g_autofree double *results = fixture_awkward_numbers(count, &random);
        int observed = count_defeats(results, count, (1U << picks) - 1);
        double deals = 0;
        double as_low = 0;
        for (guint picked = 0; picked < 1U << count; picked++) {
            if (__builtin_popcount(picked) == picks) {
                deals++;
                as_low += count_defeats(results, count, picked) <= observed;
            }
        }
        g_assert_cmpfloat_with_epsilon(
            fmc_rank_test(results, picks, results + picks, count - picks), as_low / deals, 1e-12);
    }
}

static double choose(int count, int picks)
{
    double ways = 1;
    for (int i = 1; i <= picks; i++)
        ways = ways * (count - picks + i) / i;
    return ways;
}

/* Most seeds end at the same tours. With only two results, the test is Fisher's exact one. */
static void test_many_ties_against_fisher(void)
{
    for (int seed = 0; seed < 100; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        int each = 15 + fmc_random_below(&random, 40);
        int lucky_first = fmc_random_below(&random, 8);
        int lucky = lucky_first + fmc_random_below(&random, 3);
        g_autofree double *first = g_new(double, each);
        g_autofree double *second = g_new(double, each);
        for (int i = 0; i < each; i++) {
            first[i] = i < lucky_first ? 99 : 100;
            second[i] = i < lucky - lucky_first ? 99 : 100;
        }
        double chance = 0;
        for (int k = lucky_first; k <= lucky; k++)
            chance += choose(each, k) * choose(each, lucky - k) / choose(2 * each, lucky);
        g_assert_cmpfloat_with_epsilon(fmc_rank_test(first, each, second, each), chance,
                                       1e-4 + 0.03 * sqrt(chance * fabs(1 - chance)));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/rank-test/by-hand", test_by_hand);
    g_test_add_func("/rank-test/few-against-every-deal", test_few_against_every_deal);
    g_test_add_func("/rank-test/many-ties-against-fisher", test_many_ties_against_fisher);
    return g_test_run();
}
