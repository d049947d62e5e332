/* The searches in the k-d tree against looking at every other point. */
#include "base/geometry.h"
#include "model/neighbours.h"
#include "support/fixtures.h"
#include "support/shapes.h"

static void assert_nearest(const FmcPoints *points, const FmcNeighbours *neighbours, int point)
{
    g_autofree double *all = g_new(double, points->n);
    for (int other = 0; other < points->n; other++)
        all[other] = fmc_distance(points, FALSE, point, other);
    fixture_sort(all, points->n);
    const int *list = fmc_neighbours_of(neighbours, point);
    for (int i = 0; i < neighbours->width; i++) {
        g_assert_cmpint(list[i], !=, point);
        for (int j = 0; j < i; j++)
            g_assert_cmpint(list[i], !=, list[j]);
        g_assert_cmpfloat(fabs(fmc_distance(points, FALSE, point, list[i]) - all[i + 1]), <=,
                          1e-7 * all[i + 1]);
    }
}

static void test_every_shape_and_metric(void)
{
    for (int seed = 0; seed < 400; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcPoints) points = fixture_awkward_points(1, 120, &random);
        if (points->metric == FMC_METRIC_GREAT_CIRCLE && seed % 3 > 0)
            points->metric = seed % 3 == 1 ? FMC_METRIC_GEO : FMC_METRIC_GEOM;
        int width = fmc_random_below(&random, 20);
        g_autoptr(FmcNeighbours) neighbours = fmc_neighbours_new(points, width, NULL);
        g_assert_cmpint(neighbours->width, ==, MIN(width, points->n - 1));
        for (int point = 0; point < points->n; point++)
            assert_nearest(points, neighbours, point);
    }
}

/* Turns the offset back by quarters, so that the quadrant becomes the first. */
static gboolean lies_in_quadrant(FmcXY from, FmcXY to, int quadrant)
{
    FmcXY offset = {to.x - from.x, to.y - from.y};
    for (int turn = 0; turn < quadrant; turn++)
        offset = (FmcXY){offset.y, -offset.x};
    return offset.x > 0 && offset.y >= 0;
}

static void assert_nearest_in_quadrant(const FmcPoints *points, int point, int quadrant, int found)
{
    const FmcXY *xy = points->xy;
    double nearest = INFINITY;
    for (int other = 0; other < points->n; other++)
        if (lies_in_quadrant(xy[point], xy[other], quadrant))
            nearest = fmin(nearest, fmc_xy_distance(xy[point], xy[other]));
    g_assert_cmpint(found == FMC_NO_POINT, ==, nearest == INFINITY);
    if (found != FMC_NO_POINT) {
        g_assert_true(lies_in_quadrant(xy[point], xy[found], quadrant));
        g_assert_cmpfloat(fmc_xy_distance(xy[point], xy[found]), <=, nearest * (1 + 1e-12));
    }
}

static void test_quadrants(void)
{
    for (int seed = 0; seed < 400; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcPoints) points = fixture_awkward_points(1, 120, &random);
        g_autoptr(FmcNeighbours) neighbours = fmc_neighbours_by_quadrant(points, NULL);
        for (int point = 0; point < points->n; point++)
            for (int quadrant = 0; quadrant < FMC_QUADRANTS; quadrant++)
                assert_nearest_in_quadrant(points, point, quadrant,
                                           fmc_neighbours_of(neighbours, point)[quadrant]);
    }
}

/* So many that quadratic time would run into the test's time limit. */
static void test_coincident_and_collinear(void)
{
    for (int spacing = 0; spacing <= 1; spacing++) {
        g_autoptr(FmcPoints) points = fmc_points_new(200000, FMC_METRIC_EUCLIDEAN);
        for (int point = 0; point < points->n; point++)
            points->xy[point].y = spacing * point;
        g_autoptr(FmcNeighbours) neighbours = fmc_neighbours_new(points, 4, NULL);
        assert_nearest(points, neighbours, 0);
        assert_nearest(points, neighbours, points->n / 2);
    }
}

static void test_threads_change_nothing(void)
{
    const int n = 30000;
    g_autoptr(FmcPoints) points = fixture_random_points(n, 1);
    g_autoptr(FmcNeighbours) one = fmc_neighbours_new(points, 3, NULL);
    g_autoptr(FmcNeighbours) many = fmc_neighbours_new_threaded(points, 3, 3, NULL);
    g_assert_cmpmem(one->lists, sizeof(int) * 3 * n, many->lists, sizeof(int) * 3 * n);
    g_assert_cmpmem(one->order, sizeof(int) * n, many->order, sizeof(int) * n);
    g_assert_null(fmc_neighbours_new_threaded(points, 3, 3, &(FmcStop){.deadline = 1}));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/neighbours/every-shape-and-metric", test_every_shape_and_metric);
    g_test_add_func("/neighbours/quadrants", test_quadrants);
    g_test_add_func("/neighbours/coincident-and-collinear", test_coincident_and_collinear);
    g_test_add_func("/neighbours/threads", test_threads_change_nothing);
    return g_test_run();
}
