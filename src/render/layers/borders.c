/* The borders between countries. */
#include "render/drawing/marks.h"
#include "render/layers/layers.h"
#include "render/layers/outlines.h"

static GPtrArray *find_borders(const FmcCanvas *canvas)
{
    if (!fmc_scene_shows_borders(canvas->scene))
        return g_ptr_array_new();
    return fmc_outlines_find(canvas, "borders.bin", fmc_canvas_world(canvas));
}

gboolean fmc_marks_borders(const FmcCanvas *canvas)
{
    g_autoptr(GPtrArray) borders = find_borders(canvas);
    for (guint k = 0; k < borders->len; k++) {
        const GArray *border = borders->pdata[k];
        for (guint i = 1; i < border->len; i++) {
            FmcXY from = g_array_index(border, FmcXY, i - 1);
            FmcXY to = g_array_index(border, FmcXY, i);
            if (fmc_clip_segment(canvas->bounds, &from, &to))
                return TRUE;
        }
    }
    return FALSE;
}

void fmc_draw_borders(const FmcCanvas *canvas)
{
    g_autoptr(GPtrArray) borders = find_borders(canvas);
    cairo_save(canvas->cr);
    fmc_clip_to_box(canvas->cr, fmc_canvas_world(canvas));
    FmcPen pen = fmc_pen_new(canvas->cr);
    fmc_pen_set(&pen, fmc_stroke_border(canvas->theme));
    for (guint k = 0; k < borders->len; k++) {
        const GArray *border = borders->pdata[k];
        for (guint i = 1; i < border->len; i++)
            fmc_pen_line(&pen, g_array_index(border, FmcXY, i - 1),
                         g_array_index(border, FmcXY, i));
    }
    fmc_pen_lift(&pen);
    cairo_restore(canvas->cr);
}
