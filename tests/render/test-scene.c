#include "pictures.h"

static FmcColour ink(const FmcScene *scene, FmcInk which)
{
    return fmc_theme_ink(&scene->theme, which);
}

/* The share of an edge's middle part that has the colour. */
static double cover(Picture *picture, const FmcScene *scene, int a, int b, FmcColour colour)
{
    int hits = 0;
    for (int i = 20; i < 80; i++)
        hits += picture_shows(picture, picture_between(scene, a, b, i / 100.0), colour);
    return hits / 60.0;
}

static void test_tours(void)
{
    g_auto(FmcScene) scene = picture_squares();
    scene.view.layers[FMC_LAYER_JUMPS] = FALSE;
    for (int kind = 0; kind < 4; kind++) {
        scene.theme = (FmcTheme){.dark = kind % 2, .high_contrast = kind / 2};
        g_autoptr(Picture) picture = picture_of_map(&scene, NULL);
        FmcColour first = fmc_colours_get(fmc_scene_colours(&scene), &scene.theme, 0);
        FmcColour second = fmc_colours_get(fmc_scene_colours(&scene), &scene.theme, 1);
        /* Whole, though the pheromone on these edges is at its strongest. */
        g_assert_cmpfloat(cover(picture, &scene, 0, 1, first), ==, 1);
        g_assert_cmpfloat(cover(picture, &scene, 5, 6, second), ==, 1);
        /* A closing edge is dotted. */
        g_assert_cmpfloat(cover(picture, &scene, 7, 4, second), >, 0.1);
        g_assert_cmpfloat(cover(picture, &scene, 7, 4, second), <, 0.6);
    }
}

/* The width of a level line, from the opacity that it adds up to across itself. */
static double width_at(Picture *picture, FmcXY at)
{
    double sum = 0;
    for (int dy = -8; dy <= 8; dy++)
        sum += picture_pixel(picture, (FmcXY){at.x, at.y + dy}) >> 24;
    return sum / 255;
}

static void test_longest_is_marked(void)
{
    g_auto(FmcScene) scene = picture_squares();
    picture_show_only(&scene, FMC_LAYER_TOURS);
    scene.transparent = TRUE;
    g_autoptr(Picture) picture = picture_of_map(&scene, NULL);
    g_assert_cmpfloat(width_at(picture, picture_between(&scene, 4, 5, 0.5)), >,
                      1.5 * width_at(picture, picture_between(&scene, 0, 1, 0.5)));
}

static void test_each_layer_switches(void)
{
    static const FmcXY towns[] = {{30, 50}, {24, 49}, {28, 47}, {33, 44}, {39, 48}, {36, 50}};
    g_autoptr(FmcPoints) points = picture_points(FMC_METRIC_GREAT_CIRCLE, towns, 6);
    g_auto(FmcScene) scene = picture_scene(points, "salesmen=2");
    scene.comparison = fmc_solution_ref(scene.snapshot->best);
    scene.snapshot->firmness = g_new0(float, 6);
    scene.snapshot->pheromone[FMC_PHEROMONE_ROUTE]->edges[0].level = 0.5F;
    fmc_pheromone_levels_note_weakest(scene.snapshot->pheromone[FMC_PHEROMONE_ROUTE]);
    scene.snapshot->reference = fmc_solution_ref(scene.snapshot->best);
    scene.snapshot->has_territories = TRUE;
    scene.snapshot->territories = fmc_territories_new(6, 2);
    scene.snapshot->territories->claims[0].share = 1;
    picture_show_only(&scene, FMC_LAYER_COUNT);
    g_autoptr(Picture) bare = picture_of_map(&scene, NULL);
    g_assert_cmpint(picture_count(bare, ink(&scene, FMC_INK_PAPER), NULL), >,
                    PICTURE_WIDTH * PICTURE_HEIGHT - 6 * 100);
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++) {
        /* These need more than a snapshot, and have tests of their own. */
        if (layer == FMC_LAYER_ANTS || layer == FMC_LAYER_ROADS)
            continue;
        picture_show_only(&scene, layer);
        g_autoptr(Picture) picture = picture_of_map(&scene, NULL);
        g_assert_cmpint(picture_difference(picture, bare), >, 10);
    }
}

static void test_tint_and_heatmap(void)
{
    g_auto(FmcScene) scene = picture_squares();
    FmcColour paper = ink(&scene, FMC_INK_PAPER);
    picture_show_only(&scene, FMC_LAYER_TINT);
    g_autoptr(Picture) tint = picture_of_map(&scene, NULL);
    g_assert_cmpfloat(cover(tint, &scene, 0, 2, paper), ==, 0);
    g_assert_cmpfloat(cover(tint, &scene, 1, 4, paper), ==, 1);

    picture_show_only(&scene, FMC_LAYER_HEATMAP);
    scene.snapshot->pheromone[FMC_PHEROMONE_ROUTE]->edges[1].level = 0.2F;
    fmc_pheromone_levels_note_weakest(scene.snapshot->pheromone[FMC_PHEROMONE_ROUTE]);
    FmcPheromoneLevels *split = scene.snapshot->pheromone[FMC_PHEROMONE_SPLIT] =
        fmc_pheromone_levels_new(2);
    split->edges[split->count++] = (FmcEdgeLevel){0, 2, 0.1F};
    split->edges[split->count++] = (FmcEdgeLevel){3, 0, 1};
    fmc_pheromone_levels_note_weakest(split);
    g_autoptr(Picture) route = picture_of_map(&scene, NULL);
    guint32 strong_blue = picture_pixel(route, picture_between(&scene, 0, 1, 0.5)) & 0xff;
    guint32 weak_blue = picture_pixel(route, picture_between(&scene, 1, 2, 0.5)) & 0xff;
    g_assert_cmpuint(strong_blue + 30, <, weak_blue);
    g_assert_cmpfloat(cover(route, &scene, 3, 0, paper), ==, 1);

    scene.view.pheromone_kind = FMC_PHEROMONE_SPLIT;
    g_autoptr(Picture) closing = picture_of_map(&scene, NULL);
    g_assert_cmpfloat(cover(closing, &scene, 3, 0, paper), ==, 0);
    g_assert_cmpfloat(cover(closing, &scene, 0, 1, paper), ==, 1);
}

static void test_density(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(20000, 1);
    g_auto(FmcScene) scene = picture_scene(points, "salesmen=2");
    FmcPheromoneLevels *levels = scene.snapshot->pheromone[FMC_PHEROMONE_ROUTE];
    for (int i = 0; i < levels->count; i++)
        levels->edges[i] = (FmcEdgeLevel){i, i, points->xy[i].x < 50 ? 1 : 0};
    picture_show_only(&scene, FMC_LAYER_COUNT);
    g_autoptr(Picture) cold = picture_of_map(&scene, NULL);
    picture_show_only(&scene, FMC_LAYER_HEATMAP);
    g_autoptr(Picture) warm = picture_of_map(&scene, NULL);
    int changed[2] = {0};
    for (int y = 150; y < 350; y++) {
        for (int half = 0; half < 2; half++) {
            FmcXY at = {half ? 500 : 300, y};
            changed[half] += picture_pixel(cold, at) != picture_pixel(warm, at);
        }
    }
    g_assert_cmpint(changed[0], >, 180);
    g_assert_cmpint(changed[1], ==, 0);
}

static void check_ground(const FmcXY frame[2], FmcXY place, FmcInk expected)
{
    g_autoptr(FmcPoints) points = picture_points(FMC_METRIC_GREAT_CIRCLE, frame, 2);
    g_auto(FmcScene) scene = picture_scene(points, NULL);
    picture_show_only(&scene, FMC_LAYER_LAND);
    g_autoptr(Picture) picture = picture_of_map(&scene, NULL);
    FmcCamera camera = fmc_camera_new(scene.map, &scene.view, PICTURE_WIDTH, PICTURE_HEIGHT);
    FmcXY pixel =
        fmc_camera_place_to_pixel(&camera, fmc_projection_forward(&scene.map->projection, place));
    g_assert_true(picture_shows(picture, pixel, ink(&scene, expected)));
}

static void test_land(void)
{
    const FmcXY europe[] = {{20, 55}, {55, 36}};
    check_ground(europe, (FmcXY){30.5, 50.4}, FMC_INK_LAND);
    check_ground(europe, (FmcXY){34, 43}, FMC_INK_SEA);
    check_ground(europe, (FmcXY){50.5, 42}, FMC_INK_SEA); /* the Caspian is a hole in the land */

    const FmcXY bering[] = {{165, 70}, {-155, 57}};
    check_ground(bering, (FmcXY){175, 67}, FMC_INK_LAND);
    check_ground(bering, (FmcXY){180, 67.5}, FMC_INK_LAND);
    check_ground(bering, (FmcXY){-177, 67}, FMC_INK_LAND);
    check_ground(bering, (FmcXY){-158, 66}, FMC_INK_LAND);
    check_ground(bering, (FmcXY){180, 59}, FMC_INK_SEA);

    const FmcXY ross[] = {{150, -70}, {-150, -89}};
    check_ground(ross, (FmcXY){180, -87}, FMC_INK_LAND);
    check_ground(ross, (FmcXY){180, -73}, FMC_INK_SEA);
}

static void test_short_way_round(void)
{
    FmcXY ring[12];
    for (int i = 0; i < 12; i++)
        ring[i] = (FmcXY){remainder(135 + 30 * i, 360), i == 1 || i == 2 ? 40 : -20};
    g_autoptr(FmcPoints) points = picture_points(FMC_METRIC_GREAT_CIRCLE, ring, 12);
    g_auto(FmcScene) scene = picture_scene(points, "salesmen=1");
    picture_show_only(&scene, FMC_LAYER_TOURS);
    g_autoptr(Picture) picture = picture_of_map(&scene, NULL);
    FmcColour colour = fmc_colours_get(fmc_scene_colours(&scene), &scene.theme, 0);
    g_assert_cmpfloat(cover(picture, &scene, 1, 2, colour), ==, 0);
    g_assert_true(picture_shows(picture, picture_between(&scene, 1, 2, -0.03), colour));
    g_assert_true(picture_shows(picture, picture_between(&scene, 1, 2, 1.03), colour));
}

static void check_cache(const FmcScene *scene, FmcSceneCache *cache)
{
    g_autoptr(Picture) kept = picture_of_map(scene, cache);
    g_autoptr(Picture) fresh = picture_of_map(scene, NULL);
    g_assert_cmpint(picture_difference(kept, fresh), <=, 6);
}

static void test_cache_is_never_stale(void)
{
    static const FmcXY towns[] = {{30, 50}, {24, 44}, {39, 48}, {33, 47}, {10, 40}};
    g_autoptr(FmcPoints) points = picture_points(FMC_METRIC_GREAT_CIRCLE, towns, 3);
    g_auto(FmcScene) scene = picture_scene(points, "salesmen=1");
    g_autoptr(FmcSceneCache) cache = fmc_scene_cache_new();
    gboolean *switches[] = {&scene.theme.dark, &scene.transparent,
                            &scene.view.layers[FMC_LAYER_LAND]};
    check_cache(&scene, cache);
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(switches); i++) {
        *switches[i / 2] = !*switches[i / 2];
        check_cache(&scene, cache);
    }
    scene.view.pan.x = 0.1;
    check_cache(&scene, cache);
    for (int n = 4; n <= 5; n++) {
        g_autoptr(FmcPoints) edited = picture_points(FMC_METRIC_GREAT_CIRCLE, towns, n);
        g_autoptr(FmcMap) before = scene.map;
        scene.map = fmc_map_new(edited, n == 4 ? before : NULL);
        check_cache(&scene, cache);
    }
}

static void test_corners_stay_free(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(60, 1);
    g_auto(FmcScene) scene = picture_scene(points, "salesmen=30");
    for (int width = 300; width <= 1200; width += 100) {
        g_autoptr(Picture) picture = picture_new(width, 400);
        g_autoptr(cairo_t) cr = cairo_create(picture);
        fmc_scene_draw_overlays(cr, width, 400, &scene);
        g_assert_cmphex(picture_pixel(picture, (FmcXY){14, 380}), !=, 0);
        for (int x = width - 50; x < width; x++)
            for (int y = 0; y < 400; y++)
                g_assert_cmphex(picture_pixel(picture, (FmcXY){x, y}), ==, 0);
    }
}

static void test_cancel(void)
{
    g_auto(FmcScene) scene = picture_squares();
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_autoptr(Picture) picture = picture_new(400, 300);
    g_autoptr(cairo_t) cr = cairo_create(picture);
    g_assert_false(fmc_scene_draw_map(cr, 400, 300, &scene, NULL, cancellable));
    g_assert_cmpint(picture_count(picture, ink(&scene, FMC_INK_PAPER), NULL), ==, 400 * 300);
}

static gpointer draw_a_copy(gpointer data)
{
    g_auto(FmcScene) copy = fmc_scene_copy(data);
    return picture_of_map(&copy, NULL);
}

static void test_threads_agree(void)
{
    g_auto(FmcScene) scene = picture_squares();
    GThread *thread = g_thread_new("draw", draw_a_copy, &scene);
    g_autoptr(Picture) here = draw_a_copy(&scene);
    g_autoptr(Picture) there = g_thread_join(thread);
    g_assert_cmpint(picture_difference(here, there), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scene/tours", test_tours);
    g_test_add_func("/scene/longest-is-marked", test_longest_is_marked);
    g_test_add_func("/scene/each-layer-switches", test_each_layer_switches);
    g_test_add_func("/scene/tint-and-heat", test_tint_and_heatmap);
    g_test_add_func("/scene/density", test_density);
    g_test_add_func("/scene/land", test_land);
    g_test_add_func("/scene/short-way-round", test_short_way_round);
    g_test_add_func("/scene/cache-is-never-stale", test_cache_is_never_stale);
    g_test_add_func("/scene/corners-stay-free", test_corners_stay_free);
    g_test_add_func("/scene/cancel", test_cancel);
    g_test_add_func("/scene/threads-agree", test_threads_agree);
    return picture_run_tests();
}
