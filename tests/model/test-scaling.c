#include "base/geometry.h"
#include "model/scaling.h"
#include "support/fixtures.h"
#include "support/shapes.h"

#include <math.h>
#include <string.h>

/* Distances that came from a plane are recovered, whatever its shape and scale. */
static void check_recovers(int n, double width, double height)
{
    g_autoptr(FmcPoints) truth = fixture_random_points(n, n);
    for (int i = 0; i < n; i++)
        truth->xy[i] = (FmcXY){truth->xy[i].x * width, truth->xy[i].y * height};
    g_autoptr(FmcPoints) points = fmc_points_new(n, FMC_METRIC_MATRIX);
    for (int i = 0; i < n * n; i++)
        points->matrix[i] = fmc_distance(truth, FALSE, i / n, i % n);

    fmc_points_lay_out(points);
    g_assert_true(points->laid_out);
    for (int i = 0; i < n * n; i++) {
        FmcXY a = points->xy[i / n];
        FmcXY b = points->xy[i % n];
        g_assert_cmpfloat(fabs(hypot(a.x - b.x, a.y - b.y) - points->matrix[i]), <=, 1e-4 * width);
    }
}

static void test_planes(void)
{
    check_recovers(1, 1, 1);
    check_recovers(2, 1, 1);
    check_recovers(30, 1, 1);
    check_recovers(400, 1e90, 1e90);
    check_recovers(400, 1e-9, 1e-11);
}

static void test_line_and_spot(void)
{
    check_recovers(20, 1, 0);
    check_recovers(20, 0, 0);
}

/* Distances that no plane can hold must still give positions on their own scale. */
static void test_awkward_shapes(void)
{
    for (int seed = 0; seed < 300; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcPoints) truth = fixture_awkward_points(1, seed % 20 ? 30 : 200, &random);
        int n = truth->n;
        g_autoptr(FmcPoints) points = fmc_points_new(n, FMC_METRIC_MATRIX);
        double longest = 0;
        for (int i = 0; i < n * n; i++) {
            points->matrix[i] = fmc_distance(truth, FALSE, i / n, i % n);
            longest = fmax(longest, points->matrix[i]);
        }
        fmc_points_lay_out(points);
        for (int i = 0; i < n * n; i++) {
            double apart = fmc_xy_distance(points->xy[i / n], points->xy[i % n]);
            if (truth->metric == FMC_METRIC_EUCLIDEAN)
                g_assert_cmpfloat(fabs(apart - points->matrix[i]), <=, 1e-3 * longest);
            else
                g_assert_cmpfloat(apart, <=, 2 * longest);
        }
    }
}

/* These break the triangle inequality so badly that the second axis is lost in the rest. */
static void test_wild_tables_keep_their_scale(void)
{
    for (int seed = 0; seed < 3000; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcPoints) points =
            fixture_shaped_points(SHAPE_WILD_MATRIX, 3 + seed % 6, &random);
        memset(points->xy, 0, points->n * sizeof *points->xy);
        fmc_points_lay_out(points);
        double longest = 0;
        for (int i = 0; i < points->n * points->n; i++)
            longest = fmax(longest, points->matrix[i]);
        for (int point = 0; point < points->n; point++)
            g_assert_cmpfloat(fmc_xy_distance(points->xy[0], points->xy[point]), <=, 2 * longest);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scaling/planes", test_planes);
    g_test_add_func("/scaling/line-and-spot", test_line_and_spot);
    g_test_add_func("/scaling/awkward-shapes", test_awkward_shapes);
    g_test_add_func("/scaling/wild-tables-keep-their-scale", test_wild_tables_keep_their_scale);
    return g_test_run();
}
