#include "base/random.h"

#include <math.h>

/* The generator's known first values for this state. */
static void test_is_splitmix64(void)
{
    FmcRandom random = {1234567};
    g_assert_cmpuint(fmc_random_next(&random), ==, 6457827717110365317U);
    g_assert_cmpuint(fmc_random_next(&random), ==, 3203168211198807973U);
    g_assert_cmpuint(fmc_random_next(&random), ==, 9817491932198370423U);
}

/* Ants have consecutive streams, and runs consecutive seeds. Within five standard deviations. */
static void test_first_draws_are_even(void)
{
    enum {
        SIDE = 300,
        MOST_CHOICES = 7,
    };
    for (int choices = 1; choices <= MOST_CHOICES; choices++) {
        int hits[MOST_CHOICES][MOST_CHOICES] = {0};
        for (int i = 0; i < SIDE * SIDE; i++) {
            FmcRandom random = fmc_random_new(i / SIDE, i % SIDE);
            int first = fmc_random_below(&random, choices);
            hits[first][(int)(fmc_random_unit(&random) * choices)]++;
        }
        double expected = pow((double)SIDE / choices, 2);
        for (int first = 0; first < choices; first++)
            for (int second = 0; second < choices; second++)
                g_assert_cmpfloat_with_epsilon(hits[first][second], expected, 5 * sqrt(expected));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/random/is-splitmix64", test_is_splitmix64);
    g_test_add_func("/random/first-draws-are-even", test_first_draws_are_even);
    return g_test_run();
}
