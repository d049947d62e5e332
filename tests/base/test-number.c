/* Numbers as text, read back by the C library. */
#include "base/number.h"
#include "base/percent.h"
#include "base/random.h"

#include <math.h>

/* Every other one has few digits, and so lies on the border of some rounding. */
static double draw_number(FmcRandom *random, int least_power, int most_power)
{
    double digits = 1 + 9 * fmc_random_unit(random);
    if (fmc_random_below(random, 2))
        digits = round(digits * 20) / 20;
    return digits * pow(10, least_power + fmc_random_below(random, most_power - least_power + 1));
}

static void test_exact_text_reads_back(void)
{
    FmcRandom random = fmc_random_new(1, 0);
    char text[FMC_NUMBER_SIZE];
    for (int trial = 0; trial < 20000; trial++) {
        double value = draw_number(&random, -320, 300) * (trial % 2 ? -1 : 1);
        g_assert_cmpfloat(g_ascii_strtod(fmc_number_format(text, value), NULL), ==, value);
    }
    g_assert_cmpstr(fmc_number_format(text, 0.1), ==, "0.1");
}

static void test_brief_text_keeps_its_digits(void)
{
    FmcRandom random = fmc_random_new(2, 0);
    for (int trial = 0; trial < 20000; trial++) {
        double factor = draw_number(&random, -4, 7);
        double level = draw_number(&random, -29, 40);
        g_autofree char *three_digits = fmc_factor_format(factor);
        g_autofree char *two_digits = fmc_level_format(level);
        g_assert_cmpfloat_with_epsilon(g_ascii_strtod(three_digits, NULL) / factor, 1, 0.00501);
        g_assert_cmpfloat_with_epsilon(g_ascii_strtod(two_digits, NULL) / level, 1, 0.0501);
    }
}

static void test_percentages(void)
{
    const struct {
        double probability;
        const char *text;
    } cases[] = {{0, "0%"},        {1e-9, "<0.1%"},    {0.004, "0.4%"}, {0.18, "18%"},
                 {0.996, "99.6%"}, {0.9999, ">99.9%"}, {1, "100%"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = fmc_percent_format(cases[i].probability);
        g_assert_cmpstr(text, ==, cases[i].text);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/number/exact-text-reads-back", test_exact_text_reads_back);
    g_test_add_func("/number/brief-text-keeps-its-digits", test_brief_text_keeps_its_digits);
    g_test_add_func("/number/percentages", test_percentages);
    return g_test_run();
}
