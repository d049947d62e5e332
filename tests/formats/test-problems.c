/* Every kind of problem through every export and back, and through the library's constructors. */
#include "formats/reading.h"

#include <formicary/distances.h>
#include <math.h>

#define KITE "name,x,y\nA,0,0\nB,3,0\nC,3,4\nD,-1.5,2\nE,0,2\n"
#define ONE_WAY ",A,B,C\nA,0,1,20\nB,10,0,2\nC,3,30,0\n"
#define EQUATOR "name,lat,lon\nA,0,10\nB,0,11\nC,0,13\n"

typedef struct {
    const char *points, *tours, *settings;
    double total;
    const char *unrecorded; /* the settings that a routes CSV does not hold */
} Case;

static void check_comes_back(const Case *row, const FmcSnapshot *snapshot, const char *path)
{
    g_test_message("%s as %s", row->settings, path);
    FmcPoints *points = snapshot->problem->points;
    FmcExperiment experiment = {points, snapshot->settings, (FmcSnapshot *)snapshot,
                                fmc_view_default()};
    g_autoptr(GBytes) bytes = fmc_writer_write(fmc_writer_for_path(path), &experiment, NULL);
    g_autoptr(FmcReading) reading = read_bytes(bytes);
    g_autoptr(FmcSettings) given =
        fixture_settings("%s", g_str_has_suffix(path, ".csv") ? row->unrecorded : "");
    g_autoptr(FmcProblem) problem = NULL;
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcSolution) again =
        fmc_tours_resolve(reading->tours, points, given, &problem, &error);
    g_assert_no_error(error);
    g_assert_cmpint(problem->features, ==, snapshot->problem->features);
    g_assert_cmpfloat_with_epsilon(again->total, row->total, 1e-3);
}

static void test_tours_come_back(void)
{
    static const Case cases[] = {
        {ONE_WAY, "1 2 3", "", 6, ""},
        {ONE_WAY, "1 3 2", "", 60, ""},
        {KITE, "2 3 -1 1 4 5", "depots=B,A", 14, ""},
        {KITE, "1 4 5 -1 3 2", "depots=B,A", 14, ""},
        {KITE, "1 2 3 -1 4 5", "ends=open", 8.5, ""},
        {KITE, "1 2 3 -1 1 5 4", "ends=open", 10.5, ""},
        {KITE, "2 3 -1 1 4 -1 1 5", "depots=2,1,1 ends=open work=10", 38.5, "work=10"},
        {EQUATOR, "1 2 3", "speed=120 work=5", 3 * 111.19508 + 15, "speed=120 work=5"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(FmcSnapshot) snapshot =
            snapshot_of(cases[i].points, cases[i].tours, cases[i].settings);
        check_comes_back(&cases[i], snapshot, "a.csv");
        check_comes_back(&cases[i], snapshot, "a.tour");
        check_comes_back(&cases[i], snapshot, "a.json");
    }
}

static void test_open_tour_starts_at_its_depot(void)
{
    g_autoptr(FmcReading) map = read_text(KITE);
    g_autoptr(FmcReading) listed = read_text("TOUR_SECTION\n2 1 3 4 5");
    g_autoptr(FmcSettings) settings = fixture_settings("depot=1 ends=open");
    g_autoptr(FmcProblem) problem = NULL;
    g_autoptr(GError) error = NULL;
    g_assert_null(fmc_tours_resolve(listed->tours, map->points, settings, &problem, &error));
    assert_contains(error->message, "depot");
}

static void test_exports(void)
{
    g_autoptr(FmcSnapshot) kite =
        snapshot_of(KITE, "2 3 -1 1 5 4", "depots=2,1 ends=open work=10 speed=60");
    g_autofree char *csv = take_text(fmc_write_routes_csv(kite));
    assert_contains(csv, "x,y,leg,work,unit,depot\n1,1,2,B,3,0,4,0,minutes,1\n"
                         "1,2,3,C,3,4,,10,minutes,0\n");
    g_autofree char *json = take_text(fmc_write_check_json(kite->problem, kite->best));
    assert_contains(json, "\"depot\":null,\"depots\":[2,1],\"ends\":\"open\",\"directed\":false,"
                          "\"unit\":\"minutes\"");
    assert_contains(json, "{\"length\":23.5,\"work\":20,\"points\":[1,5,4]}");

    g_autoptr(FmcSnapshot) line = snapshot_of(EQUATOR, "1 2 -1 3", "ends=open work=5 speed=60");
    g_autofree char *geojson = take_text(fmc_write_geojson(line));
    assert_contains(geojson, "\"length_minutes\":5,\"work_minutes\":5");
    assert_contains(geojson, "\"coordinates\":[[10,0],[11,0]]");
    g_autofree char *gpx = take_text(fmc_write_gpx(line));
    assert_contains(gpx, "<desc>121.195 minutes</desc>");
    assert_contains(gpx, "<name>B</name></rtept>\n  </rte>");
}

static void test_library_matrix(void)
{
    double distances[] = {0, 1, INFINITY, 10, 0, 2, 3, 30, NAN};
    g_test_expect_message("Formicary", G_LOG_LEVEL_MESSAGE, "*1 road is missing*");
    g_autoptr(FmcPoints) points = fmc_points_new_matrix(distances, 3, NULL);
    g_test_assert_expected_messages();
    g_autoptr(FmcPoints) busy = fmc_points_new_with_work(points, (double[]){0, 4, 5}, NULL);
    g_autofree char *found = describe_points(busy);
    assert_contains(found, "+5 = 1/10 3 2/30");
    g_assert_true(fmc_points_are_directed(busy));
    g_assert_null(points->work);
    g_assert_null(fmc_points_new_with_work(points, (double[]){0, -4, 5}, NULL));
    distances[1] = NAN;
    g_autoptr(GError) error = NULL;
    g_assert_null(fmc_points_new_matrix(distances, 3, &error));
    assert_contains(error->message, "from 1 to 2");
}

static void test_library_degrees(void)
{
    g_autoptr(FmcPoints) points = fmc_points_new_geographic((double[]){10, 0, 11, 0}, 2, NULL);
    g_assert_cmpfloat_with_epsilon(fmc_distance(points, FALSE, 0, 1), 111.195, 1e-3);
    g_autoptr(FmcSettings) settings = fixture_settings("speed=30");
    g_assert_cmpstr(fmc_points_get_length_unit(points, NULL), ==, "km");
    g_assert_cmpstr(fmc_points_get_length_unit(points, settings), ==, "minutes");
    g_assert_null(fmc_points_new_geographic((double[]){50, 120}, 1, NULL));
}

static void test_library_flags(void)
{
    const char *path = g_test_get_filename(G_TEST_DIST, "formats", "inputs", "road-km.csv", NULL);
    g_autoptr(FmcPoints) points =
        fmc_points_load_with_flags(path, (const char *[]){"--unit=miles", NULL}, NULL);
    g_assert_cmpstr(fmc_points_get_length_unit(points, NULL), ==, "miles");
    g_autoptr(GError) error = NULL;
    g_assert_null(fmc_points_load_with_flags(path, (const char *[]){"unit", NULL}, &error));
    g_assert_error(error, FMC_ERROR, FMC_ERROR_SETTING);
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    g_test_add_func("/problems/tours-come-back", test_tours_come_back);
    g_test_add_func("/problems/open-tour-starts-at-depot", test_open_tour_starts_at_its_depot);
    g_test_add_func("/problems/exports", test_exports);
    g_test_add_func("/library/matrix", test_library_matrix);
    g_test_add_func("/library/degrees", test_library_degrees);
    g_test_add_func("/library/flags", test_library_flags);
    return g_test_run();
}
