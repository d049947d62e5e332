/* Whole files: the fixtures, the public instances where they are present, and the limits. */
#include "formats/reading.h"

#include <glib/gstdio.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

/* The rows of a tab-separated file under its header, each a GStrv. */
static GPtrArray *load_rows(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    for (int i = 1; lines[i] && *lines[i]; i++)
        g_ptr_array_add(rows, g_strsplit(lines[i], "\t", -1));
    g_assert_cmpuint(rows->len, >, 0);
    return rows;
}

/* Tries every order of the points from `fixed` on. */
static double shortest_tour(const FmcProblem *problem, int *order, int fixed)
{
    double shortest = fmc_problem_tour_length(problem, order, problem->n);
    for (int i = fixed; i < problem->n; i++) {
        int moved = order[i];
        order[i] = order[fixed];
        order[fixed] = moved;
        shortest = fmin(shortest, shortest_tour(problem, order, fixed + 1));
        order[fixed] = order[i];
        order[i] = moved;
    }
    return shortest;
}

static void check_fixture(const char *folder, char **row, gboolean has_tours)
{
    enum {
        FILE_NAME,
        RESULT,
        COUNT,
        KIND,
        NAME,
        X,
        Y,
        MESSAGE,
        ONE_TOUR
    };
    g_test_message("%s", row[FILE_NAME]);
    g_autoptr(GFile) file = g_file_new_build_filename(folder, row[FILE_NAME], NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcReading) reading = fmc_read_file(file, NULL, NULL, &error);
    if (g_str_equal(row[RESULT], "refused")) {
        g_assert_null(reading);
        assert_contains(error->message, row[FILE_NAME]);
        assert_contains(error->message, row[MESSAGE]);
        return;
    }
    g_assert_no_error(error);
    const FmcPoints *points = reading->points;
    g_assert_cmpint(points->n, ==, g_ascii_strtoll(row[COUNT], NULL, 10));
    g_assert_cmpstr(fmc_points_kind_name(fmc_points_get_kind(points)), ==, row[KIND]);
    g_assert_cmpstr(points->names[0] ? points->names[0] : "", ==, row[NAME]);
    if (*row[X]) {
        g_assert_cmpfloat_with_epsilon(points->xy[0].x, g_ascii_strtod(row[X], NULL), 1e-6);
        g_assert_cmpfloat_with_epsilon(points->xy[0].y, g_ascii_strtod(row[Y], NULL), 1e-6);
    }
    g_autoptr(FmcProblem) problem = fixture_problem(reading->points, "");
    g_ptr_array_add(reading->warnings, fmc_rounding_warning(problem));
    g_ptr_array_add(reading->warnings, NULL);
    g_autofree char *warnings = g_strjoinv("\n", (GStrv)reading->warnings->pdata);
    assert_contains(warnings, row[MESSAGE]);
    if (has_tours && *row[ONE_TOUR]) {
        g_autofree int *order = g_new0(int, points->n);
        for (int i = 0; i < points->n; i++)
            order[i] = i;
        g_assert_cmpfloat_with_epsilon(shortest_tour(problem, order, 1),
                                       g_ascii_strtod(row[ONE_TOUR], NULL), 1e-9);
    }
}

static void test_fixtures(gconstpointer name)
{
    const char *folder = g_test_get_filename(G_TEST_DIST, "formats", name, NULL);
    g_autoptr(GPtrArray) rows = load_rows(folder, "expected.tsv");
    for (guint i = 0; i < rows->len; i++)
        check_fixture(folder, rows->pdata[i], !g_str_equal(name, "inputs"));
}

static void test_public_inputs(void)
{
    g_autofree char *folder = fixture_shared_path("inputs/public");
    if (!folder)
        return;
    g_autoptr(GPtrArray) rows = load_rows(folder, "SOURCES.tsv");
    for (guint i = 0; i < rows->len; i++) {
        char **row = rows->pdata[i];
        g_autofree char *path = g_build_filename(folder, row[0], NULL);
        g_autoptr(FmcReading) reading = read_path(path);
        g_assert_cmpint(reading->points->n, ==, g_ascii_strtoll(row[1], NULL, 10));
        g_assert_cmpuint(reading->doubts->len, ==, 0);
    }
}

static void check_instance(const char *folder, char **row)
{
    enum {
        NAME,
        COUNT,
        METRIC,
        OPTIMUM
    };
    g_test_message("%s", row[NAME]);
    g_autofree char *path = g_strdup_printf("%s/%s.tsp", folder, row[NAME]);
    g_autoptr(FmcReading) instance = read_path(path);
    g_assert_cmpint(instance->points->n, ==, g_ascii_strtoll(row[COUNT], NULL, 10));
    g_autoptr(FmcProblem) plain = fixture_problem(instance->points, "");
    g_assert_null(fmc_rounding_warning(plain));

    g_autofree char *tour_path = g_strdup_printf("%s/%s.opt.tour", folder, row[NAME]);
    if (!g_file_test(tour_path, G_FILE_TEST_EXISTS))
        return;
    g_autoptr(FmcReading) tour = read_path(tour_path);
    g_autoptr(FmcProblem) problem = NULL;
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcSolution) solution =
        fmc_tours_resolve(tour->tours, instance->points, NULL, &problem, &error);
    g_assert_no_error(error);
    g_assert_cmpfloat(solution->total, ==, g_ascii_strtod(row[OPTIMUM], NULL));
}

static void test_tsplib(void)
{
    g_autofree char *folder = fixture_shared_path("tsplib");
    if (!folder)
        return;
    g_autoptr(GPtrArray) rows = load_rows(folder, "optimal.tsv");
    for (guint i = 0; i < rows->len; i++)
        check_instance(folder, rows->pdata[i]);
}

static char *repeat(const char *start, const char *part, int count)
{
    GString *text = g_string_new(start);
    for (int i = 0; i < count; i++)
        g_string_append(text, part);
    return g_string_free(text, FALSE);
}

static void test_limits(void)
{
    static const struct {
        const char *start, *part;
        int count;
    } cases[] = {
        {"x,y\n", "1,2\n", FMC_MAX_POINTS + 2000},
        {"", "1,", FMC_MAX_COLUMNS + 1},
        {"{\"features\":", "[", FMC_MAX_NESTING},
        {"<gpx>", "<a>", FMC_MAX_NESTING},
        {"DIMENSION: 99999999999\nNODE_COORD_SECTION\n", "", 0},
        {"DIMENSION: 90000\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n", "1 ", 9},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = repeat(cases[i].start, cases[i].part, cases[i].count);
        g_autoptr(GError) error = NULL;
        g_assert_null(try_read_text("input", text, NULL, &error));
        g_assert_error(error, FMC_ERROR, FMC_ERROR_LIMIT);
    }
}

static void test_file_size_limit(void)
{
    g_autofree char *path = NULL;
    int descriptor = g_file_open_tmp(NULL, &path, NULL);
    g_assert_no_errno(ftruncate(descriptor, FMC_MAX_FILE_BYTES + 1));
    close(descriptor);
    g_autoptr(GError) error = NULL;
    g_assert_null(fmc_points_load(path, &error));
    g_unlink(path);
    g_assert_error(error, FMC_ERROR, FMC_ERROR_LIMIT);
}

static void test_large_table(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(200000, 1);
    g_autoptr(GBytes) bytes = fmc_write_points_csv(points);
    g_autoptr(FmcReading) reading = read_bytes(bytes);
    g_assert_cmpmem(reading->points->xy, reading->points->n * sizeof(FmcXY), points->xy,
                    points->n * sizeof(FmcXY));

    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_autoptr(GError) error = NULL;
    g_assert_null(fmc_read_bytes(bytes, "input", NULL, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    g_test_add_data_func("/files/typed", "inputs", test_fixtures);
    g_test_add_data_func("/files/field", "field", test_fixtures);
    g_test_add_data_func("/files/distances", "distances", test_fixtures);
    g_test_add_func("/files/public-inputs", test_public_inputs);
    g_test_add_func("/files/tsplib", test_tsplib);
    g_test_add_func("/files/limits", test_limits);
    g_test_add_func("/files/size-limit", test_file_size_limit);
    g_test_add_func("/files/large-table", test_large_table);
    return g_test_run();
}
