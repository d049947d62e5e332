/* What stays put while the map pans: the legend, and the scale bar or a note in its place. */
#include "model/number.h"
#include "render/charts/axis.h"
#include "render/layers/legend.h"

#include <glib/gi18n-lib.h>

#define MARGIN 10.0
#define PADDING 10.0
#define BUTTON_ROOM 64.0 /* in the right-hand corners of the window */
#define SCALE_ROOM 110.0

static void draw_card(const FmcCanvas *canvas, FmcBox box)
{
    double radius = 7 * canvas->unit;
    FmcColour paper = fmc_canvas_ink(canvas, FMC_INK_PAPER);
    fmc_fill_box(canvas->cr, box, radius,
                 fmc_colour_fade(paper, canvas->theme->high_contrast ? 1 : 0.9));
    fmc_outline_box(canvas->cr, fmc_box_grow(box, -0.5), radius,
                    (FmcStroke){fmc_canvas_ink(canvas, FMC_INK_RULE), 1});
}

/* Returns where it ends on the right. */
static double draw_legend(const FmcCanvas *canvas, double room)
{
    double unit = canvas->unit;
    int rows = canvas->camera.height >= 300 * unit ? 3 : 1;
    g_autoptr(FmcKey) key = fmc_key_new(canvas->cr, canvas->theme, room - 2 * PADDING * unit, rows);
    fmc_legend_fill(key, canvas);
    FmcXY size = fmc_key_size(key);
    if (size.y == 0)
        return 0;

    FmcBox card = {{round(MARGIN * unit)}, {0, round(canvas->camera.height - MARGIN * unit)}};
    card.low.y = round(card.high.y - size.y - PADDING * unit);
    card.high.x = round(card.low.x + size.x + 2 * PADDING * unit);
    draw_card(canvas, card);
    fmc_key_draw(key, (FmcXY){card.low.x + PADDING * unit, card.low.y + PADDING * unit / 2});
    return card.high.x;
}

static void draw_haloed(const FmcCanvas *canvas, const char *words, FmcXY at, double align)
{
    g_auto(FmcText) text = fmc_text_new(canvas->cr, canvas->theme);
    fmc_text_set(&text, FMC_TEXT_SMALL, words, canvas->camera.width - BUTTON_ROOM - 2 * MARGIN);
    fmc_text_draw_halo(&text, at, align, fmc_colour_fade(fmc_canvas_ground(canvas), 0.7));
    fmc_text_draw(&text, at, align, fmc_canvas_ink(canvas, FMC_INK_MUTED));
}

/* The distance that one pixel covers at the middle of the picture. */
static double ground_per_pixel(const FmcCanvas *canvas)
{
    const FmcCamera *camera = &canvas->camera;
    FmcXY middle = fmc_camera_pixel_to_place(camera, fmc_box_centre(canvas->bounds));
    double ground = fmc_projection_ground(&camera->map->projection, middle) / camera->scale;
    /* TSPLIB's ATT distance is the straight line over √10. */
    return camera->map->points->metric == FMC_METRIC_ATT ? ground / sqrt(10) : ground;
}

/* `end` is the bar's left end for an `align` of 0, and its right end for 1. */
static void draw_scale_bar(const FmcCanvas *canvas, FmcXY end, double align)
{
    double unit = canvas->unit;
    double per_pixel = ground_per_pixel(canvas);
    double distance = fmc_round_step(0.4 * (SCALE_ROOM - MARGIN) * unit * per_pixel);
    double length = distance / per_pixel;
    if (!isfinite(length) || length < 1)
        return;

    FmcXY left = {end.x - align * length, end.y};
    FmcXY right = {left.x + length, end.y};
    FmcStroke strokes[] = {{fmc_colour_fade(fmc_canvas_ground(canvas), 0.7), 3.5 * unit},
                           {fmc_canvas_ink(canvas, FMC_INK_MUTED), 1.3 * unit}};
    FmcPen pen = fmc_pen_new(canvas->cr);
    for (gsize i = 0; i < G_N_ELEMENTS(strokes); i++) {
        fmc_pen_set(&pen, strokes[i]);
        fmc_pen_line(&pen, (FmcXY){left.x, end.y - 4 * unit}, left);
        fmc_pen_line(&pen, left, right);
        fmc_pen_line(&pen, right, (FmcXY){right.x, end.y - 4 * unit});
    }
    fmc_pen_lift(&pen);
    g_autofree char *label = fmc_length_format(canvas->scene->map->points, distance);
    draw_haloed(canvas, label, (FmcXY){left.x + length / 2, end.y - 11 * unit}, 0.5);
}

void fmc_scene_draw_overlays(cairo_t *cr, double width, double height, const FmcScene *scene)
{
    g_return_if_fail(scene->map);
    FmcCanvas canvas = fmc_canvas_new(cr, width, height, scene);
    const FmcPoints *points = scene->map->points;
    double unit = canvas.unit;
    double right = width - BUTTON_ROOM;
    double room = fmin(right - MARGIN * unit, 640 * unit);
    if (room < 120 * unit)
        return;

    cairo_save(cr);
    double taken = fmc_canvas_shows(&canvas, FMC_LAYER_LEGEND) ? draw_legend(&canvas, room) : 0;
    FmcXY top_left = {1.6 * MARGIN * unit, 1.8 * MARGIN * unit};
    if (points->laid_out) {
        draw_haloed(&canvas, _("Laid out from distances: positions are approximate"), top_left, 0);
    } else if (fmc_canvas_shows(&canvas, FMC_LAYER_SCALE) && points->metric != FMC_METRIC_MATRIX) {
        if (right - taken >= SCALE_ROOM * unit)
            draw_scale_bar(&canvas, (FmcXY){right, round(height - 1.8 * MARGIN * unit) + 0.5}, 1);
        else
            draw_scale_bar(&canvas, (FmcXY){top_left.x, round(top_left.y + 11 * unit) + 0.5}, 0);
    }
    cairo_restore(cr);
}
