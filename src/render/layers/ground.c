/* The background, and under geographic points the land, its streets and its borders. */
#include "render/drawing/svg.h"
#include "render/layers/layers.h"
#include "render/layers/outlines.h"

/* Each shore is an array of FmcXY. */
static GPtrArray *find_shores(const FmcCanvas *canvas, FmcBox sight)
{
    GPtrArray *shores = fmc_outlines_find(canvas, "land.bin", sight);
    for (guint k = 0; k < shores->len; k++)
        fmc_clip_polygon(sight, shores->pdata[k]);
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
    /* In SVG the page's own background serves, and is one object to recolour. */
    if (!canvas->scene->transparent && !fmc_svg_of(canvas->cr)) {
        fmc_colour_use(canvas->cr, fmc_canvas_ink(canvas, FMC_INK_PAPER));
        cairo_paint(canvas->cr);
    }
    fmc_group_begin(canvas->cr, "land");
    if (fmc_scene_shows_land(canvas->scene))
        draw_world(canvas);
    fmc_group_end(canvas->cr);
    fmc_draw_streets(canvas);
    fmc_group_begin(canvas->cr, "borders");
    fmc_draw_borders(canvas);
    fmc_group_end(canvas->cr);
}
