/* The heatmap of a large set: how much pheromone lies in each part of the map, as a smooth image.
 * It glows over the tours, which at this size would hide anything under them. */
#include "render/drawing/marks.h"
#include "render/layers/heatmap.h"
#include "render/layers/layers.h"

enum {
    SHADES = 64,
};

typedef struct {
    int columns, rows;
    double cell; /* its side, in pixels */
    float *amounts;
} Grid;

/* Each edge's pheromone goes to the four cells round its middle, the nearest taking most. */
static void gather(const FmcCanvas *canvas, Grid *grid)
{
    for (int i = 0; i < canvas->pheromone->count; i++) {
        FmcEdgeLevel edge = canvas->pheromone->edges[i];
        FmcXY a = fmc_canvas_pixel(canvas, edge.a);
        FmcXY b = fmc_canvas_beside(canvas, fmc_canvas_pixel(canvas, edge.b), a);
        FmcXY middle = fmc_xy_towards(a, b, 0.5);
        if (!fmc_box_holds(canvas->bounds, middle))
            continue;
        double x = middle.x / grid->cell;
        double y = middle.y / grid->cell;
        float right = (float)(x - (int)x);
        float down = (float)(y - (int)y);
        float *corner = grid->amounts + (int)y * grid->columns + (int)x;
        corner[0] += edge.level * (1 - right) * (1 - down);
        corner[1] += edge.level * right * (1 - down);
        corner[grid->columns] += edge.level * (1 - right) * down;
        corner[grid->columns + 1] += edge.level * right * down;
    }
}

/* The amount at the top of the ramp. An even spread stays well below it, and leaves tours clear. */
static float full_amount(const Grid *grid)
{
    float most = FLT_MIN;
    double total = 0;
    int occupied = 0;
    for (int i = 0; i < grid->columns * grid->rows; i++) {
        most = MAX(most, grid->amounts[i]);
        total += grid->amounts[i];
        occupied += grid->amounts[i] > 0;
    }
    return fmaxf(most, (float)(3 * total / MAX(occupied, 1)));
}

static cairo_surface_t *shade(const FmcTheme *theme, const Grid *grid)
{
    guint32 shades[SHADES];
    for (int i = 0; i < SHADES; i++)
        shades[i] = fmc_colour_pixel(fmc_colour_density(theme, (double)i / (SHADES - 1)));
    float most = full_amount(grid);

    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, grid->columns, grid->rows);
    guint32 *pixels = (guint32 *)cairo_image_surface_get_data(image);
    int stride = cairo_image_surface_get_stride(image) / 4;
    for (int y = 0; pixels && y < grid->rows; y++)
        for (int x = 0; x < grid->columns; x++)
            pixels[y * stride + x] =
                shades[(int)(grid->amounts[y * grid->columns + x] / most * (SHADES - 1))];
    cairo_surface_mark_dirty(image);
    return image;
}

void fmc_draw_density(const FmcCanvas *canvas)
{
    if (!canvas->pheromone || !fmc_heatmap_is_density(canvas))
        return;
    Grid grid = {.cell = canvas->unit * CLAMP(1.6 * canvas->spacing, 6, 10)};
    grid.columns = (int)(canvas->camera.width / grid.cell) + 2;
    grid.rows = (int)(canvas->camera.height / grid.cell) + 2;
    g_autofree float *amounts = g_new0(float, (gsize)grid.columns *grid.rows);
    grid.amounts = amounts;
    gather(canvas, &grid);

    cairo_t *cr = canvas->cr;
    cairo_surface_t *image = shade(canvas->theme, &grid);
    cairo_save(cr);
    cairo_scale(cr, grid.cell, grid.cell);
    cairo_set_source_surface(cr, image, -0.5, -0.5);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_BILINEAR);
    cairo_paint(cr);
    cairo_restore(cr);
    cairo_surface_destroy(image);
}
