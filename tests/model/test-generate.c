#include "model/generate.h"

#include <math.h>

static void test_seeds(void)
{
    const int count = 50;
    for (FmcShape shape = 0; shape < FMC_SHAPE_COUNT; shape++) {
        FmcShape found = FMC_SHAPE_COUNT;
        g_assert_true(fmc_shape_find(fmc_shape_name(shape), &found, NULL));
        g_autoptr(FmcPoints) first = fmc_points_generate(shape, count, 1);
        g_autoptr(FmcPoints) again = fmc_points_generate(found, count, 1);
        g_autoptr(FmcPoints) other = fmc_points_generate(shape, count, 2);
        g_assert_cmpmem(first->xy, first->n * sizeof(FmcXY), again->xy, count * sizeof(FmcXY));
        g_assert_cmpint(first->xy[7].x == other->xy[7].x, ==, shape == FMC_SHAPE_GRID);
    }
    g_assert_false(fmc_shape_find("spiral", &(FmcShape){0}, NULL));
}

static void test_normal_moments(void)
{
    g_autoptr(FmcPoints) points = fmc_points_generate(FMC_SHAPE_NORMAL, 20000, 1);
    double mean = 0;
    double variance = 0;
    double covariance = 0;
    for (int i = 0; i < points->n; i++) {
        mean += points->xy[i].x / points->n;
        variance += points->xy[i].y * points->xy[i].y / points->n;
        covariance += points->xy[i].x * points->xy[i].y / points->n;
    }
    g_assert_cmpfloat_with_epsilon(mean, 0, 0.03);
    g_assert_cmpfloat_with_epsilon(variance, 1, 0.04);
    g_assert_cmpfloat_with_epsilon(covariance, 0, 0.03);
}

static void test_ring_and_grid(void)
{
    g_autoptr(FmcPoints) ring = fmc_points_generate(FMC_SHAPE_RING, 100, 1);
    for (int i = 0; i < ring->n; i++)
        g_assert_cmpfloat_with_epsilon(hypot(ring->xy[i].x, ring->xy[i].y), 475, 25.001);
    g_autoptr(FmcPoints) grid = fmc_points_generate(FMC_SHAPE_GRID, 8, 1);
    g_assert_cmpmem(&grid->xy[7], sizeof(FmcXY), (&(FmcXY){10, 20}), sizeof(FmcXY));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/generate/seeds", test_seeds);
    g_test_add_func("/generate/normal-moments", test_normal_moments);
    g_test_add_func("/generate/ring-and-grid", test_ring_and_grid);
    return g_test_run();
}
