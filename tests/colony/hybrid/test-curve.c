/* The space-filling curve, and its radix sort. */
#include "base/geometry.h"
#include "colony/hybrid/curve.h"
#include "support/shapes.h"

static void test_gives_a_short_tour(void)
{
    for (int seed = 0; seed < 200; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcPoints) points = fixture_awkward_points(1, seed % 2 ? 2500 : 40, &random);
        int n = points->n;
        g_autofree FmcKeyed *items = g_new0(FmcKeyed, n);
        FmcBox box = fmc_box_empty();
        for (int i = 0; i < n; i++) {
            items[i].item = i;
            fmc_box_include(&box, points->xy[i]);
        }
        g_assert_true(fmc_curve_sort(items, n, points->xy, NULL));

        g_autofree int *seen = g_new0(int, n);
        double squares = 0;
        for (int i = 0; i < n; i++) {
            g_assert_cmpint(++seen[items[i].item], ==, 1);
            g_assert_cmpfloat(items[MAX(i - 1, 0)].key, <=, items[i].key);
            squares += pow(
                fmc_xy_distance(points->xy[items[i].item], points->xy[items[(i + 1) % n].item]), 2);
        }
        /* On this curve, the square of a step is at most four times the area that it passes. */
        double side = fmax(fmc_box_size(box).x, fmc_box_size(box).y);
        g_assert_cmpfloat(squares, <=, 4.001 * side * side);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/curve/gives-a-short-tour", test_gives_a_short_tour);
    return g_test_run();
}
