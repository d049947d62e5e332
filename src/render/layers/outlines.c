#include "render/layers/outlines.h"

#include "land-resource.h"

#define UNITS_A_DEGREE 1000.0

/* Cairo's cost grows with the corners, and the eye misses those that are closer than this. */
#define LEAST_STEP 1.2

enum {
    HEADER = 5,
};

static FmcXY corner_pixel(const FmcCanvas *canvas, const gint32 *corner, int laps)
{
    FmcXY degrees = {GINT32_FROM_LE(corner[0]) / UNITS_A_DEGREE + 360 * laps,
                     GINT32_FROM_LE(corner[1]) / UNITS_A_DEGREE};
    return fmc_camera_place_to_pixel(
        &canvas->camera, fmc_projection_unrolled(&canvas->camera.map->projection, degrees));
}

/* Adds its pixels to `found`, moved `laps` times round the world, if it is in sight there. */
static void add_outline(const FmcCanvas *canvas, GPtrArray *found, FmcBox sight,
                        const gint32 *outline, int laps)
{
    FmcBox extent = fmc_box_empty();
    fmc_box_include(&extent, corner_pixel(canvas, outline + 1, laps));
    fmc_box_include(&extent, corner_pixel(canvas, outline + 3, laps));
    if (!fmc_box_overlaps(extent, sight) ||
        fmc_xy_distance(extent.low, extent.high) < 2 * LEAST_STEP)
        return;

    GArray *corners = g_array_new(FALSE, FALSE, sizeof(FmcXY));
    FmcXY last = {INFINITY, INFINITY};
    int count = GINT32_FROM_LE(outline[0]);
    for (int i = 0; i < count; i++) {
        FmcXY pixel = corner_pixel(canvas, outline + HEADER + 2 * i, laps);
        /* The last corners stay, as Antarctica's must meet its next lap exactly. */
        if (fmc_xy_distance(pixel, last) >= LEAST_STEP || i >= count - 3) {
            g_array_append_vals(corners, &pixel, 1);
            last = pixel;
        }
    }
    g_ptr_array_add(found, corners);
}

GPtrArray *fmc_outlines_find(const FmcCanvas *canvas, const char *file, FmcBox sight)
{
    /* Asking for the resource by name keeps it in a static link. */
    g_autofree char *path = g_strconcat("/app/formicary/Formicary/", file, NULL);
    g_autoptr(GBytes) bytes = g_resource_lookup_data(fmc_land_get_resource(), path, 0, NULL);
    gsize size = 0;
    const gint32 *outline = g_bytes_get_data(bytes, &size);
    const gint32 *end = outline + size / sizeof *outline;
    GPtrArray *found = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (; outline < end; outline += HEADER + 2 * GINT32_FROM_LE(outline[0]))
        for (int laps = -1; laps <= 1; laps++)
            add_outline(canvas, found, sight, outline, laps);
    return found;
}
