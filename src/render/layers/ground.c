/* The background, and under geographic points the land. data/land/README.md has the format. */
#include "render/layers/layers.h"

#include "land-resource.h"

#define UNITS_A_DEGREE 1000.0

/* Cairo's cost grows with the corners, and the eye misses those that are closer than this. */
#define LEAST_STEP 1.2

enum {
    RING_HEADER = 5,
};

static FmcXY corner_pixel(const FmcCanvas *canvas, const gint32 *corner, int laps)
{
    FmcXY degrees = {GINT32_FROM_LE(corner[0]) / UNITS_A_DEGREE + 360 * laps,
                     GINT32_FROM_LE(corner[1]) / UNITS_A_DEGREE};
    return fmc_camera_place_to_pixel(
        &canvas->camera, fmc_projection_unrolled(&canvas->camera.map->projection, degrees));
}

/* Adds a ring's pixels to `shores`, moved `laps` times round the world, if it is in sight there. */
static void add_ring(const FmcCanvas *canvas, GPtrArray *shores, FmcBox sight, const gint32 *ring,
                     int laps)
{
    FmcBox extent = fmc_box_empty();
    fmc_box_include(&extent, corner_pixel(canvas, ring + 1, laps));
    fmc_box_include(&extent, corner_pixel(canvas, ring + 3, laps));
    if (!fmc_box_overlaps(extent, sight) ||
        fmc_xy_distance(extent.low, extent.high) < 2 * LEAST_STEP)
        return;

    GArray *corners = g_array_new(FALSE, FALSE, sizeof(FmcXY));
    FmcXY last = {INFINITY, INFINITY};
    int count = GINT32_FROM_LE(ring[0]);
    for (int i = 0; i < count; i++) {
        FmcXY pixel = corner_pixel(canvas, ring + RING_HEADER + 2 * i, laps);
        /* The last corners stay, as Antarctica's must meet its next lap exactly. */
        if (fmc_xy_distance(pixel, last) >= LEAST_STEP || i >= count - 3) {
            g_array_append_vals(corners, &pixel, 1);
            last = pixel;
        }
    }
    fmc_clip_polygon(sight, corners);
    g_ptr_array_add(shores, corners);
}

/* Each shore is an array of FmcXY. */
static GPtrArray *find_shores(const FmcCanvas *canvas, FmcBox sight)
{
    /* Asking for the resource by name keeps it in a static link. */
    g_autoptr(GBytes) bytes = g_resource_lookup_data(fmc_land_get_resource(),
                                                     "/app/formicary/Formicary/land.bin", 0, NULL);
    gsize size = 0;
    const gint32 *ring = g_bytes_get_data(bytes, &size);
    const gint32 *end = ring + size / sizeof *ring;
    GPtrArray *shores = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (; ring < end; ring += RING_HEADER + 2 * GINT32_FROM_LE(ring[0]))
        for (int laps = -1; laps <= 1; laps++)
            add_ring(canvas, shores, sight, ring, laps);
    return shores;
}

static void draw_coasts(const FmcCanvas *canvas, const GPtrArray *shores)
{
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    fmc_pen_set(&pen, (FmcStroke){fmc_canvas_ink(canvas, FMC_INK_COAST), 1.4 * canvas->unit});
    for (guint k = 0; k < shores->len; k++) {
        const GArray *shore = shores->pdata[k];
        for (guint i = 0; i < shore->len; i++)
            fmc_pen_line(&pen, g_array_index(shore, FmcXY, i),
                         g_array_index(shore, FmcXY, (i + 1) % shore->len));
    }
}

static void fill_land(const FmcCanvas *canvas, const GPtrArray *shores)
{
    for (guint k = 0; k < shores->len; k++) {
        const GArray *shore = shores->pdata[k];
        cairo_new_sub_path(canvas->cr);
        for (guint i = 0; i < shore->len; i++) {
            FmcXY corner = g_array_index(shore, FmcXY, i);
            cairo_line_to(canvas->cr, corner.x, corner.y);
        }
    }
    fmc_colour_use(canvas->cr, fmc_canvas_ink(canvas, FMC_INK_LAND));
    cairo_set_fill_rule(canvas->cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_fill(canvas->cr);
}

static void draw_world(const FmcCanvas *canvas)
{
    cairo_t *cr = canvas->cr;
    FmcBox world = fmc_canvas_world(canvas);
    g_autoptr(GPtrArray) shores = find_shores(canvas, fmc_box_grow(world, 4 * canvas->unit));
    fmc_outline_box(cr, fmc_box_grow(world, 0.5), 0,
                    (FmcStroke){fmc_canvas_ink(canvas, FMC_INK_COAST), 1});
    cairo_save(cr);
    fmc_clip_to_box(cr, world);
    if (!canvas->scene->transparent) {
        fmc_colour_use(cr, fmc_canvas_ink(canvas, FMC_INK_SEA));
        cairo_paint(cr);
    }
    /* The fill covers the coast's inner half, and with it the seams where rings meet. */
    draw_coasts(canvas, shores);
    fill_land(canvas, shores);
    cairo_restore(cr);
}

void fmc_draw_ground(const FmcCanvas *canvas)
{
    if (!canvas->scene->transparent) {
        fmc_colour_use(canvas->cr, fmc_canvas_ink(canvas, FMC_INK_PAPER));
        cairo_paint(canvas->cr);
    }
    if (fmc_scene_shows_land(canvas->scene))
        draw_world(canvas);
}
