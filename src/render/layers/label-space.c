#include "render/layers/label-space.h"

#include "render/drawing/marks.h"
#include "render/layers/layers.h"

enum {
    MOST_POINTS = 4000, /* in sight; among more, no name would tell which point it meant */
    MOST_CELLS = 1000 * 1000,
};

static gboolean is_depot(const FmcCanvas *canvas, int point)
{
    return canvas->snapshot && fmc_problem_is_depot(canvas->snapshot->problem, point);
}

static GArray *list_seen(const FmcCanvas *canvas)
{
    GArray *seen = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < canvas->camera.map->points->n && seen->len <= MOST_POINTS; i++)
        if (fmc_box_holds(canvas->bounds, fmc_canvas_pixel(canvas, i)))
            g_array_insert_vals(seen, is_depot(canvas, i) ? 0 : seen->len, &i, 1);
    return g_array_set_size(seen, seen->len > MOST_POINTS ? 0 : seen->len);
}

/* By the layers themselves, so that labels mind whatever those draw: roads, jumps and arrows. */
static cairo_surface_t *draw_routes(const FmcLabelSpace *space)
{
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, space->columns, space->rows);
    FmcCanvas aside = *space->canvas;
    aside.cr = cairo_create(image);
    cairo_scale(aside.cr, 1 / space->cell, 1 / space->cell);
    fmc_draw_tours(&aside);
    fmc_draw_direction(&aside);
    cairo_destroy(aside.cr);
    cairo_surface_flush(image);
    return image;
}

static void sum_ink(FmcLabelSpace *space)
{
    FmcXY size = space->canvas->bounds.high;
    space->cell = fmax(1.5 * space->canvas->unit, sqrt(size.x * size.y / MOST_CELLS));
    space->cell = fmax(space->cell, fmax(size.x, size.y) / G_MAXINT16 * 2);
    space->columns = (int)(size.x / space->cell) + 1;
    space->rows = (int)(size.y / space->cell) + 1;
    int width = space->columns + 1;
    space->ink_sums = g_new0(guint32, (gsize)width * (space->rows + 1));

    cairo_surface_t *image = draw_routes(space);
    const guint32 *pixels = (const guint32 *)cairo_image_surface_get_data(image);
    int stride = cairo_image_surface_get_stride(image) / 4;
    for (int y = 0; pixels && y < space->rows; y++) {
        guint32 *sums = space->ink_sums + (gsize)(y + 1) * width + 1;
        guint32 in_row = 0;
        for (int x = 0; x < space->columns; x++) {
            in_row += pixels[y * stride + x] >> 24;
            sums[x] = sums[x - width] + in_row;
        }
    }
    cairo_surface_destroy(image);
}

FmcLabelSpace fmc_label_space_new(const FmcCanvas *canvas)
{
    FmcLabelSpace space = {canvas, list_seen(canvas), g_array_new(FALSE, FALSE, sizeof(FmcBox))};
    fmc_list_ant_boxes(canvas, space.taken);
    if (canvas->scene->on_page)
        fmc_list_overlay_boxes(canvas, space.taken);
    if (canvas->solution && fmc_labels_mind_tours(canvas->scene))
        sum_ink(&space);
    return space;
}

void fmc_label_space_clear(FmcLabelSpace *space)
{
    g_clear_pointer(&space->seen, g_array_unref);
    g_clear_pointer(&space->taken, g_array_unref);
    g_clear_pointer(&space->ink_sums, g_free);
}

double fmc_label_space_radius(const FmcLabelSpace *space, int point)
{
    const FmcCanvas *canvas = space->canvas;
    if (canvas->decision && point == canvas->decision->at)
        return FMC_ANT_RADIUS * canvas->unit;
    if (canvas->decision && !canvas->scene->hide_choice && point == canvas->decision->chosen.point)
        return canvas->dot + FMC_CHOICE_MARGIN * canvas->unit;
    return is_depot(canvas, point) ? FMC_DEPOT_RADIUS * canvas->unit : canvas->dot;
}

gboolean fmc_label_space_is_free(const FmcLabelSpace *space, FmcBox box)
{
    const FmcCanvas *canvas = space->canvas;
    if (!fmc_box_holds(canvas->bounds, box.low) || !fmc_box_holds(canvas->bounds, box.high))
        return FALSE;
    FmcBox spaced = {{box.low.x - 4 * canvas->unit, box.low.y},
                     {box.high.x + 4 * canvas->unit, box.high.y}};
    for (guint i = 0; i < space->taken->len; i++)
        if (fmc_box_overlaps(spaced, g_array_index(space->taken, FmcBox, i)))
            return FALSE;
    return TRUE;
}

gboolean fmc_label_space_covers_point(const FmcLabelSpace *space, FmcBox box, int spared)
{
    FmcBox near = fmc_box_grow(box, FMC_ANT_RADIUS * space->canvas->unit);
    for (guint i = 0; i < space->seen->len; i++) {
        int point = g_array_index(space->seen, int, i);
        FmcXY pixel = fmc_canvas_pixel(space->canvas, point);
        if (point != spared && fmc_box_holds(near, pixel) &&
            fmc_box_holds(fmc_box_grow(box, fmc_label_space_radius(space, point)), pixel))
            return TRUE;
    }
    return FALSE;
}

static guint32 sum_at(const FmcLabelSpace *space, double x, double y)
{
    int column = (int)CLAMP(round(x / space->cell), 0, space->columns);
    int row = (int)CLAMP(round(y / space->cell), 0, space->rows);
    return space->ink_sums[(gsize)row * (space->columns + 1) + column];
}

double fmc_label_space_ink(const FmcLabelSpace *space, FmcBox box)
{
    guint32 sum = sum_at(space, box.high.x, box.high.y) - sum_at(space, box.low.x, box.high.y) -
                  sum_at(space, box.high.x, box.low.y) + sum_at(space, box.low.x, box.low.y);
    return sum / 255.0 * pow(space->cell / space->canvas->unit, 2);
}
