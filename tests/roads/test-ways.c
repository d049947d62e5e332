/* The ways between stops. */
#include "roads/agreement.h"
#include "roads/town.h"
#include "support/fixtures.h"

/* A town is not quite flat. */
#define assert_about(value, expected) \
    g_assert_cmpfloat_with_epsilon(value, expected, 0.002 * (expected) + 1e-4)

static double cell(const FmcPoints *points, int from, int to)
{
    return points->matrix[from * points->n + to];
}

static void test_shortest_and_fastest(void)
{
    g_autoptr(Town) town = town_new_shortcut("highway=primary maxspeed=5 name=Slow");
    g_autoptr(FmcPoints) stops = TOWN_STOPS({0, 0}, {1000, 0});
    g_autoptr(FmcPoints) shortest = town_measure(town, stops, FMC_TRAVEL_CAR, FALSE, NULL);
    g_autoptr(FmcLeg) slow = fmc_points_find_leg(shortest, 0, 1);
    g_assert_cmpint(shortest->unit, ==, FMC_UNIT_KM);
    g_assert_false(shortest->directed);
    g_assert_cmpstr(slow->via, ==, "Slow");
    assert_about(slow->minutes, 12.0);

    g_autoptr(FmcPoints) fastest = town_measure(town, stops, FMC_TRAVEL_CAR, TRUE, NULL);
    g_autoptr(FmcLeg) round = fmc_points_find_leg(fastest, 0, 1);
    g_assert_cmpint(fastest->unit, ==, FMC_UNIT_MINUTES);
    assert_about(cell(fastest, 0, 1), 3 * 60 / 25.0);
    assert_about(round->km, 3.0);
    g_assert_cmpstr(round->via, ==, "Round");
    g_assert_cmpuint(round->path->len, ==, 4);
}

static void test_along_one_segment(void)
{
    g_autoptr(Town) town = town_new_shortcut("highway=residential oneway=yes");
    g_autoptr(FmcPoints) stops = TOWN_STOPS({100, -20}, {400, 30}, {100, 10});
    g_autoptr(FmcPoints) points = town_measure(town, stops, FMC_TRAVEL_CAR, FALSE, NULL);
    g_assert_true(points->directed);
    assert_about(cell(points, 0, 1), 0.3);
    assert_about(cell(points, 1, 0), 3.7);
    g_assert_cmpfloat(cell(points, 0, 2), ==, 0);
    g_assert_cmpfloat(cell(points, 2, 0), ==, 0);
    g_assert_cmpfloat(fmc_xy_distance(points->roads->kerbs[1], town_degrees((FmcXY){400, 0})), <,
                      1e-6);
    g_assert_cmpfloat(points->roads->frame.high.y, ==, town_degrees((FmcXY){0, 1000}).y);
}

static double km_between(FmcXY a, FmcXY b)
{
    g_autoptr(FmcPoints) pair = fmc_points_new(2, FMC_METRIC_GREAT_CIRCLE);
    pair->xy[0] = a;
    pair->xy[1] = b;
    return fmc_distance(pair, FALSE, 0, 1);
}

/* Floyd and Warshall's, straight from the town. */
static double *find_all_distances(const Town *town)
{
    gsize n = town->nodes->len;
    double *km = g_new(double, n *n);
    for (gsize i = 0; i < n * n; i++)
        km[i] = i / n == i % n ? 0 : INFINITY;
    for (guint w = 0; w < town->ways->len; w++) {
        const TownWay *way = &g_array_index(town->ways, TownWay, w);
        for (guint i = 1; i < way->nodes->len; i++) {
            int a = g_array_index(way->nodes, int, i - 1) - 1;
            int b = g_array_index(way->nodes, int, i) - 1;
            double length = km_between(town_degrees(g_array_index(town->nodes, TownNode, a).at),
                                       town_degrees(g_array_index(town->nodes, TownNode, b).at));
            if (!strstr(way->tags, "oneway=-1"))
                km[a * n + b] = length;
            if (!strstr(way->tags, "oneway=yes"))
                km[b * n + a] = length;
        }
    }
    for (gsize via = 0; via < n; via++)
        for (gsize i = 0; i < n * n; i++)
            km[i] = fmin(km[i], km[i / n * n + via] + km[via * n + i % n]);
    return km;
}

static void test_against_all_pairs(void)
{
    g_autoptr(Town) town = town_new_grid(12, 7);
    int n = (int)town->nodes->len;
    g_autofree FmcXY *places = g_new(FmcXY, n);
    for (int i = 0; i < n; i++)
        places[i] = g_array_index(town->nodes, TownNode, i).at;
    g_autoptr(FmcPoints) stops = town_stops(places, n);
    g_autoptr(FmcPoints) points = town_measure(town, stops, FMC_TRAVEL_CAR, FALSE, NULL);
    g_autofree double *expected = find_all_distances(town);
    for (int i = 0; i < n * n; i++)
        g_assert_cmpfloat_with_epsilon(points->matrix[i], expected[i], 2e-4);
}

/* It spans more buckets than the search keeps. */
static void test_very_long_segment(void)
{
    g_autoptr(Town) town = town_new();
    int ids[3001];
    for (int i = 0; i < 3000; i++)
        ids[i] = town_add_node(town, (FmcXY){0, i}, NULL);
    ids[3000] = town_add_node(town, (FmcXY){0, 9000}, NULL);
    town_add_way(town, "highway=residential", ids, 3001);
    TOWN_LINE(town, "highway=residential", {0, 0}, {3000, 4500}, {0, 9000});
    g_autoptr(FmcPoints) stops = TOWN_STOPS({0, 0}, {0, 9000});
    g_autoptr(FmcPoints) points = town_measure(town, stops, FMC_TRAVEL_CAR, FALSE, NULL);
    assert_about(cell(points, 0, 1), 9.0);
    assert_about(cell(points, 1, 0), 9.0);
}

static void test_legs_are_what_was_measured(gconstpointer by_time)
{
    g_autoptr(Town) town = town_new_grid(15, 3);
    g_autoptr(FmcPoints) stops = town_random_stops(15, 25);
    g_autoptr(FmcPoints) points = town_measure(town, stops, FMC_TRAVEL_CAR, by_time != NULL, NULL);
    for (int i = 0; i < points->n * points->n; i++) {
        g_autoptr(FmcLeg) leg = fmc_points_find_leg(points, i / points->n, i % points->n);
        const FmcXY *path = (const FmcXY *)leg->path->data;
        double drawn = 0;
        for (guint k = 1; k < leg->path->len; k++)
            drawn += km_between(path[k - 1], path[k]);
        g_assert_cmpfloat_with_epsilon(by_time ? leg->minutes : leg->km, points->matrix[i], 1e-9);
        g_assert_cmpfloat_with_epsilon(drawn, leg->km, 3e-4);
        g_assert_cmpfloat(km_between(path[0], points->roads->kerbs[i / points->n]), <, 1e-6);
        g_assert_cmpfloat(km_between(path[leg->path->len - 1], points->roads->kerbs[i % points->n]),
                          <, 1e-6);
    }
}

static void test_other_router(void)
{
    static const char *const cases[][2] = {{"monaco.osm.pbf", "monaco150"},
                                           {"andorra.osm.pbf", "andorra58"}};
    g_autofree char *folder = fixture_shared_path("roads");
    for (gsize i = 0; folder && i < G_N_ELEMENTS(cases); i++) {
        g_assert_cmpfloat(agreement_measure(folder, cases[i][0], cases[i][1], FALSE).median_error,
                          <, 0.03);
        g_assert_cmpfloat(agreement_measure(folder, cases[i][0], cases[i][1], TRUE).median_error, <,
                          0.1);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/ways/shortest-and-fastest", test_shortest_and_fastest);
    g_test_add_func("/ways/along-one-segment", test_along_one_segment);
    g_test_add_func("/ways/against-all-pairs", test_against_all_pairs);
    g_test_add_func("/ways/very-long-segment", test_very_long_segment);
    g_test_add_data_func("/ways/legs-by-distance", NULL, test_legs_are_what_was_measured);
    g_test_add_data_func("/ways/legs-by-time", "time", test_legs_are_what_was_measured);
    g_test_add_func("/ways/other-router", test_other_router);
    return g_test_run();
}
