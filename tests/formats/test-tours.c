#include "formats/reading.h"

typedef struct {
    const char *name;
    const char *text;
    const char *expected; /* the depot and the tours; or "!" and a part of the message */
    const char *settings;
} TourCase;

#define SECTION "TOUR_SECTION\n"
#define SHARED "depot 1 | 1 2 3 | 1 4"

static const TourCase cases[] = {
    {"one", "TYPE : TOUR\nDIMENSION : 4\n" SECTION "2\n1\n4\n3\n-1\nEOF\n", "depot 0 | 2 1 4 3"},
    {"from-zero", SECTION "1 0 3 2", "depot 0 | 2 1 4 3"},
    {"closed", SECTION "2 1 4 3 2 -1", "depot 0 | 2 1 4 3"},
    {"apart", SECTION "1 2 -1 3 4 -1 -1", "depot 0 | 1 2 | 3 4"},
    {"shared-point", SECTION "2 3 1 -1 4 1 -1", SHARED},
    {"depot-asked", SECTION "1 2 3 4", "depot 3 | 3 4 1 2", "depot=3"},
    {"cvrplib", "Route #1: 1 2\nRoute #2: 3\nCost 32\n", SHARED},
    {"routes-with-depot", "Route 0: 0-1-2-0\nRoute 1: 0-3-0\n", SHARED},
    {"lkh-salesmen",
     "kite, Cost: 0_32\nThe tours traveled by the 2 salesmen are:\n1 2 3 1 (#2)  Cost: 12\n1 4 1 "
     "(#1)  Cost: 20\n",
     SHARED},
    {"lkh-joined", "DIMENSION : 5\n" SECTION "1 2 3 5 4 -1", SHARED, "salesmen=2"},
    {"concorde", "4\n1 0 3 2\n", "depot 0 | 2 1 4 3"},
    {"bare-column", "4\n1\n2\n3\n", "depot 0 | 4 1 2 3"},
    {"bare-lines", "1 2 3 1\n1 4 1\n", SHARED},
    {"sorted-csv", "point,tour,order\n4,2,2\n3,1,3\n1,1,1\n1,2,1\n2,1,2\n", SHARED},
    {"json", "{\"tours\":[[1,2,3],[1,4]]}", SHARED},
    {"missing", SECTION "1 2 3", "!Point 4 is in no tour"},
    {"twice", SECTION "1 2 3 2 4", "!Point 2 is visited again"},
    {"out-of-range", SECTION "1 2 3 5 4", "!visits point 5"},
    {"other-instance", "DIMENSION : 9\n" SECTION "1 2 3 4", "!for 9 points"},
    {"other-count", SECTION "1 2 -1 3 4", "!is 2, not 3", "salesmen=3"},
    {"over-limit", SECTION "1 2 3 -1 4", "!Tour 1 visits 3", "max-points=2"},
    {"word", SECTION "1\ntwo\n", "!line 3"},
    {"none", SECTION "-1\n", "!no tours"},
};

static char *describe_tours(const FmcProblem *problem, const FmcSolution *solution)
{
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "depot %d", fmc_problem_shared_depot(problem) + 1);
    for (int k = 0; k < solution->m; k++) {
        g_string_append(text, " |");
        for (int i = solution->starts[k]; i < solution->starts[k + 1]; i++)
            g_string_append_printf(text, " %d", solution->stops[i] + 1);
    }
    return g_string_free(text, FALSE);
}

static void test_case(gconstpointer data)
{
    const TourCase *row = data;
    g_autoptr(FmcPoints) points = fixture_random_points(4, 1);
    g_autoptr(FmcSettings) settings = fixture_settings("%s", row->settings ? row->settings : "");
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcProblem) problem = NULL;
    g_autoptr(FmcReading) reading = try_read_text("best.sol", row->text, NULL, &error);
    g_autoptr(FmcSolution) solution =
        reading ? fmc_tours_resolve(reading->tours, points, settings, &problem, &error) : NULL;
    if (row->expected[0] == '!') {
        g_assert_null(solution);
        g_assert_true(g_str_has_prefix(error->message, "best.sol"));
        assert_contains(error->message, row->expected + 1);
        return;
    }
    g_assert_no_error(error);
    g_autofree char *found = describe_tours(problem, solution);
    g_assert_cmpstr(found, ==, row->expected);
}

static void test_own_output(void)
{
    static const char *const tours[] = {"1 2 3 -1 1 4", "3 1 -1 4 -1 2", "2 4 1 3"};
    static const char *const paths[] = {"a.tour", "a.json", "a.csv", "a.formicary"};
    for (gsize i = 0; i < G_N_ELEMENTS(tours) * G_N_ELEMENTS(paths); i++) {
        g_autoptr(FmcSnapshot) snapshot =
            snapshot_of("x,y\n0,0\n3,0\n3,4\n-6,8\n", tours[i % G_N_ELEMENTS(tours)], "");
        FmcExperiment experiment = {snapshot->problem->points, NULL, snapshot, fmc_view_default()};
        g_autoptr(GBytes) bytes = fmc_writer_write(
            fmc_writer_for_path(paths[i / G_N_ELEMENTS(tours)]), &experiment, NULL);
        g_autoptr(FmcReading) reading = read_bytes(bytes);
        g_autoptr(FmcProblem) problem = NULL;
        g_autoptr(FmcSolution) solution =
            fmc_tours_resolve(reading->tours, experiment.points, NULL, &problem, NULL);
        g_autofree char *found = describe_tours(problem, solution);
        g_autofree char *expected = describe_tours(snapshot->problem, snapshot->best);
        g_assert_cmpstr(found, ==, expected);
    }
}

static void test_as_many_stops_as_columns(void)
{
    g_autoptr(FmcReading) map = read_fault("seven.tsp", NULL);
    g_autoptr(FmcReading) routes = read_fault("seven-routes.csv", NULL);
    g_assert_nonnull(routes->tours);
    g_autoptr(FmcProblem) problem = NULL;
    g_autoptr(FmcSolution) solution =
        fmc_tours_resolve(routes->tours, map->points, NULL, &problem, NULL);
    g_assert_cmpfloat(solution->total, ==, 9);
}

/* One tour through n points, which have positions or else only distances. */
static void check_routes(int n, gboolean is_matrix, const char *settings)
{
    g_autoptr(GString) points = g_string_new(NULL);
    g_autoptr(GString) tour = g_string_new(NULL);
    g_string_printf(points, "DIMENSION: %d\nEDGE_WEIGHT_TYPE: %s\n", n,
                    is_matrix ? "EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_ROW\nEDGE_WEIGHT_SECTION"
                              : "EUC_2D\nNODE_COORD_SECTION");
    for (int i = 1; i <= n; i++) {
        g_string_append_printf(tour, "%d ", i);
        for (int k = 1; is_matrix && k < i; k++)
            g_string_append_printf(points, "%d\n", i - k);
        if (!is_matrix)
            g_string_append_printf(points, "%d %d %d\n", i, i, i % 3);
    }
    g_autoptr(FmcSnapshot) snapshot = snapshot_of(points->str, tour->str, settings);
    g_autoptr(GBytes) bytes = fmc_write_routes_csv(snapshot);
    g_autoptr(FmcReading) reading = read_bytes(bytes);
    g_assert_nonnull(reading->tours);
    g_assert_cmpint(reading->tours->stops->len, ==, n);
    g_assert_cmpuint(reading->doubts->len, ==, 0);
}

static void test_routes_of_every_size(void)
{
    static const char *const settings[] = {"", "ends=open", "work=2"};
    for (int n = 2; n <= 12; n++)
        for (gsize i = 0; i < 2 * G_N_ELEMENTS(settings); i++)
            check_routes(n, i % 2 == 1, settings[i / 2]);
}

static void test_recorded_distance_rule(void)
{
    g_autoptr(FmcSnapshot) snapshot = snapshot_of(
        "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0 1.25\n", "1 2", "distance=real");
    g_autoptr(GBytes) bytes = fmc_write_tour_file(snapshot);
    g_autoptr(FmcReading) reading = read_bytes(bytes);
    g_autoptr(FmcProblem) problem = NULL;
    g_autoptr(FmcSolution) solution =
        fmc_tours_resolve(reading->tours, snapshot->problem->points, NULL, &problem, NULL);
    g_assert_cmpfloat(solution->total, ==, 2.5);
}

int main(int argc, char **argv)
{
    start_tests(&argc, &argv);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/tours/", cases[i].name, NULL);
        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/tours/own-output", test_own_output);
    g_test_add_func("/tours/as-many-stops-as-columns", test_as_many_stops_as_columns);
    g_test_add_func("/tours/routes-of-every-size", test_routes_of_every_size);
    g_test_add_func("/tours/recorded-distance-rule", test_recorded_distance_rule);
    return g_test_run();
}
