#include "render/map.h"

#include "model/roads.h"

/* From the area that the points really occupy, as clusters leave most of a frame empty. */
static double typical_spacing(const FmcMap *map)
{
    int n = map->points->n;
    if (n < 2)
        return 1;
    int side = (int)ceil(sqrt(n / 2.0));
    FmcBox frame = {{-0.5, -0.5}, {0.5, 0.5}};
    g_autofree guint8 *taken = g_new0(guint8, side * side);
    int occupied = 0;
    for (int i = 0; i < n; i++) {
        int cell = fmc_box_cell(frame, side, map->places[i]);
        occupied += !taken[cell];
        taken[cell] = TRUE;
    }
    return sqrt((double)occupied / n) / side;
}

static gboolean has_names(const FmcPoints *points)
{
    for (int i = 0; i < points->n; i++)
        if (points->names[i])
            return TRUE;
    return FALSE;
}

FmcMap *fmc_map_new(FmcPoints *points, const FmcMap *keep_frame)
{
    FmcMap *map = g_atomic_rc_box_new0(FmcMap);
    gboolean plane = !fmc_points_are_geographic(points);
    if (keep_frame && plane == (keep_frame->projection.kind == FMC_PROJECTION_PLANE)) {
        *map = *keep_frame;
    } else {
        map->projection = fmc_projection_fit(points, &map->size);
        map->named = has_names(points);
    }
    /* An edit drops the roads until they are measured again, but the streets should not blink. */
    if (points->roads)
        map->streets = points->roads->streets;
    if (map->streets)
        fmc_street_map_ref(map->streets);
    map->points = fmc_points_ref(points);
    map->places = g_new0(FmcXY, points->n);
    for (int i = 0; i < points->n; i++)
        map->places[i] = fmc_projection_forward(&map->projection, points->xy[i]);
    map->spacing = typical_spacing(map);
    return map;
}

FmcMap *fmc_map_ref(FmcMap *map)
{
    return g_atomic_rc_box_acquire(map);
}

static void map_clear(gpointer data)
{
    FmcMap *map = data;
    fmc_points_unref(map->points);
    g_clear_pointer(&map->streets, fmc_street_map_unref);
    g_free(map->places);
}

void fmc_map_unref(FmcMap *map)
{
    g_atomic_rc_box_release_full(map, map_clear);
}

/* Where the frame goes at zoom 1. The margins grow with a large picture, as its type does. */
static FmcBox fitting_room(const FmcMap *map, const FmcView *view, double width, double height)
{
    double unit = fmax(1, fmin(width / 1100, height / 680));
    double side = fmin((map->named ? 72 : 40) * unit, 0.12 * width);
    double top = fmin(36 * unit, 0.1 * height);
    double bottom = view->layers[FMC_LAYER_LEGEND] ? fmin(88 * unit, 0.24 * height) : top;
    return (FmcBox){{side, top}, {width - side, height - bottom}};
}

static double zoom_of(const FmcView *view)
{
    return fmin(fmax(view->zoom, FMC_MIN_ZOOM), FMC_MAX_ZOOM);
}

FmcCamera fmc_camera_new(const FmcMap *map, const FmcView *view, double width, double height)
{
    FmcCamera camera = {map, fmax(width, 1), fmax(height, 1)};
    FmcBox room = fitting_room(map, view, camera.width, camera.height);
    FmcXY sides = fmc_box_size(room);
    FmcXY middle = fmc_box_centre(room);
    camera.scale =
        zoom_of(view) * fmin(sides.x / fmax(map->size.x, 1e-6), sides.y / fmax(map->size.y, 1e-6));
    camera.origin =
        (FmcXY){middle.x - camera.scale * view->pan.x, middle.y + camera.scale * view->pan.y};
    return camera;
}

FmcXY fmc_camera_pixel_to_coordinates(const FmcCamera *camera, FmcXY pixel)
{
    return fmc_projection_inverse(&camera->map->projection,
                                  fmc_camera_pixel_to_place(camera, pixel));
}

int fmc_camera_nearest_point(const FmcCamera *camera, FmcXY pixel, double radius)
{
    int nearest = FMC_NO_POINT;
    for (int i = camera->map->points->n - 1; i >= 0; i--) {
        double distance = fmc_xy_distance(fmc_camera_point_to_pixel(camera, i), pixel);
        if (distance <= radius) {
            radius = distance;
            nearest = i;
        }
    }
    return nearest;
}

void fmc_camera_pan(const FmcCamera *camera, FmcView *view, FmcXY pixels)
{
    view->pan.x -= pixels.x / camera->scale;
    view->pan.y += pixels.y / camera->scale;
}

void fmc_camera_zoom(const FmcCamera *camera, FmcView *view, FmcXY pixel, double factor)
{
    double before = zoom_of(view);
    view->zoom = before * factor;
    view->zoom = zoom_of(view);
    view->pan =
        fmc_xy_towards(fmc_camera_pixel_to_place(camera, pixel), view->pan, before / view->zoom);
}
