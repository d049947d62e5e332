/* What stays put while the map pans: the legend, and the scale bar or a note in its place. */
#include "model/unit.h"
#include "render/charts/axis.h"
#include "render/drawing/svg.h"
#include "render/layers/layers.h"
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
    int rows = canvas->camera.height >= 300 * unit ? 5 : 1;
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

/* Where the overlays end on the right. */
static double right_edge(const FmcCanvas *canvas)
{
    return canvas->camera.width - (canvas->scene->on_page ? MARGIN * canvas->unit : BUTTON_ROOM);
}

static FmcXY set_note(const FmcCanvas *canvas, FmcText *text, const char *words)
{
    return fmc_text_set(text, FMC_TEXT_SMALL, words, right_edge(canvas) - 2 * MARGIN);
}

static void draw_haloed(const FmcCanvas *canvas, const char *words, FmcXY at, double align)
{
    g_auto(FmcText) text = fmc_text_new(canvas->cr, canvas->theme);
    set_note(canvas, &text, words);
    fmc_text_draw_halo(&text, at, align, fmc_colour_fade(fmc_canvas_ground(canvas), 0.7));
    fmc_text_draw(&text, at, align, fmc_canvas_ink(canvas, FMC_INK_MUTED));
}

/* What stands at the top left, or NULL. */
static const char *find_note(const FmcCanvas *canvas)
{
    if (canvas->scene->map->points->roads || canvas->scene->map->streets)
        return _("© OpenStreetMap contributors");
    return canvas->scene->map->points->laid_out
               ? _("Laid out from distances: positions are approximate")
               : NULL;
}

static FmcXY top_left(const FmcCanvas *canvas)
{
    double margin = MARGIN * canvas->unit * (canvas->scene->on_page ? 0.6 : 1);
    return (FmcXY){1.6 * margin, 1.8 * margin};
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

typedef struct {
    FmcXY left;
    double length; /* 0 if there is no bar */
    double distance;
} ScaleBar;

gboolean fmc_marks_scale(const FmcCanvas *canvas)
{
    const FmcPoints *points = canvas->scene->map->points;
    return fmc_canvas_shows(canvas, FMC_LAYER_SCALE) && !points->laid_out &&
           (points->metric != FMC_METRIC_MATRIX || points->geographic);
}

/* At the bottom right, or at the top left if the legend reaches as far as `taken`. */
static ScaleBar place_scale_bar(const FmcCanvas *canvas, double taken)
{
    if (!fmc_marks_scale(canvas))
        return (ScaleBar){0};
    double unit = canvas->unit;
    double per_pixel = ground_per_pixel(canvas);
    double distance = fmc_round_step(0.4 * (SCALE_ROOM - MARGIN) * unit * per_pixel);
    double length = distance / per_pixel;
    if (!isfinite(length) || length < 1)
        return (ScaleBar){0};

    FmcXY corner = top_left(canvas);
    FmcXY left = {right_edge(canvas) - length, canvas->camera.height - corner.y};
    if (canvas->scene->on_page)
        left.y += corner.y / 2;
    if (right_edge(canvas) - taken < SCALE_ROOM * unit)
        left = (FmcXY){corner.x, corner.y + (find_note(canvas) ? 30 : 11) * unit};
    return (ScaleBar){{left.x, round(left.y) + 0.5}, length, distance};
}

/* A table on the globe may be in minutes, but the bar measures the ground. */
static char *format_ground(const FmcPoints *points, double distance)
{
    if (!points->geographic)
        return fmc_unit_format(fmc_points_get_unit(points), distance);
    return distance < 1 ? fmc_unit_format(FMC_UNIT_METRES, 1000 * distance)
                        : fmc_unit_format(FMC_UNIT_KM, distance);
}

static void draw_scale_bar(const FmcCanvas *canvas, ScaleBar bar)
{
    double unit = canvas->unit;
    FmcXY left = bar.left;
    FmcXY right = {left.x + bar.length, left.y};
    FmcStroke strokes[] = {{fmc_colour_fade(fmc_canvas_ground(canvas), 0.7), 3.5 * unit},
                           {fmc_canvas_ink(canvas, FMC_INK_MUTED), 1.3 * unit}};
    FmcPen pen = fmc_pen_new(canvas->cr);
    for (gsize i = 0; i < G_N_ELEMENTS(strokes); i++) {
        fmc_pen_set(&pen, strokes[i]);
        fmc_pen_line(&pen, (FmcXY){left.x, left.y - 4 * unit}, left);
        fmc_pen_line(&pen, left, right);
        fmc_pen_line(&pen, right, (FmcXY){right.x, left.y - 4 * unit});
    }
    fmc_pen_lift(&pen);
    g_autofree char *label = format_ground(canvas->scene->map->points, bar.distance);
    draw_haloed(canvas, label, (FmcXY){left.x + bar.length / 2, left.y - 11 * unit}, 0.5);
}

static gboolean has_room(const FmcCanvas *canvas)
{
    return right_edge(canvas) >= (120 + MARGIN) * canvas->unit;
}

void fmc_list_overlay_boxes(const FmcCanvas *canvas, GArray *boxes)
{
    if (!has_room(canvas))
        return;
    ScaleBar bar = place_scale_bar(canvas, 0);
    if (bar.length > 0) {
        FmcBox box = {{bar.left.x, bar.left.y - 14 * canvas->unit},
                      {bar.left.x + bar.length, bar.left.y}};
        box = fmc_box_grow(box, 3 * canvas->unit);
        g_array_append_vals(boxes, &box, 1);
    }
    if (find_note(canvas)) {
        g_auto(FmcText) text = fmc_text_new(canvas->cr, canvas->theme);
        FmcXY size = set_note(canvas, &text, find_note(canvas));
        FmcXY at = top_left(canvas);
        FmcBox box = fmc_box_around((FmcXY){at.x + size.x / 2, at.y}, size);
        g_array_append_vals(boxes, &box, 1);
    }
}

void fmc_scene_draw_overlays(cairo_t *cr, double width, double height, const FmcScene *scene)
{
    g_return_if_fail(scene->map);
    FmcCanvas canvas = fmc_canvas_new(cr, width, height, scene);
    if (!has_room(&canvas))
        return;

    cairo_save(cr);
    double room = fmin(right_edge(&canvas) - MARGIN * canvas.unit, 720 * canvas.unit);
    double taken = fmc_canvas_shows(&canvas, FMC_LAYER_LEGEND) ? draw_legend(&canvas, room) : 0;
    ScaleBar bar = place_scale_bar(&canvas, taken);
    fmc_group_begin(cr, "scale");
    if (bar.length > 0)
        draw_scale_bar(&canvas, bar);
    if (find_note(&canvas))
        draw_haloed(&canvas, find_note(&canvas), top_left(&canvas), 0);
    fmc_group_end(cr);
    cairo_restore(cr);
}
