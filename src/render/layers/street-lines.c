#include "render/layers/street-lines.h"

FmcStreetView fmc_street_view(const FmcCanvas *canvas)
{
    const FmcCamera *camera = &canvas->camera;
    FmcBox pixels = fmc_box_grow(canvas->bounds, 4 * canvas->unit);
    FmcXY south_west =
        fmc_camera_pixel_to_coordinates(camera, (FmcXY){pixels.low.x, pixels.high.y});
    FmcXY north_east =
        fmc_camera_pixel_to_coordinates(camera, (FmcXY){pixels.high.x, pixels.low.y});
    FmcBox sight = {south_west, north_east};
    if (sight.low.x >= sight.high.x || fmc_box_size(pixels).x >= canvas->period) {
        sight.low.x = -180;
        sight.high.x = 180;
    }
    FmcXY middle = fmc_camera_pixel_to_place(camera, fmc_box_centre(pixels));
    double km = fmc_projection_ground(&camera->map->projection, middle) / camera->scale;
    return (FmcStreetView){canvas, camera->map->streets, sight, 1000 * km * canvas->unit};
}

void fmc_street_view_project(const FmcStreetView *view, const FmcMapLine *line, double tolerance,
                             GArray *pixels)
{
    const FmcCorner *corners = fmc_street_map_corners(view->map, line);
    g_array_set_size(pixels, 0);
    for (guint i = 0; i < line->count; i++) {
        if (corners[i].detail < tolerance * view->metres)
            continue;
        FmcXY pixel = fmc_canvas_locate(view->canvas, fmc_location_degrees(corners[i].at));
        g_array_append_val(pixels, pixel);
    }
}
