/* Measures reading, routing and drawing, and prints Markdown tables. With the folder of other
 * people's files, it also compares with another router. */
#include "render/pictures.h"
#include "roads/agreement.h"
#include "roads/town.h"
#include "run/run.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <sys/resource.h>

enum {
    GRID_SIDE = 1000,
    STOPS = 500,
};

static double seconds_since(gint64 start)
{
    return (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
}

static void compare(const char *folder, const char *extract, const char *name)
{
    for (int by_time = 0; by_time < 2; by_time++) {
        gint64 start = g_get_monotonic_time();
        Agreement agreement = agreement_measure(folder, extract, name, by_time);
        printf("| %s | %s | %.2f s | %.1f%% | %.2f, %.2f, %.2f |\n", name,
               by_time ? "time" : "distance", seconds_since(start), 100 * agreement.median_error,
               agreement.low, agreement.median, agreement.high);
    }
}

static FmcExtract *read_grid(gboolean as_xml)
{
    g_autoptr(Town) town = town_new_grid(GRID_SIDE, 1);
    g_autoptr(GString) bytes = as_xml ? town_xml(town) : town_pbf(town, (TownPbf){0});
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp("grid-XXXXXX", &path, NULL), NULL);
    g_assert_true(g_file_set_contents(path, bytes->str, (gssize)bytes->len, NULL));
    gint64 start = g_get_monotonic_time();
    FmcExtract *extract = fmc_extract_read(path, NULL, NULL);
    g_assert_nonnull(extract);
    printf("| Reading %.0f MB of %s | %.1f s |\n", (double)bytes->len / 1e6, as_xml ? "XML" : "PBF",
           seconds_since(start));
    g_unlink(path);
    return extract;
}

static FmcPoints *measure_grid(FmcExtract *extract, gboolean by_time)
{
    g_autoptr(FmcPoints) stops = town_random_stops(GRID_SIDE, STOPS);
    FmcRoadChoice choice = fmc_road_choice_default();
    choice.by_time = by_time;
    gint64 start = g_get_monotonic_time();
    FmcPoints *points = fmc_roads_measure(extract, stops, choice, NULL, NULL, NULL);
    g_assert_nonnull(points);
    printf("| The table of %d stops by %s | %.1f s |\n", STOPS, by_time ? "time" : "distance",
           seconds_since(start));
    return points;
}

static void draw(const FmcScene *scene, const char *what)
{
    gint64 start = g_get_monotonic_time();
    cairo_surface_destroy(picture_of_map(scene, NULL));
    printf("| Drawing %s | %.0f ms |\n", what, 1000 * seconds_since(start));
}

static void draw_grid(FmcPoints *points)
{
    g_autoptr(FmcSettings) settings =
        fixture_settings("algorithm=hybrid salesmen=5 depot=1 iterations=1 seed=1");
    g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, NULL);
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    fmc_run_iterate(run);
    g_auto(FmcScene) scene = fmc_scene_default();
    scene.map = fmc_map_new(points, NULL);
    scene.snapshot = fmc_run_snapshot(run);
    fmc_view_suit_roads(&scene.view, TRUE);
    draw(&scene, "the whole map, with new tours");
    draw(&scene, "it again");
    scene.view.zoom = 10;
    draw(&scene, "it at zoom 10");
}

int main(int argc, char **argv)
{
    setlinebuf(stdout);
    g_autofree char *folder = argc > 1 ? g_build_filename(argv[1], "roads", NULL) : NULL;
    if (folder && g_file_test(folder, G_FILE_TEST_IS_DIR)) {
        printf("\n| Places | Measure | Reading and table | Median difference | Ratio: 5%%, 50%%, "
               "95%% |\n|---|---|---|---|---|\n");
        compare(folder, "monaco.osm.pbf", "monaco150");
        compare(folder, "andorra.osm.pbf", "andorra58");
    }
    printf("\n| A grid of %d nodes | Measured |\n|---|---|\n", GRID_SIDE * GRID_SIDE);
    fmc_extract_unref(read_grid(TRUE));
    g_autoptr(FmcExtract) extract = read_grid(FALSE);
    fmc_points_unref(measure_grid(extract, TRUE));
    g_autoptr(FmcPoints) points = measure_grid(extract, FALSE);
    draw_grid(points);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("| Peak memory, making the grid included | %.0f MB |\n",
           (double)usage.ru_maxrss * 1024 / 1e6);
    return 0;
}
