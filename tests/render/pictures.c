#include "pictures.h"

#include <pango/pangocairo.h>
#include <stdlib.h>

FmcPoints *picture_points(FmcMetric metric, const FmcXY *xy, int n)
{
    FmcPoints *points = fmc_points_new(n, metric);
    for (int i = 0; i < n; i++)
        points->xy[i] = xy[i];
    return points;
}

FmcSolution *picture_solution(const FmcProblem *problem)
{
    g_autofree int *stops = g_new(int, problem->n);
    g_autofree int *starts = g_new(int, problem->m + 1);
    for (int i = 0; i < problem->n; i++)
        stops[i] = i;
    for (int tour = 0; tour <= problem->m; tour++)
        starts[tour] = tour * problem->n / problem->m;
    return fmc_solution_new(problem, stops, starts, TRUE);
}

FmcScene picture_scene(FmcPoints *points, const char *settings)
{
    FmcScene scene = fmc_scene_default();
    scene.map = fmc_map_new(points, NULL);
    if (!settings)
        return scene;
    g_autoptr(FmcSettings) parsed = fixture_settings("%s", settings);
    g_autoptr(FmcProblem) problem = fixture_problem(points, settings);
    FmcSnapshot *snapshot = scene.snapshot = fmc_snapshot_new(problem, parsed);
    snapshot->best = picture_solution(problem);
    snapshot->best_colours = fmc_colours_new(snapshot->best, problem, NULL);

    FmcPheromoneLevels *levels = snapshot->pheromone[FMC_PHEROMONE_ROUTE] =
        fmc_pheromone_levels_new(points->n);
    levels->strongest = 1;
    for (int tour = 0; tour < problem->m; tour++)
        for (int i = snapshot->best->starts[tour] + 1; i < snapshot->best->starts[tour + 1]; i++)
            levels->edges[levels->count++] = (FmcEdgeLevel){i - 1, i, 1};
    fmc_pheromone_levels_note_weakest(levels);

    for (snapshot->iteration = 0; snapshot->iteration < 20;) {
        double best = snapshot->best->longest * 20 / (double)++snapshot->iteration;
        fmc_history_add(snapshot->history,
                        &(FmcSample){snapshot->iteration, 0, best, 1.1 * best, 1.3 * best, 0.5});
    }
    return scene;
}

FmcScene picture_squares(void)
{
    static const FmcXY corners[] = {{0, 0}, {3, 0},  {3, 3},  {0, 3},
                                    {6, 0}, {10, 0}, {10, 4}, {6, 4}};
    g_autoptr(FmcPoints) points = picture_points(FMC_METRIC_EUCLIDEAN, corners, 8);
    return picture_scene(points, "salesmen=2");
}

void picture_show_only(FmcScene *scene, FmcLayer layer)
{
    for (FmcLayer other = 0; other < FMC_LAYER_COUNT; other++)
        scene->view.layers[other] = other == layer;
}

Picture *picture_new(int width, int height)
{
    return cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
}

Picture *picture_of_map(const FmcScene *scene, FmcSceneCache *cache)
{
    Picture *picture = picture_new(PICTURE_WIDTH, PICTURE_HEIGHT);
    g_autoptr(cairo_t) cr = cairo_create(picture);
    g_assert_true(fmc_scene_draw_map(cr, PICTURE_WIDTH, PICTURE_HEIGHT, scene, cache, NULL));
    fmc_scene_draw_overlays(cr, PICTURE_WIDTH, PICTURE_HEIGHT, scene);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    return picture;
}

FmcXY picture_between(const FmcScene *scene, int from, int to, double share)
{
    FmcCamera camera = fmc_camera_new(scene->map, &scene->view, PICTURE_WIDTH, PICTURE_HEIGHT);
    return fmc_xy_towards(fmc_camera_point_to_pixel(&camera, from),
                          fmc_camera_point_to_pixel(&camera, to), share);
}

static FmcXY size_of(Picture *picture)
{
    return (FmcXY){cairo_image_surface_get_width(picture), cairo_image_surface_get_height(picture)};
}

/* Rows of four-byte pixels need no padding. */
static const guint32 *pixels_of(Picture *picture)
{
    cairo_surface_flush(picture);
    return (const guint32 *)cairo_image_surface_get_data(picture);
}

guint32 picture_pixel(Picture *picture, FmcXY at)
{
    FmcXY size = size_of(picture);
    g_assert_true(at.x >= 0 && at.x < size.x && at.y >= 0 && at.y < size.y);
    return pixels_of(picture)[(int)at.y * (int)size.x + (int)at.x];
}

static int pixel_difference(guint32 a, guint32 b)
{
    int most = 0;
    for (int shift = 0; a != b && shift < 32; shift += 8)
        most = MAX(most, abs((int)(a >> shift & 0xff) - (int)(b >> shift & 0xff)));
    return most;
}

gboolean picture_shows(Picture *picture, FmcXY at, FmcColour colour)
{
    return pixel_difference(picture_pixel(picture, at), fmc_colour_pixel(colour)) <= 2;
}

int picture_count(Picture *picture, FmcColour colour, FmcBox *extent)
{
    const guint32 *pixels = pixels_of(picture);
    guint32 wanted = fmc_colour_pixel(colour);
    FmcXY size = size_of(picture);
    FmcBox box = fmc_box_empty();
    int count = 0;
    for (int y = 0; y < size.y; y++) {
        for (int x = 0; x < size.x; x++) {
            if (pixel_difference(*pixels++, wanted) > 2)
                continue;
            count++;
            fmc_box_include(&box, (FmcXY){x, y});
        }
    }
    if (extent)
        *extent = box;
    return count;
}

int picture_difference(Picture *a, Picture *b)
{
    const guint32 *first = pixels_of(a);
    const guint32 *second = pixels_of(b);
    int count = (int)(size_of(a).x * size_of(a).y);
    int most = 0;
    for (int i = 0; i < count; i++)
        most = MAX(most, pixel_difference(first[i], second[i]));
    return most;
}

int picture_run_tests(void)
{
    int status = g_test_run();
    pango_cairo_font_map_set_default(NULL);
    return status;
}
