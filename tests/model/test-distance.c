#include "model/distance.h"

static double between(FmcMetric metric, gboolean rounded, FmcXY a, FmcXY b)
{
    g_autoptr(FmcPoints) points = fmc_points_new(2, metric);
    points->xy[0] = a;
    points->xy[1] = b;
    g_assert_cmpfloat(fmc_distance(points, rounded, 1, 1), ==, 0);
    g_assert_cmpfloat(fmc_distance(points, rounded, 1, 0), ==, fmc_distance(points, rounded, 0, 1));
    return fmc_distance(points, rounded, 0, 1);
}

static void test_plane(void)
{
    const struct {
        FmcMetric metric;
        double real, rounded;
    } cases[] = {
        {FMC_METRIC_EUCLIDEAN, 5.25, 5.25}, {FMC_METRIC_EUC_2D, 5.25, 5},
        {FMC_METRIC_CEIL_2D, 5.25, 6},      {FMC_METRIC_ATT, 1.660196, 2},
        {FMC_METRIC_MAN_2D, 7.35, 7},       {FMC_METRIC_MAX_2D, 4.2, 4},
    };
    const FmcXY a = {1, 1};
    const FmcXY b = {4.15, -3.2};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_assert_cmpfloat_with_epsilon(between(cases[i].metric, FALSE, a, b), cases[i].real, 1e-6);
        g_assert_cmpfloat_with_epsilon(between(cases[i].metric, TRUE, a, b), cases[i].rounded,
                                       1e-6);
    }
    g_assert_cmpfloat(between(FMC_METRIC_EUC_2D, TRUE, (FmcXY){0}, (FmcXY){2.5, 0}), ==, 3);
}

static void test_great_circle(void)
{
    const double degree = G_PI * FMC_EARTH_RADIUS_KM / 180;
    const struct {
        FmcXY a, b;
        double degrees;
    } cases[] = {
        {{0, 0}, {0, 90}, 90},    {{179.5, 0}, {-179.5, 0}, 1},        {{0, 60}, {180, 60}, 60},
        {{-90, 0}, {90, 0}, 180}, {{30, 50}, {30, 50.00001}, 0.00001},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        g_assert_cmpfloat_with_epsilon(
            between(FMC_METRIC_GREAT_CIRCLE, TRUE, cases[i].a, cases[i].b),
            cases[i].degrees * degree, 1e-6);
}

static void test_tsplib_geo(void)
{
    /* A degree of its equator is 111.32 km, and it adds 1 before it cuts off the fraction. */
    g_assert_cmpfloat(between(FMC_METRIC_GEO, TRUE, (FmcXY){0}, (FmcXY){1, 0}), ==, 112);
    g_assert_cmpfloat(between(FMC_METRIC_GEO, TRUE, (FmcXY){5, 5}, (FmcXY){5, 5}), ==, 1);
}

static void test_matrix_is_never_rounded(void)
{
    g_autoptr(FmcPoints) points = fmc_points_new(3, FMC_METRIC_MATRIX);
    points->matrix[1 * 3 + 2] = 2.5;
    g_assert_cmpfloat(fmc_distance(points, TRUE, 1, 2), ==, 2.5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/distance/plane", test_plane);
    g_test_add_func("/distance/great-circle", test_great_circle);
    g_test_add_func("/distance/tsplib-geo", test_tsplib_geo);
    g_test_add_func("/distance/matrix-is-never-rounded", test_matrix_is_never_rounded);
    return g_test_run();
}
