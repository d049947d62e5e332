/* An experiment keeps everything, and files of every format open whole. */
#include "formats/reading.h"
#include "model/equality.h"
#include "model/roads.h"
#include "model/tour-line.h"

#include <string.h>

/* The fixtures never change: every later version must open them. */
static char *read_fixture(const char *name)
{
    char *text = NULL;
    const char *path = g_test_get_filename(G_TEST_DIST, "formats", "inputs", name, NULL);
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static FmcReading *reopen(const FmcExperiment *experiment)
{
    g_autoptr(GBytes) bytes = fmc_write_experiment(experiment);
    FmcReading *reading = read_bytes(bytes);
    g_assert_cmpuint(reading->warnings->len, ==, 0);
    return reading;
}

static void assert_is_kite(const FmcExperiment *experiment)
{
    g_autofree char *points = describe_points(experiment->points);
    g_assert_cmpstr(points, ==, "plane Депо:0,0 B:3,0 :3,4 D:-6,8");
    g_assert_cmpstr(experiment->points->title, ==, "Kite");
    g_assert_cmpstr(fmc_settings_get_text(experiment->settings, FMC_SETTING_SEED), ==, "7");
    g_assert_false(fmc_settings_has(experiment->settings, FMC_SETTING_DEPOT));
    g_assert_false(experiment->view.layers[FMC_LAYER_TINT]);
    g_assert_true(experiment->view.chart_entropy);
    g_assert_cmpfloat(experiment->view.pan.y, ==, -0.5);

    const FmcSnapshot *run = experiment->snapshot;
    g_assert_cmpint(fmc_problem_shared_depot(run->problem), ==, 0);
    g_assert_cmpfloat(run->best->total, ==, 32);
    g_assert_cmpint(run->solutions, ==, 40);
    g_assert_cmpfloat(run->lower_bound, ==, 30);
    g_assert_cmpuint(run->history->samples->len, ==, 2);
    g_assert_cmpfloat(g_array_index(run->history->samples, FmcSample, 0).entropy, ==, 0.9);
    g_assert_cmpfloat(g_array_index(run->history->marks, FmcMark, 0).value, ==, 2.5);
    g_assert_null(run->pheromone[FMC_PHEROMONE_ROUTE]);
}

static void test_version_1(void)
{
    g_autofree char *text = read_fixture("version-1.formicary");
    g_autoptr(FmcReading) reading = read_text(text);
    g_assert_cmpuint(reading->warnings->len, ==, 0);
    assert_is_kite(reading->experiment);
    g_autoptr(FmcReading) again = reopen(reading->experiment);
    assert_is_kite(again->experiment);
}

static void test_damage_is_named(void)
{
    static const char *const damage[][3] = {
        {"\"experiment\",\"format\":1", "\"experiment\",\"format\":3", "format version 3"},
        {"[1,2,3]", "[1,2,2]", "visited again"},
        {"[3,4]", "[3]", "“list”"},
        {"euclidean", "curved", "“metric”"},
        {"\"salesmen\":2", "\"salesmen\":0", "salesmen"},
        {"\"stride\":1", "\"stride\":0", "“history”"},
        {"\"depot\":null", "\"depots\":[1,5]", "“depots”"},
        {"\"depot\":null", "\"work\":[1,2,3]", "“work”"},
        {"\"view\"", "\"roads\":{},\"view\"", "“roads”"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(damage); i++) {
        g_autofree char *fixture = read_fixture("version-1.formicary");
        g_autoptr(GString) text = g_string_new(fixture);
        g_assert_cmpuint(g_string_replace(text, damage[i][0], damage[i][1], 1), ==, 1);
        g_autoptr(GError) error = NULL;
        g_assert_null(try_read_text("input", text->str, NULL, &error));
        assert_contains(error->message, damage[i][2]);
    }
}

static FmcPoints *points_new(int n, FmcMetric metric, gboolean directed)
{
    FmcPoints *points = fmc_points_new(n, metric);
    points->directed = directed;
    for (int i = 0; i < n; i++) {
        points->xy[i] = (FmcXY){i / 3.0, 1e-300 + i * G_PI / 10};
        for (int j = 0; points->matrix && j < n; j++)
            points->matrix[i * n + j] = i == j ? 0 : (i + j + (directed ? i : 0)) / 7.0;
    }
    return points;
}

static void test_every_metric(void)
{
    for (FmcMetric metric = 0; metric <= FMC_METRIC_GEOM; metric++) {
        g_autoptr(FmcPoints) points =
            points_new(metric == FMC_METRIC_EUCLIDEAN ? 0 : 3, metric, FALSE);
        points->depot = points->n - 1;
        g_autoptr(FmcReading) reading = reopen(&(FmcExperiment){points});
        g_assert_true(fmc_points_equal(reading->points, points));
        g_assert_cmpint(reading->points->depot, ==, points->depot);
        g_assert_null(reading->experiment->snapshot);
    }
}

/* Tour k takes every m-th point from point k. */
static FmcSnapshot *run_new(FmcPoints *points, const char *text)
{
    g_autoptr(FmcSettings) settings = fixture_settings("algorithm=hybrid %s", text);
    g_autoptr(FmcProblem) problem = fixture_problem(points, text);
    g_autofree int *stops = g_new(int, points->n);
    g_autofree int *starts = g_new0(int, problem->m + 1);
    for (int tour = 0, count = 0; tour < problem->m; starts[++tour] = count)
        for (int point = tour; point < points->n; point += problem->m)
            stops[count++] = point;
    FmcSnapshot *run = fmc_snapshot_new(problem, settings);
    run->best = fmc_solution_new(problem, stops, starts, FALSE);
    run->best_colours = fmc_colours_new_given(run->best, problem, (int[]){5, 2});
    return run;
}

static void assert_run_is_kept(FmcPoints *points, const char *settings)
{
    g_test_message("%d points, %s", points->n, settings);
    g_autoptr(FmcSnapshot) run = run_new(points, settings);
    g_autoptr(FmcReading) reading = reopen(&(FmcExperiment){points, run->settings, run});
    g_autofree char *before = describe_points(points);
    g_autofree char *after = describe_points(reading->points);
    g_assert_cmpstr(after, ==, before);

    const FmcSnapshot *opened = reading->experiment->snapshot;
    g_assert_true(fmc_problems_equal(opened->problem, run->problem));
    g_assert_cmpint(opened->problem->unit, ==, run->problem->unit);
    g_assert_cmpfloat(opened->best->longest, ==, run->best->longest);
    g_assert_cmpfloat(opened->best->total, ==, run->best->total);
    g_assert_cmpint(fmc_colours_slot(opened->best_colours, 0), ==, 5);
    g_assert_cmpint(fmc_colours_slot(opened->best_colours, 1), ==, 2);
}

static void test_every_kind_of_problem(void)
{
    static const char *const settings[] = {
        "salesmen=2",
        "depots=1,2",
        "salesmen=2 ends=open",
        "salesmen=2 objective=total work=2.5 min-points=2",
        "depots=1,2 ends=open speed=40 work=1",
    };
    /* The larger table is packed. */
    for (int n = 6; n < 300; n += 200) {
        for (gsize i = 0; i < G_N_ELEMENTS(settings); i++) {
            g_autoptr(FmcPoints) points = points_new(n, FMC_METRIC_MATRIX, i % 2 == 0);
            points->unit = FMC_UNIT_KM;
            points->geographic = TRUE;
            assert_run_is_kept(points, settings[i]);
        }
    }
    g_autoptr(FmcPoints) points = points_new(6, FMC_METRIC_EUCLIDEAN, FALSE);
    points->work = g_memdup2((double[]){0, 0, 1, 2.5, 0, 7}, 6 * sizeof(double));
    fmc_points_set_depots(points, (int[]){0, 1}, 2);
    assert_run_is_kept(points, "depots=1,2");
}

static FmcLeg *find_bent_leg(FmcRouter *router, int from, int to)
{
    FmcLeg *leg = fmc_leg_new();
    g_array_append_vals(leg->path, (FmcXY[]){{from, 1 / 3.0}, {from, to}, {to, 1 / 3.0}}, 3);
    leg->km = from + 0.25;
    leg->minutes = to + 0.5;
    leg->via = g_strdup("Хрещатик");
    return leg;
}

static void test_roads(void)
{
    g_autoptr(FmcPoints) points = points_new(6, FMC_METRIC_MATRIX, TRUE);
    points->geographic = TRUE;
    points->roads = fmc_roads_new("/maps/caf\xe9 1.osm.pbf", "abc", FMC_TRAVEL_BIKE, 250);
    points->roads->router = g_new(FmcRouter, 1);
    *points->roads->router = (FmcRouter){find_bent_leg, (void (*)(FmcRouter *))g_free};
    g_autoptr(FmcSnapshot) run = run_new(points, "salesmen=2");

    /* The second time there is no router to ask. */
    g_autoptr(FmcReading) first = reopen(&(FmcExperiment){points, run->settings, run});
    g_autoptr(FmcReading) second = reopen(first->experiment);
    const FmcRoads *roads = second->points->roads;
    g_assert_cmpstr(roads->path, ==, points->roads->path);
    g_assert_cmpstr(roads->fingerprint, ==, "abc");
    g_assert_cmpint(roads->travel, ==, FMC_TRAVEL_BIKE);
    g_assert_cmpfloat(roads->reach, ==, 250);
    for (int tour = 0; tour < 2; tour++) {
        g_autoptr(GArray) before = fmc_tour_line_new(points, run->best, tour);
        g_autoptr(GArray) after = fmc_tour_line_new(second->points, run->best, tour);
        g_assert_cmpmem(after->data, after->len * sizeof(FmcXY), before->data,
                        before->len * sizeof(FmcXY));
    }
    g_autoptr(FmcLeg) leg = fmc_points_find_leg(second->points, 4, 0);
    g_assert_cmpfloat(leg->km, ==, 4.25);
    g_assert_cmpfloat(leg->minutes, ==, 0.5);
    g_assert_cmpstr(leg->via, ==, "Хрещатик");
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    g_test_add_func("/experiment/version-1", test_version_1);
    g_test_add_func("/experiment/damage-is-named", test_damage_is_named);
    g_test_add_func("/experiment/every-metric", test_every_metric);
    g_test_add_func("/experiment/every-kind-of-problem", test_every_kind_of_problem);
    g_test_add_func("/experiment/roads", test_roads);
    return g_test_run();
}
