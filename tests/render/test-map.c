#include "pictures.h"

static const FmcXY cities[] = {{30.51, 50.44}, {24.03, 49.84}, {33.47, 44.60}, {39.33, 48.57}};
static const FmcXY islands[] = {{178.44, -18.14}, {-171.76, -13.83}, {179.2, -8.52}};
static const FmcXY world[] = {{-150, 61}, {-70, -33}, {0, 51},   {77, 28}, {174, -41},
                              {-100, 20}, {30, 0},    {130, 35}, {-30, 0}};
static const FmcXY arctic[] = {{10, 86}, {40, 88}, {25, 90}};

static FmcMap *map_of(FmcMetric metric, const FmcXY *xy, int n)
{
    g_autoptr(FmcPoints) points = picture_points(metric, xy, n);
    return fmc_map_new(points, NULL);
}

static FmcCamera fitted(const FmcMap *map)
{
    FmcView view = fmc_view_default();
    return fmc_camera_new(map, &view, PICTURE_WIDTH, PICTURE_HEIGHT);
}

static void check_round_trip(FmcMetric metric, const FmcXY *xy, int n, double tolerance)
{
    g_autoptr(FmcMap) map = map_of(metric, xy, n);
    FmcCamera camera = fitted(map);
    for (int i = 0; i < n; i++) {
        FmcXY pixel = fmc_camera_point_to_pixel(&camera, i);
        g_assert_true(fmc_box_holds((FmcBox){{20, 20}, {780, 470}}, pixel));
        FmcXY back = fmc_camera_pixel_to_coordinates(&camera, pixel);
        g_assert_cmpfloat(fmc_xy_distance(back, xy[i]), <=, tolerance);
    }
}

static void test_round_trip(void)
{
    check_round_trip(FMC_METRIC_GREAT_CIRCLE, cities, G_N_ELEMENTS(cities), 1e-9);
    check_round_trip(FMC_METRIC_GREAT_CIRCLE, islands, G_N_ELEMENTS(islands), 1e-9);
    check_round_trip(FMC_METRIC_GREAT_CIRCLE, world, G_N_ELEMENTS(world), 1e-9);
    check_round_trip(FMC_METRIC_GREAT_CIRCLE, arctic, G_N_ELEMENTS(arctic), 1e-9);
    check_round_trip(FMC_METRIC_GREAT_CIRCLE, cities, 1, 1e-9);
    check_round_trip(FMC_METRIC_EUCLIDEAN, world, G_N_ELEMENTS(world), 1e-9);
    check_round_trip(FMC_METRIC_EUCLIDEAN, (FmcXY[]){{1e-9, 0}, {3e-9, 0}}, 2, 1e-20);
    check_round_trip(FMC_METRIC_EUCLIDEAN, (FmcXY[]){{0, -1e100}, {0, 1e100}}, 2, 1e90);
    check_round_trip(FMC_METRIC_EUCLIDEAN, (FmcXY[]){{7, 7}, {7, 7}}, 2, 1e-9);
}

/* A step east and a step north cover the same ground for each pixel, all over a region. */
static void test_true_aspect(void)
{
    for (gsize city = 0; city < G_N_ELEMENTS(cities); city++) {
        FmcXY at = cities[city];
        FmcXY xy[] = {at, {at.x + 0.1, at.y}, {at.x, at.y + 0.1}, {22, 44}, {40, 52}};
        g_autoptr(FmcMap) map = map_of(FMC_METRIC_GREAT_CIRCLE, xy, G_N_ELEMENTS(xy));
        FmcCamera camera = fitted(map);
        FmcXY here = fmc_camera_point_to_pixel(&camera, 0);
        FmcXY east = fmc_camera_point_to_pixel(&camera, 1);
        FmcXY north = fmc_camera_point_to_pixel(&camera, 2);
        g_assert_cmpfloat(north.x, ==, here.x);
        double across = fmc_distance(map->points, FALSE, 0, 1) / (east.x - here.x);
        double up = fmc_distance(map->points, FALSE, 0, 2) / (here.y - north.y);
        g_assert_cmpfloat(up, >, 0);
        g_assert_cmpfloat_with_epsilon(across / up, 1, 0.005);
        double ground = fmc_projection_ground(&map->projection, map->places[0]) / camera.scale;
        g_assert_cmpfloat_with_epsilon(ground / across, 1, 0.005);
    }
}

static void test_date_line(void)
{
    g_autoptr(FmcMap) map = map_of(FMC_METRIC_GREAT_CIRCLE, islands, G_N_ELEMENTS(islands));
    g_assert_cmpfloat(map->places[0].x, <, map->places[2].x);
    g_assert_cmpfloat(map->places[2].x, <, map->places[1].x);
    g_assert_cmpfloat(map->projection.extent, <, 11);

    g_autoptr(FmcMap) whole = map_of(FMC_METRIC_GREAT_CIRCLE, world, G_N_ELEMENTS(world));
    g_assert_cmpfloat(whole->projection.meridian, ==, 0);
}

static void test_keep_frame(void)
{
    g_autoptr(FmcMap) before = map_of(FMC_METRIC_GREAT_CIRCLE, cities, 2);
    g_autoptr(FmcPoints) more = picture_points(FMC_METRIC_GREAT_CIRCLE, cities, 4);
    g_autoptr(FmcMap) after = fmc_map_new(more, before);
    FmcCamera cameras[] = {fitted(before), fitted(after)};
    g_assert_cmpfloat(fmc_xy_distance(fmc_camera_point_to_pixel(&cameras[0], 1),
                                      fmc_camera_point_to_pixel(&cameras[1], 1)),
                      ==, 0);

    g_autoptr(FmcPoints) plane = picture_points(FMC_METRIC_EUCLIDEAN, cities, 4);
    g_autoptr(FmcMap) flat = fmc_map_new(plane, before);
    g_assert_cmpint(flat->projection.kind, ==, FMC_PROJECTION_PLANE);
}

static void test_blank(void)
{
    g_autoptr(FmcMap) map = map_of(FMC_METRIC_EUCLIDEAN, NULL, 0);
    FmcCamera camera = fitted(map);
    FmcXY middle = fmc_camera_pixel_to_coordinates(&camera, camera.origin);
    g_assert_cmpfloat(fmc_xy_distance(middle, (FmcXY){50, 30}), <, 1e-9);
    g_assert_cmpint(fmc_camera_nearest_point(&camera, camera.origin, 1e9), ==, FMC_NO_POINT);
}

static void test_pan_and_zoom(void)
{
    g_autoptr(FmcMap) map = map_of(FMC_METRIC_GREAT_CIRCLE, cities, G_N_ELEMENTS(cities));
    FmcView view = fmc_view_default();
    FmcCamera camera = fitted(map);
    FmcXY pixel = fmc_camera_point_to_pixel(&camera, 2);
    const double factors[] = {3, 0.5, 1e9, 1e-9};
    for (gsize i = 0; i < G_N_ELEMENTS(factors); i++) {
        fmc_camera_zoom(&camera, &view, pixel, factors[i]);
        camera = fmc_camera_new(map, &view, PICTURE_WIDTH, PICTURE_HEIGHT);
        fmc_camera_pan(&camera, &view, (FmcXY){5, -8});
        camera = fmc_camera_new(map, &view, PICTURE_WIDTH, PICTURE_HEIGHT);
        pixel = (FmcXY){pixel.x + 5, pixel.y - 8};
        g_assert_cmpfloat(fmc_xy_distance(fmc_camera_point_to_pixel(&camera, 2), pixel), <, 1e-3);
    }
    g_assert_cmpfloat(view.zoom, ==, FMC_MIN_ZOOM);
    FmcXY beside = {pixel.x + 3, pixel.y + 4};
    g_assert_cmpint(fmc_camera_nearest_point(&camera, beside, 5.1), ==, 2);
    g_assert_cmpint(fmc_camera_nearest_point(&camera, beside, 4.9), ==, FMC_NO_POINT);

    FmcXY far = fmc_camera_pixel_to_coordinates(&camera, (FmcXY){1e5, -1e5});
    g_assert_true(fmc_box_holds((FmcBox){{-180, -90}, {180, 90}}, far));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/map/round-trip", test_round_trip);
    g_test_add_func("/map/true-aspect", test_true_aspect);
    g_test_add_func("/map/date-line", test_date_line);
    g_test_add_func("/map/keep-frame", test_keep_frame);
    g_test_add_func("/map/blank", test_blank);
    g_test_add_func("/map/pan-and-zoom", test_pan_and_zoom);
    return g_test_run();
}
