/* What a map with roads shows. */
#include "render/layers/canvas.h"
#include "render/pictures.h"
#include "roads/town.h"

typedef struct {
    FmcScene scene;
    Picture *picture;
} Sight;

static void sight_clear(Sight *sight)
{
    fmc_scene_clear(&sight->scene);
    cairo_surface_destroy(sight->picture);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sight, sight_clear)

/* A street round three sides of a square, which a tour between its ends has to follow. */
static Town *town_with_bend(void)
{
    Town *town = town_new();
    town->bounds = (FmcBox){{-100, -100}, {1100, 1100}};
    TOWN_LINE(town, "highway=primary", {0, 0}, {0, 1000}, {1000, 1000}, {1000, 0});
    return town;
}

static Sight look(const GString *xml, FmcLayer layer)
{
    g_autoptr(FmcExtract) extract = town_read_bytes(xml, "town.osm", NULL);
    g_autoptr(FmcPoints) stops = TOWN_STOPS({0, 0}, {1000, 0});
    g_autoptr(FmcPoints) points =
        fmc_roads_measure(extract, stops, fmc_road_choice_default(), NULL, NULL, NULL);
    Sight sight = {picture_scene(points, "salesmen=1")};
    picture_show_only(&sight.scene, layer);
    sight.picture = picture_of_map(&sight.scene, NULL);
    return sight;
}

static Sight look_at_town(const Town *town, FmcLayer layer)
{
    g_autoptr(GString) xml = town_xml(town);
    return look(xml, layer);
}

static FmcXY locate(const Sight *sight, FmcXY metres)
{
    FmcCanvas canvas = fmc_canvas_new(NULL, PICTURE_WIDTH, PICTURE_HEIGHT, &sight->scene);
    return fmc_canvas_locate(&canvas, town_degrees(metres));
}

static gboolean is_blank(const Sight *sight, FmcXY metres)
{
    return picture_pixel(sight->picture, locate(sight, metres)) == 0xffffffff;
}

static gboolean is_water(const Sight *sight, FmcXY metres)
{
    guint32 pixel = picture_pixel(sight->picture, locate(sight, metres));
    return (pixel & 0xff) > (pixel >> 16 & 0xff) + 10;
}

static void test_tour_follows_the_street(void)
{
    g_autoptr(Town) town = town_with_bend();
    g_auto(Sight) tour = look_at_town(town, FMC_LAYER_TOURS);
    FmcColour colour = fmc_theme_palette(&tour.scene.theme, 0);
    g_assert_true(picture_shows(tour.picture, locate(&tour, (FmcXY){300, 1000}), colour));
    g_assert_true(is_blank(&tour, (FmcXY){500, 0}));

    g_auto(Sight) streets = look_at_town(town, FMC_LAYER_ROADS);
    g_assert_false(is_blank(&streets, (FmcXY){300, 1000}));
    g_assert_false(is_water(&streets, (FmcXY){300, 1000}));
    g_auto(Sight) neither = look_at_town(town, FMC_LAYER_SCALE);
    g_assert_true(is_blank(&neither, (FmcXY){300, 1000}));
}

static void test_sea(void)
{
    g_autoptr(Town) town = town_with_bend();
    TOWN_LINE(town, "natural=coastline", {500, 500}, {2000, 500});
    TOWN_LINE(town, "natural=coastline", {-900, 600}, {500, 500});
    TOWN_LINE(town, "natural=coastline", {200, 100}, {400, 100}, {300, 300}, {200, 100});
    g_auto(Sight) sight = look_at_town(town, FMC_LAYER_ROADS);
    g_assert_true(is_water(&sight, (FmcXY){700, 300}));
    g_assert_true(is_water(&sight, (FmcXY){1050, -50}));
    g_assert_true(is_blank(&sight, (FmcXY){700, 700}));
    g_assert_true(is_blank(&sight, (FmcXY){300, 170}));
}

static void test_loose_coast(void)
{
    g_autoptr(Town) town = town_with_bend();
    TOWN_LINE(town, "natural=coastline", {-900, 500}, {800, 500});
    g_auto(Sight) sight = look_at_town(town, FMC_LAYER_ROADS);
    g_assert_true(is_water(&sight, (FmcXY){500, 300}));
    g_assert_true(is_blank(&sight, (FmcXY){900, 300}));
}

static void test_lakes(void)
{
    g_autoptr(Town) town = town_with_bend();
    TOWN_LINE(town, NULL, {100, 100}, {600, 100}, {600, 600});
    TOWN_LINE(town, NULL, {100, 100}, {100, 600}, {600, 600});
    TOWN_LINE(town, NULL, {300, 300}, {500, 300}, {400, 500}, {300, 300});
    TOWN_LINE(town, "natural=water", {700, 700}, {900, 700}, {800, 900}, {700, 700});
    TOWN_LINE(town, "natural=water", {700, 100}, {900, 100}, {800, 300});
    g_autoptr(GString) xml = town_xml(town);
    g_string_replace(
        xml, "</osm>",
        "<relation id='1'><member type='way' ref='2' role='outer'/>"
        "<member type='way' ref='3' role='outer'/>"
        "<member type='way' ref='4' role='inner'/>"
        "<tag k='type' v='multipolygon'/><tag k='natural' v='water'/></relation></osm>",
        1);
    g_auto(Sight) sight = look(xml, FMC_LAYER_ROADS);
    g_assert_true(is_water(&sight, (FmcXY){200, 500}));
    g_assert_true(is_water(&sight, (FmcXY){800, 760}));
    g_assert_true(is_blank(&sight, (FmcXY){400, 360}));
    g_assert_true(is_blank(&sight, (FmcXY){800, 160}));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/street-map/tour-follows-the-street", test_tour_follows_the_street);
    g_test_add_func("/street-map/sea", test_sea);
    g_test_add_func("/street-map/loose-coast", test_loose_coast);
    g_test_add_func("/street-map/lakes", test_lakes);
    return picture_run_tests();
}
