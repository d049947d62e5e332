#include "base/partition.h"
#include "model/neighbours.h"

#include "colony/hybrid/draw.h"

static int lowest_first(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void assert_nearest(const FmcPoints *points, const FmcNeighbours *neighbours, int point)
{
    g_autofree double *all = g_new(double, points->n);
    for (int other = 0; other < points->n; other++)
        all[other] = fmc_distance(points, FALSE, point, other);
    qsort(all, points->n, sizeof *all, lowest_first);
    const int *list = fmc_neighbours_of(neighbours, point);
    for (int i = 0; i < neighbours->width; i++) {
        g_assert_cmpint(list[i], !=, point);
        for (int j = 0; j < i; j++)
            g_assert_cmpint(list[i], !=, list[j]);
        g_assert_cmpfloat_with_epsilon(fmc_distance(points, FALSE, point, list[i]), all[i + 1],
                                       1e-6);
    }
}

static void test_every_metric(void)
{
    FmcRandom random = fmc_random_new(1, 0);
    for (int trial = 0; trial < 60; trial++) {
        g_autoptr(Harness) drawn = draw_hybrid(&random, trial % 2 ? 200 : 10, "threads=1");
        const FmcPoints *points = drawn->problem->points;
        g_autoptr(FmcNeighbours) neighbours = fmc_neighbours_new(points, 9, NULL);
        g_assert_cmpint(neighbours->width, ==, MIN(9, points->n - 1));
        for (int point = 0; point < points->n; point++)
            assert_nearest(points, neighbours, point);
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

static void test_sort(void)
{
    FmcRandom random = fmc_random_new(2, 0);
    FmcKeyed items[2000];
    for (int count = 0; count <= 2000; count += 1 + count / 2) {
        for (int i = 0; i < count; i++)
            items[i] = (FmcKeyed){fmc_random_below(&random, 1 + count / 3), i};
        g_assert_true(fmc_partition_sort(items, count, NULL));
        for (int i = 1; i < count; i++)
            g_assert_cmpfloat(items[i - 1].key, <=, items[i].key);
    }
    g_assert_false(fmc_partition_sort(items, 1200, &(FmcStop){.deadline = 1}));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/neighbours/every-metric", test_every_metric);
    g_test_add_func("/neighbours/coincident-and-collinear", test_coincident_and_collinear);
    g_test_add_func("/neighbours/threads", test_threads_change_nothing);
    g_test_add_func("/partition/sort", test_sort);
    return g_test_run();
}
