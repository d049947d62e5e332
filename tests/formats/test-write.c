#include "formats/reading.h"

#include <math.h>

#define KITE "name,x,y\nA,0,0\nB,3,0\nC,3,4.0\nD,-1.5,2\n"
#define AWKWARD \
    "name,lat,lon\n<b>A & \"B\"</b>,1,179\n=SUM(1+1),3,-179\n\"#5, Київ\",1e-7,0.1\n''-x,4,5\n"

static void assert_text(GBytes *bytes, const char *expected)
{
    g_autofree char *text = take_text(bytes);
    g_assert_cmpstr(text, ==, expected);
}

static void test_routes_csv(void)
{
    g_autoptr(FmcSnapshot) snapshot = snapshot_of(KITE, "1 2 3 -1 1 4", "");
    assert_text(fmc_write_routes_csv(snapshot), "tour,order,point,name,x,y,leg\n"
                                                "1,1,1,A,0,0,3\n1,2,2,B,3,0,4\n1,3,3,C,3,4,5\n"
                                                "2,1,1,A,0,0,2.5\n2,2,4,D,-1.5,2,2.5\n");
}

static void test_result_json(void)
{
    g_autoptr(FmcSnapshot) snapshot =
        snapshot_of(KITE, "1 2 3 -1 4", "algorithm=jump beta=2.5 seed=9");
    snapshot->best->has_jumps = TRUE;
    snapshot->iteration = 3;
    snapshot->solutions = 90;
    snapshot->seconds = 0.25;
    snapshot->lower_bound = 4.5;
    assert_text(
        fmc_write_result_json(snapshot),
        "{\"format\":1,\"n\":4,\"m\":2,\"algorithm\":\"jump\",\"depot\":null,\"depots\":null,"
        "\"ends\":\"closed\",\"directed\":false,\"unit\":null,"
        "\"objective\":\"longest\",\"seed\":9,\"iterations\":3,\"solutions\":90,"
        "\"seconds\":0.25,\"settings\":{\"algorithm\":\"jump\",\"beta\":2.5,\"seed\":9},"
        "\"changes\":[],\"restarts\":[],"
        "\"longest\":12,\"total\":12,\"norm\":12,\"lower_bound\":4.5,\"optimal\":false,\"proven\":"
        "false,\"limits\":null,"
        "\"tours\":[{\"length\":12,\"points\":[1,2,3]},{\"length\":0,\"points\":[4]}],"
        "\"jumps\":[[3,4]],\"version\":\"" FMC_VERSION "\",\"title\":\"input\"}\n");
    assert_text(fmc_write_check_json(snapshot->problem, snapshot->best),
                "{\"format\":1,\"n\":4,\"m\":2,\"depot\":null,\"depots\":null,"
                "\"ends\":\"closed\",\"directed\":false,\"unit\":null,\"objective\":\"longest\","
                "\"longest\":12,\"total\":12,\"norm\":12,"
                "\"tours\":[{\"length\":12,\"points\":[1,2,3]},{\"length\":0,\"points\":[4]}]}\n");
}

static void test_points_come_back(void)
{
    static const char *const paths[] = {"a.csv", "a.points.csv", "a.geojson", "a.gpx",
                                        "a.formicary"};
    g_autoptr(FmcSnapshot) snapshot = snapshot_of(AWKWARD, "3 1 -1 4 2", "");
    FmcPoints *points = snapshot->problem->points;
    g_assert_cmpstr(points->names[3], ==, "'-x");
    FmcExperiment experiment = {points, NULL, snapshot, fmc_view_default()};
    for (gsize i = 0; i < G_N_ELEMENTS(paths); i++) {
        g_autoptr(GBytes) bytes =
            fmc_writer_write(fmc_writer_for_path(paths[i]), &experiment, NULL);
        g_autoptr(FmcReading) reading = read_bytes(bytes);
        g_assert_cmpmem(reading->points->xy, reading->points->n * sizeof(FmcXY), points->xy,
                        points->n * sizeof(FmcXY));
        for (int point = 0; point < points->n; point++)
            g_assert_cmpstr(reading->points->names[point], ==, points->names[point]);
    }
}

static void test_names_stay_text(void)
{
    g_autoptr(FmcSnapshot) snapshot = snapshot_of(AWKWARD, "1 2 3 4", "");
    g_autofree char *csv = take_text(fmc_write_routes_csv(snapshot));
    assert_contains(csv, ",'=SUM(1+1),");
    g_assert_true(g_str_has_prefix(csv, "\xEF\xBB\xBF"));
    g_autofree char *gpx = take_text(fmc_write_gpx(snapshot));
    assert_contains(gpx, "<name>&lt;b&gt;A &amp; &quot;B&quot;&lt;/b&gt;</name>");
    assert_contains(gpx, "lat=\"0.0000001");
}

static void test_antimeridian(void)
{
    g_autoptr(FmcSnapshot) snapshot = snapshot_of(AWKWARD, "1 2 -1 3 4", "");
    g_autofree char *json = take_text(fmc_write_geojson(snapshot));
    assert_contains(json, "\"MultiLineString\",\"coordinates\":[[[179,1],[180,2]],"
                          "[[-180,2],[-179,3],[-180,2]],[[180,2],[179,1]]]");
    assert_contains(json, "\"LineString\",\"coordinates\":[[0.1,1e-07],[5,4],[0.1,1e-07]]");
}

static void test_history_csv(void)
{
    g_autoptr(FmcHistory) history = fmc_history_new();
    fmc_history_add(history, &(FmcSample){1, 0.5, 9, 9, 12.5, 0.75});
    fmc_history_mark(history, &(FmcMark){1, FMC_SETTING_POLISH, FMC_POLISH_2OPT});
    fmc_history_add(history, &(FmcSample){2, 1, 8, 8, 11, NAN});
    assert_text(fmc_write_history_csv(history),
                "iteration,seconds,best,iteration_best,mean,entropy,changes\n"
                "1,0.5,9,9,12.5,0.75,\n2,1,8,8,11,,polish=2opt\n");
}

static void test_sweep(void)
{
    const FmcSweepAxis axis = {FMC_SETTING_BETA, 2, {0.5, 2}};
    g_autoptr(FmcSweepTable) table = fmc_sweep_table_new(&axis, 1, 2);
    FmcSweepCell *cell = &table->cells[0];
    cell->results[0] = cell->median = cell->low = cell->high = 6.5;
    cell->done = 1;
    assert_text(fmc_write_sweep_csv(table),
                "beta,median,low,high,seed_1,seed_2\n0.5,6.5,6.5,6.5,6.5,\n2,,,,,\n");
    g_autofree char *json = take_text(fmc_write_sweep_json(table));
    assert_contains(json,
                    "\"cells\":[{\"values\":{\"beta\":0.5},\"results\":[6.5,null],\"median\":6.5");
}

static void test_writers(void)
{
    static const char *const endings[][2] = {
        {"out/Routes.CSV", ".csv"},
        {"run.history.csv", ".history.csv"},
        {"history.csv", ".history.csv"},
        {"run-history.csv", ".history.csv"},
        {"prehistory.csv", ".csv"},
        {"a.geojson", ".geojson"},
        {"map.png", NULL},
        {"json", NULL},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(endings); i++) {
        const FmcWriter *writer = fmc_writer_for_path(endings[i][0]);
        g_assert_cmpstr(writer ? writer->ending : NULL, ==, endings[i][1]);
    }
    g_autoptr(FmcPoints) points = fixture_random_points(3, 1);
    FmcExperiment unsolved = {points};
    for (const FmcWriter *writer = fmc_writers(); writer->ending; writer++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(GBytes) bytes = fmc_writer_write(writer, &unsolved, &error);
        g_assert_cmpint(bytes == NULL, ==, writer->needs_tours);
        if (!bytes)
            assert_contains(error->message, writer->needs_geo ? "latitudes" : "no tours");
    }
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    g_test_add_func("/write/routes-csv", test_routes_csv);
    g_test_add_func("/write/result-json", test_result_json);
    g_test_add_func("/write/points-come-back", test_points_come_back);
    g_test_add_func("/write/names-stay-text", test_names_stay_text);
    g_test_add_func("/write/antimeridian", test_antimeridian);
    g_test_add_func("/write/history-csv", test_history_csv);
    g_test_add_func("/write/sweep", test_sweep);
    g_test_add_func("/write/writers", test_writers);
    return g_test_run();
}
