/* An extract in the window. */
#include "harness.h"
#include "roads/town.h"

/* One way round a square kilometre. */
static char *write_town(void)
{
    g_autoptr(Town) town = town_new();
    TOWN_LINE(town, "highway=residential oneway=yes", {0, 0}, {1000, 0}, {1000, 1000}, {0, 1000},
              {0, 0});
    g_autoptr(GString) xml = town_xml(town);
    return desk_file("town.osm", xml->str);
}

static FmcPoints *points_of(const Desk *desk)
{
    return fmc_session_get_points(desk->session);
}

static gboolean bar_says(const Desk *desk, const char *label, const char *words)
{
    GtkWidget *bar = desk_find(desk->window, "roads_bar");
    return strstr(gtk_label_get_text(desk_find(bar, label)), words) != NULL;
}

static void open_stops(Desk *desk)
{
    g_autofree char *path = desk_file(
        "stops.csv", "name,lat,lon\nSouth,60,30.009\nEast,60.0045,30.01798\nPark,60.007,30.009\n");
    desk_act(desk, "open-file('%s')", path);
    WAIT_UNTIL(points_of(desk)->n == 3);
}

static void open_town(Desk *desk)
{
    g_autofree char *path = write_town();
    desk_act(desk, "open-file('%s')", path);
}

static void wait_for_roads(Desk *desk, double east_to_south)
{
    WAIT_UNTIL(points_of(desk)->roads &&
               fabs(points_of(desk)->matrix[points_of(desk)->n] / east_to_south - 1) < 0.01);
}

static void test_travel(Desk *desk, gconstpointer unused)
{
    open_stops(desk);
    open_town(desk);
    wait_for_roads(desk, 3);
    WAIT_UNTIL(bar_says(desk, "status", "town.osm, the shortest ways by car"));
    g_assert_true(bar_says(desk, "message", "“Park” (222 m)"));
    g_assert_false(fmc_document_is_modified(fmc_session_get_document(desk->session)));
    WAIT_UNTIL(desk_latest(desk) && desk_latest(desk)->problem->points == points_of(desk));

    desk_act(desk, "travel('foot')");
    wait_for_roads(desk, 1);
    desk_act(desk, "measure('time')");
    wait_for_roads(desk, 12);

    /* A choice that fails is taken back, so that the menu stays true of the lengths. */
    desk_act(desk, "road-reach('100')");
    WAIT_UNTIL(bar_says(desk, "message", "within 100 m"));
    g_autoptr(GVariant) reach =
        g_action_group_get_action_state(G_ACTION_GROUP(desk->window), "road-reach");
    g_assert_cmpstr(g_variant_get_string(reach, NULL), ==, "1000");

    desk_act(desk, "leave-roads");
    g_assert_cmpint(points_of(desk)->metric, ==, FMC_METRIC_GREAT_CIRCLE);
    g_assert_null(fmc_view_state_get_scene(desk->state)->map->streets);
}

static void test_extract_first(Desk *desk, gconstpointer unused)
{
    open_town(desk);
    WAIT_UNTIL(bar_says(desk, "status", "None of these points lies in town.osm"));
    g_assert_null(points_of(desk)->roads);
    open_stops(desk);
    wait_for_roads(desk, 3);
}

static void test_editing(Desk *desk, gconstpointer unused)
{
    open_town(desk);
    WAIT_UNTIL(bar_says(desk, "status", "None of these points"));
    desk_act(desk, "blank-streets");
    WAIT_UNTIL(points_of(desk)->n == 0 && points_of(desk)->roads);
    fmc_session_add_point(desk->session, town_degrees((FmcXY){500, 0}));
    g_assert_nonnull(fmc_view_state_get_scene(desk->state)->map->streets);
    fmc_session_add_point(desk->session, town_degrees((FmcXY){1000, 500}));
    wait_for_roads(desk, 3);
    fmc_session_move_point(desk->session, 1, town_degrees((FmcXY){500, 1000}), FALSE);
    wait_for_roads(desk, 2);
    desk_act(desk, "undo");
    wait_for_roads(desk, 3);

    fmc_session_add_point(desk->session, town_degrees((FmcXY){9000, 0}));
    WAIT_UNTIL(bar_says(desk, "message", "Outside the extract: “3”"));
    g_assert_true(bar_says(desk, "status", "not along roads"));
    while (desk_flag(fmc_session_get_document(desk->session), "can-undo"))
        desk_act(desk, "undo");
}

static void test_damage_and_cancelling(Desk *desk, gconstpointer unused)
{
    open_stops(desk);
    g_autofree char *town = write_town();
    fmc_road_distances_read(fmc_session_get_road_distances(desk->session), town);
    desk_act(desk, "cancel-roads");
    g_autofree char *damaged = desk_file("damaged.osm", "<osm><node");
    desk_act(desk, "open-file('%s')", damaged);
    WAIT_UNTIL(bar_says(desk, "message", "damaged.osm, line 1: The extract is cut short"));
    g_assert_null(points_of(desk)->roads);
}

static void test_experiment(Desk *desk, gconstpointer unused)
{
    open_stops(desk);
    g_autofree char *town = write_town();
    g_autofree char *stops = desk_file("stops.csv", NULL);
    g_autofree char *saved = desk_file("saved.formicary", NULL);
    g_autofree char *line = g_strdup_printf(
        "formicary-cli solve %s --roads %s --travel foot -m 1 --iterations 2 --output %s", stops,
        town, saved);
    g_autofree char *out = NULL;
    g_autofree char *err = NULL;
    g_assert_true(g_spawn_command_line_sync(line, &out, &err, NULL, NULL));
    desk_act(desk, "open-file('%s')", saved);
    wait_for_roads(desk, 1);
    g_assert_nonnull(points_of(desk)->roads->streets);
    WAIT_UNTIL(bar_says(desk, "status", "the shortest ways on foot"));
    g_assert_false(fmc_session_is_unsaved(desk->session));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/roads/travel", test_travel);
    desk_add_test("/window/roads/extract-first", test_extract_first);
    desk_add_test("/window/roads/editing", test_editing);
    desk_add_test("/window/roads/damage-and-cancelling", test_damage_and_cancelling);
    desk_add_test("/window/roads/experiment", test_experiment);
    return g_test_run();
}
