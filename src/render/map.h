/* The points laid flat, and the camera that looks at them. */
#pragma once

#include "model/street-map.h"
#include "model/view.h"
#include "render/projection.h"

#define FMC_MIN_ZOOM 0.1
#define FMC_MAX_ZOOM 1e5

/* Immutable and ref-counted. A place is a projected position, from the centre of the frame and as
 * a share of its longer side, with +y up. */
typedef struct {
    FmcPoints *points;
    FmcXY *places;
    FmcProjection projection;
    FmcXY size;            /* of the frame, in places: the longer side is 1 */
    double spacing;        /* between neighbouring points, typically, in places */
    gboolean named;        /* whether the frame leaves room for names */
    FmcStreetMap *streets; /* the points' own, or those of the frame that was kept; or NULL */
} FmcMap;

/* With `keep_frame`, the projection, centre and extent stay, so that editing does not move the
 * picture. It is ignored if only one of the two is geographic. Takes O(n) time. */
FmcMap *fmc_map_new(FmcPoints *points, const FmcMap *keep_frame);
FmcMap *fmc_map_ref(FmcMap *map);
void fmc_map_unref(FmcMap *map);

/* A value that borrows its map. A place lands on the pixel origin + scale × (x, −y), so a picture
 * taken by camera `a` fits camera `b` when scaled by b.scale / a.scale about the origins. */
typedef struct {
    const FmcMap *map;
    double width, height;
    double scale;
    FmcXY origin;
} FmcCamera;

FmcCamera fmc_camera_new(const FmcMap *map, const FmcView *view, double width, double height);

static inline FmcXY fmc_camera_place_to_pixel(const FmcCamera *camera, FmcXY place)
{
    return (FmcXY){camera->origin.x + camera->scale * place.x,
                   camera->origin.y - camera->scale * place.y};
}

static inline FmcXY fmc_camera_pixel_to_place(const FmcCamera *camera, FmcXY pixel)
{
    return (FmcXY){(pixel.x - camera->origin.x) / camera->scale,
                   (camera->origin.y - pixel.y) / camera->scale};
}

static inline FmcXY fmc_camera_point_to_pixel(const FmcCamera *camera, int point)
{
    return fmc_camera_place_to_pixel(camera, camera->map->places[point]);
}

/* In the points' own coordinates. Longitude and latitude are always within their ranges. */
FmcXY fmc_camera_pixel_to_coordinates(const FmcCamera *camera, FmcXY pixel);

/* FMC_NO_POINT if none lies within `radius` pixels. */
int fmc_camera_nearest_point(const FmcCamera *camera, FmcXY pixel, double radius);

/* These change the view that the camera was made from; make a new camera afterwards.
 * Panning moves the picture by `pixels`. Zooming keeps what is under `pixel` there. */
void fmc_camera_pan(const FmcCamera *camera, FmcView *view, FmcXY pixels);
void fmc_camera_zoom(const FmcCamera *camera, FmcView *view, FmcXY pixel, double factor);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcMap, fmc_map_unref)
