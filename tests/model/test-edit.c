#include "model/edit.h"
#include "support/fixtures.h"

#include <math.h>

static FmcPoints *named_points(FmcMetric metric)
{
    FmcPoints *points = fmc_points_new(3, metric);
    for (int i = 0; i < points->n; i++) {
        points->xy[i] = (FmcXY){i, 10 + i};
        points->names[i] = g_strdup_printf("%c", 'A' + i);
    }
    points->depot = 1;
    points->title = g_strdup("Three");
    return points;
}

static void test_add_and_move(void)
{
    g_autoptr(FmcPoints) points = named_points(FMC_METRIC_GREAT_CIRCLE);
    g_autoptr(FmcPoints) added = fmc_points_add(points, (FmcXY){190, 95}, NULL);
    g_assert_cmpint(added->n, ==, 4);
    g_assert_null(added->names[3]);
    g_assert_cmpmem(&added->xy[3], sizeof(FmcXY), (&(FmcXY){-170, 90}), sizeof(FmcXY));
    g_assert_cmpstr(added->title, ==, "Three");

    g_autoptr(FmcPoints) moved = fmc_points_move(points, 1, (FmcXY){7, 8}, NULL);
    g_assert_cmpfloat(moved->xy[1].x, ==, 7);
    g_assert_cmpfloat(points->xy[1].x, ==, 1);
    g_assert_cmpstr(moved->names[1], ==, "B");
    g_assert_cmpint(moved->depot, ==, 1);
    g_assert_null(fmc_points_move(points, 1, (FmcXY){NAN, 0}, NULL));
}

static void test_remove(void)
{
    static const int depots[] = {0, FMC_NO_POINT, 1};
    static const char *const last_names[] = {"C", "C", "B"};
    g_autoptr(FmcPoints) points = named_points(FMC_METRIC_EUC_2D);
    for (int point = 0; point < (int)G_N_ELEMENTS(depots); point++) {
        g_autoptr(FmcPoints) rest = fmc_points_remove(points, point, NULL);
        g_assert_cmpint(rest->n, ==, 2);
        g_assert_cmpint(rest->metric, ==, FMC_METRIC_EUC_2D);
        g_assert_cmpint(rest->depot, ==, depots[point]);
        g_assert_cmpstr(rest->names[1], ==, last_names[point]);
    }
}

static void test_append(void)
{
    g_autoptr(FmcPoints) blank = fmc_points_new(0, FMC_METRIC_EUCLIDEAN);
    g_autoptr(FmcPoints) cities = named_points(FMC_METRIC_GREAT_CIRCLE);
    g_autoptr(FmcPoints) once = fmc_points_append(blank, cities, NULL);
    g_assert_cmpint(once->metric, ==, FMC_METRIC_GREAT_CIRCLE);
    g_autoptr(FmcPoints) twice = fmc_points_append(once, cities, NULL);
    g_assert_cmpint(twice->n, ==, 6);
    g_assert_cmpstr(twice->names[5], ==, "C");
    g_assert_cmpint(twice->depot, ==, 1);

    g_autoptr(FmcPoints) plane = fixture_random_points(2, 1);
    g_assert_null(fmc_points_append(plane, cities, NULL));
}

static void test_matrix_is_refused(void)
{
    g_autoptr(FmcPoints) matrix = named_points(FMC_METRIC_MATRIX);
    g_autoptr(GError) error = NULL;
    g_assert_null(fmc_points_add(matrix, (FmcXY){0, 0}, &error));
    g_assert_error(error, FMC_ERROR, FMC_ERROR_INPUT);
    g_assert_null(fmc_points_move(matrix, 0, (FmcXY){0, 0}, NULL));
    g_assert_null(fmc_points_remove(matrix, 0, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edit/add-and-move", test_add_and_move);
    g_test_add_func("/edit/remove", test_remove);
    g_test_add_func("/edit/append", test_append);
    g_test_add_func("/edit/matrix-is-refused", test_matrix_is_refused);
    return g_test_run();
}
