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
        "\"longest\":12,\"total\":12,\"norm\":12,\"lower_bound\":4.5,\"optimal\":false,\"proven\":"
        "false,"
        "\"tours\":[{\"length\":12,\"points\":[1,2,3]},{\"length\":0,\"points\":[4]}],"
        "\"jumps\":[[3,4]]}\n");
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

static char *read_fixture(void)
{
    char *text = NULL;
    const char *path =
        g_test_get_filename(G_TEST_DIST, "formats", "inputs", "version-1.formicary", NULL);
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

/* The fixture never changes: every later version must open it. */
static void test_experiment_version_1(void)
{
    g_autofree char *text = read_fixture();
    g_autoptr(FmcReading) reading = read_text(text);
    const FmcExperiment *experiment = reading->experiment;
    g_autofree char *points = describe_points(experiment->points);
    g_assert_cmpstr(points, ==, "plane Депо:0,0 B:3,0 :3,4 D:-6,8");
    g_assert_cmpstr(experiment->points->title, ==, "Kite");
    g_assert_cmpstr(fmc_settings_get_text(experiment->settings, FMC_SETTING_SEED), ==, "7");
    g_assert_false(fmc_settings_has(experiment->settings, FMC_SETTING_DEPOT));
    g_assert_false(experiment->view.layers[FMC_LAYER_TINT]);
    g_assert_cmpfloat(experiment->view.pan.y, ==, -0.5);
    g_assert_cmpint(fmc_problem_shared_depot(experiment->snapshot->problem), ==, 0);
    g_assert_cmpfloat(experiment->snapshot->best->total, ==, 32);
    g_assert_cmpuint(experiment->snapshot->history->samples->len, ==, 2);
    g_assert_cmpuint(reading->warnings->len, ==, 0);
    /* Nothing is lost on the way through. */
    g_auto(GStrv) halves = g_strsplit(text, "iteration_best", 2);
    g_autofree char *saved = take_text(fmc_write_experiment(experiment));
    assert_contains(saved, halves[1]);
}

static void test_damaged_experiments(void)
{
    static const char *const damage[][3] = {
        {"\"experiment\",\"format\":1", "\"experiment\",\"format\":2", "format version 2"},
        {"[1,2,3]", "[1,2,2]", "visited again"},
        {"[3,4]", "[3]", "“list”"},
        {"euclidean", "curved", "“metric”"},
        {"\"salesmen\":2", "\"salesmen\":0", "salesmen"},
        {"\"stride\":1", "\"stride\":0", "“history”"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(damage); i++) {
        g_autofree char *fixture = read_fixture();
        g_autoptr(GString) text = g_string_new(fixture);
        g_assert_cmpuint(g_string_replace(text, damage[i][0], damage[i][1], 1), ==, 1);
        g_autoptr(GError) error = NULL;
        g_assert_null(try_read_text("input", text->str, NULL, &error));
        assert_contains(error->message, damage[i][2]);
    }
}

static void test_experiment_keeps_every_metric(void)
{
    for (FmcMetric metric = 0; metric <= FMC_METRIC_MAX_2D; metric++) {
        g_autoptr(FmcPoints) points =
            fmc_points_new(metric == FMC_METRIC_EUCLIDEAN ? 0 : 3, metric);
        for (int i = 0; i < points->n; i++) {
            points->xy[i] = (FmcXY){i / 3.0, 1e-300 + i * G_PI};
            points->depot = i;
            for (int j = 0; points->matrix && j < points->n; j++)
                points->matrix[i * points->n + j] = i == j ? 0 : (i + j) / 7.0;
        }
        g_autoptr(GBytes) bytes = fmc_write_experiment(&(FmcExperiment){points});
        g_autoptr(FmcReading) reading = read_bytes(bytes);
        const FmcPoints *opened = reading->points;
        g_assert_cmpint(opened->metric, ==, metric);
        g_assert_cmpint(opened->depot, ==, points->depot);
        g_assert_cmpmem(opened->xy, opened->n * sizeof(FmcXY), points->xy,
                        points->n * sizeof(FmcXY));
        for (int i = 1; i < points->n; i++)
            g_assert_cmpfloat(fmc_distance(opened, FALSE, 0, i), ==,
                              fmc_distance(points, FALSE, 0, i));
        g_assert_null(reading->experiment->snapshot);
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
    g_test_add_func("/experiment/version-1", test_experiment_version_1);
    g_test_add_func("/experiment/damaged", test_damaged_experiments);
    g_test_add_func("/experiment/every-metric", test_experiment_keeps_every_metric);
    return g_test_run();
}
