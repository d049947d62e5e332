#include "base/random.h"
#include "model/distance.h"

#include <math.h>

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

static void to_space(FmcXY degrees, double space[3])
{
    FmcXY angles = {degrees.x * G_PI / 180, degrees.y * G_PI / 180};
    space[0] = cos(angles.y) * cos(angles.x);
    space[1] = cos(angles.y) * sin(angles.x);
    space[2] = sin(angles.y);
}

/* Places are multiples of 45°, or just off them: poles, the date line, antipodes and twins. */
static void test_great_circle_is_the_angle_in_space(void)
{
    FmcRandom random = fmc_random_new(1, 0);
    for (int trial = 0; trial < 5000; trial++) {
        FmcXY ends[2];
        double space[2][3];
        for (int end = 0; end < 2; end++) {
            double shrink = 1 - fmc_random_below(&random, 2) * pow(fmc_random_unit(&random), 8);
            ends[end].x = shrink * (45 * fmc_random_below(&random, 9) - 180);
            ends[end].y = shrink * (45 * fmc_random_below(&random, 5) - 90);
            to_space(ends[end], space[end]);
        }
        double chord = 0;
        double to_antipode = 0;
        for (int axis = 0; axis < 3; axis++) {
            chord = hypot(chord, space[0][axis] - space[1][axis]);
            to_antipode = hypot(to_antipode, space[0][axis] + space[1][axis]);
        }
        g_assert_cmpfloat_with_epsilon(between(FMC_METRIC_GREAT_CIRCLE, FALSE, ends[0], ends[1]),
                                       2 * FMC_EARTH_RADIUS_KM * atan2(chord, to_antipode), 1e-3);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/distance/plane", test_plane);
    g_test_add_func("/distance/great-circle", test_great_circle);
    g_test_add_func("/distance/tsplib-geo", test_tsplib_geo);
    g_test_add_func("/distance/matrix-is-never-rounded", test_matrix_is_never_rounded);
    g_test_add_func("/distance/great-circle-is-the-angle-in-space",
                    test_great_circle_is_the_angle_in_space);
    return g_test_run();
}
