/* No stop is moved far, or to another street, without being named. */
#include "roads/stops.h"
#include "roads/town.h"

/* A street, a lane beside it that does not join it, and an island far to the north. */
static Town *town_in_pieces(void)
{
    Town *town = town_new();
    town->bounds = (FmcBox){{-100, -3000}, {2100, 6000}};
    TOWN_LINE(town, "highway=residential", {0, 0}, {1000, 0}, {2000, 0}, {2500, 0});
    TOWN_LINE(town, "highway=service", {900, 60}, {1100, 60});
    TOWN_LINE(town, "highway=residential", {0, 5000}, {1000, 5000});
    return town;
}

/* The error, or else the warnings. Takes the stops. */
static char *hear(const Town *town, FmcPoints *taken, FmcRoadChoice choice)
{
    g_autoptr(FmcPoints) stops = taken;
    g_autoptr(FmcExtract) extract = town_read(town);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcPoints) points = fmc_roads_measure(extract, stops, choice, warnings, NULL, &error);
    g_assert_true(!points != !error);
    return error ? g_strconcat("error: ", error->message, NULL)
                 : g_strjoinv("\n", (char **)warnings->pdata);
}

static void expect(const Town *town, FmcPoints *stops, const char *pattern)
{
    g_autofree char *heard = hear(town, stops, fmc_road_choice_default());
    if (!g_pattern_match_simple(pattern, heard))
        g_assert_cmpstr(heard, ==, pattern);
}

static void test_warnings(void)
{
    g_autoptr(Town) town = town_in_pieces();
    expect(town, TOWN_STOPS({0, 0}, {500, -90}), "");
    expect(town, TOWN_STOPS({0, 0}, {500, -349.5}, {600, 119.5}),
           "Far from any road*: “B” (350 m), “C” (120 m)");
    expect(town, TOWN_STOPS({0, 0}, {1000, 64.5}), "On a road that is cut off*: “B” (65 m)");
    expect(town, TOWN_STOPS({0, 0}, {2300, 9.5}), "Outside the extract*: “B” (10 m)");
}

static void test_errors(void)
{
    g_autoptr(Town) town = town_in_pieces();
    expect(town, TOWN_STOPS({0, 0}, {900, 0}, {500, -1999.5}, {500, 4999.5}, {0, 40000}),
           "error: town.osm: *within 1000 m*Outside the extract: “E” (40 km). Cut off from the "
           "rest: “D” (5000 m). Far from any road: “C” (2000 m). *--road-reach*");
    expect(town, TOWN_STOPS({90000, 0}, {0, 90000}),
           "error: town.osm: All stops are outside*“A” has latitude 60.000 and longitude 31.619");
    expect(town, fmc_points_new(2, FMC_METRIC_EUCLIDEAN), "error: Roads need latitudes*");
    expect(town, fmc_points_new(5001, FMC_METRIC_GREAT_CIRCLE), "error: Up to 5000 stops*");
}

static void test_many_are_counted(void)
{
    g_autoptr(Town) town = town_in_pieces();
    FmcXY places[41] = {{0, 0}};
    for (int i = 1; i < 41; i++)
        places[i] = (FmcXY){10 * i, -2000};
    expect(town, town_stops(places, 41), "error: *“B”*“31” (*) and 10 more. *");
}

static void test_reach(void)
{
    g_autoptr(Town) town = town_in_pieces();
    g_autofree char *heard =
        hear(town, TOWN_STOPS({0, 0}, {500, -1999.5}), (FmcRoadChoice){.reach = 2500});
    g_assert_cmpstr(heard, ==, "Far from any road, and measured from the nearest: “B” (2000 m)");
}

static void test_the_network_that_most_are_on(void)
{
    g_autoptr(Town) town = town_in_pieces();
    expect(town, TOWN_STOPS({0, 5000}, {800, 5000}), "");
    expect(town, TOWN_STOPS({0, 5000}, {800, 5000}, {0, 0}), "error: *Cut off from the rest: “C”*");
    expect(town, TOWN_STOPS({950, 60}, {1050, 60}, {0, 0}), "On a road that*: “A” (*), “B” (*)");
}

static void test_one_way_dead_end(void)
{
    g_autoptr(Town) town = town_in_pieces();
    TOWN_LINE(town, "highway=residential oneway=yes", {2000, 0}, {2000, -2000});
    expect(town, TOWN_STOPS({0, 0}, {2000, 0}), "");
    expect(town, TOWN_STOPS({0, 0}, {2000, -1500}), "error: *Cut off from the rest: “B”*");
}

static void test_not_in_a_tunnel(void)
{
    g_autoptr(Town) town = town_new();
    TOWN_LINE(town, "highway=residential", {0, 0}, {0, 30}, {1000, 30}, {1000, 0});
    TOWN_LINE(town, "highway=primary tunnel=yes", {0, 0}, {1000, 0});
    g_autoptr(FmcPoints) stops = TOWN_STOPS({500, 5});
    g_autoptr(FmcPoints) points = town_measure(town, stops, FMC_TRAVEL_CAR, FALSE, NULL);
    g_assert_cmpfloat(points->roads->kerbs[0].y, ==, town_degrees((FmcXY){500, 30}).y);
}

static void test_no_open_road(void)
{
    g_autoptr(Town) town = town_new();
    TOWN_LINE(town, "highway=footway", {0, 0}, {100, 0});
    expect(town, TOWN_STOPS({0, 0}), "error: town.osm: No road of the extract is open to cars");
}

static void test_across_the_date_line(void)
{
    g_autoptr(GString) xml = g_string_new(
        "<osm><node id='1' lat='0' lon='179.999'/><node id='2' lat='0' lon='-179.999'/>"
        "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='residential'/></way></osm>");
    g_autoptr(FmcExtract) extract = town_read_bytes(xml, "town.osm", NULL);
    g_autoptr(FmcPoints) stops = fmc_points_new(2, FMC_METRIC_GREAT_CIRCLE);
    stops->xy[0] = (FmcXY){179.9995, 0};
    stops->xy[1] = (FmcXY){-179.9995, 0};
    g_autoptr(FmcPoints) points =
        fmc_roads_measure(extract, stops, fmc_road_choice_default(), NULL, NULL, NULL);
    g_assert_cmpfloat_with_epsilon(points->matrix[1], 0.1112, 1e-4);
    g_assert_cmpfloat_with_epsilon(points->roads->kerbs[1].x, -179.9995, 1e-7);
}

static void test_not_on_the_globe(void)
{
    const FmcXY places[] = {{NAN, 60}, {30, NAN}, {INFINITY, 60}, {30, 91}};
    for (gsize i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autoptr(FmcPoints) stops = TOWN_STOPS({0, 0}, {100, 0});
        stops->xy[1] = places[i];
        g_autoptr(GError) error = NULL;
        g_assert_false(fmc_roads_accept(stops, &error));
        g_assert_cmpstr(error->message, ==, "“B” has no valid latitude and longitude");
    }
}

/* Each step that may be long leaves its work undone, and no stop is blamed for that. */
static void test_cancelled_steps(void)
{
    g_autoptr(Town) town = town_new_grid(3, 1);
    g_autoptr(FmcExtract) extract = town_read(town);
    g_autoptr(FmcPoints) stops = TOWN_STOPS({0, 0}, {100, 0});
    g_autoptr(GCancellable) cancelled = g_cancellable_new();
    g_cancellable_cancel(cancelled);
    g_assert_null(fmc_extract_get_graph(extract, FMC_TRAVEL_CAR, FALSE, cancelled));
    const FmcStreetGraph *graph = fmc_extract_get_graph(extract, FMC_TRAVEL_CAR, FALSE, NULL);
    g_assert_cmpuint(graph->segment_count, ==, 12);
    g_autofree FmcSnap *snaps =
        fmc_snap_stops(graph, stops->xy, 2, 1000, FMC_ANY_COMPONENT, cancelled);
    g_assert_null(snaps[0].segment);
    g_autoptr(GError) error = NULL;
    g_assert_null(fmc_place_stops(extract, graph, stops, 1000, NULL, cancelled, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/stops/warnings", test_warnings);
    g_test_add_func("/stops/errors", test_errors);
    g_test_add_func("/stops/many-are-counted", test_many_are_counted);
    g_test_add_func("/stops/reach", test_reach);
    g_test_add_func("/stops/the-network-that-most-are-on", test_the_network_that_most_are_on);
    g_test_add_func("/stops/one-way-dead-end", test_one_way_dead_end);
    g_test_add_func("/stops/not-in-a-tunnel", test_not_in_a_tunnel);
    g_test_add_func("/stops/no-open-road", test_no_open_road);
    g_test_add_func("/stops/across-the-date-line", test_across_the_date_line);
    g_test_add_func("/stops/not-on-the-globe", test_not_on_the_globe);
    g_test_add_func("/stops/cancelled-steps", test_cancelled_steps);
    return g_test_run();
}
