#include "render/sheets/tour-map.h"

#include "model/roads.h"
#include "model/tour-line.h"
#include "render/drawing/marks.h"
#include "render/drawing/text.h"
#include "render/layers/layers.h"
#include "render/layers/path.h"
#include "render/page/bands.h"
#include "render/page/maps.h"

enum {
    MOST_NUMBERS = 150, /* a longer tour has every second numbered, or every third … */
    MOST_ARROWS = 200,
    RINGS = 12, /* of places round a stop that are tried for its number */
};

/* In the theme's units. */
#define MARGIN 34.0
#define DOT 3.2
#define RING_STEP 9.0
#define ARROW 10.0
#define ARROWS_APART 70.0

/* Of the whole map: a tour of one stop still shows its surroundings. */
#define LEAST_EXTENT 0.04

static void frame_tour(FmcScene *scene, FmcXY size, int tour)
{
    const FmcMap *map = scene->map;
    const FmcSolution *best = scene->snapshot->best;
    g_autoptr(GArray) line = fmc_tour_line_new(map->points, best, tour);
    FmcBox places = fmc_box_empty();
    for (guint i = 0; i < line->len; i++)
        fmc_box_include(&places,
                        fmc_projection_forward(&map->projection, g_array_index(line, FmcXY, i)));
    for (int i = best->starts[tour]; i < best->starts[tour + 1]; i++)
        fmc_box_include(&places, map->places[best->stops[i]]);

    FmcXY extent = fmc_box_size(places);
    double scale = fmin((size.x - 2 * MARGIN) / fmax(extent.x, LEAST_EXTENT),
                        (size.y - 2 * MARGIN) / fmax(extent.y, LEAST_EXTENT));
    scene->view.zoom = 1;
    scene->view.zoom = scale / fmc_camera_new(map, &scene->view, size.x, size.y).scale;
    scene->view.pan = fmc_box_centre(places);
}

static void draw_arrows(const FmcCanvas *canvas, FmcPen *pen, int tour, FmcColour colour)
{
    g_autoptr(FmcPath) path = fmc_path_of_tour(canvas, tour);
    int count = MIN((int)(fmc_path_length(path) / ARROWS_APART), MOST_ARROWS);
    for (int i = 0; i < count; i++) {
        double along = (i + 0.5) * fmc_path_length(path) / count;
        FmcXY tail = fmc_path_at(path, along - ARROW / 2);
        FmcXY tip = fmc_path_at(path, along + ARROW / 2);
        /* In a bend or a turn, it would point off the road. */
        if (fabs(fmc_xy_distance(tail, tip) - ARROW) < 0.1 * ARROW)
            fmc_mark_arrowhead(pen, tail, tip, ARROW, colour);
    }
}

static void draw_route(const FmcCanvas *canvas, int tour, FmcColour colour)
{
    int size = 0;
    const int *stops = fmc_solution_get_tour(canvas->solution, tour, &size);
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    fmc_pen_set(&pen, fmc_stroke_approach(canvas->theme));
    for (int i = 0; i < size; i++)
        fmc_draw_approach(canvas, &pen, stops[i]);
    fmc_pen_set(&pen, fmc_stroke_tour(colour, canvas->line, FALSE));
    for (int i = 0; i < size - canvas->solution->open; i++)
        fmc_canvas_edge(canvas, &pen, stops[i], stops[(i + 1) % size]);
    draw_arrows(canvas, &pen, tour, colour);
    for (int i = 0; i < size; i++) {
        FmcXY at = fmc_canvas_pixel(canvas, stops[i]);
        fmc_pen_dot(&pen, at, DOT + 1, fmc_canvas_ground(canvas));
        fmc_pen_dot(&pen, at, DOT, fmc_canvas_ink(canvas, FMC_INK_TEXT));
    }
}

static gboolean is_free(const FmcCanvas *canvas, const GArray *taken, FmcBox box)
{
    for (guint i = 0; i < taken->len; i++)
        if (fmc_box_overlaps(g_array_index(taken, FmcBox, i), box))
            return FALSE;
    return fmc_box_holds(canvas->bounds, box.low) && fmc_box_holds(canvas->bounds, box.high);
}

/* The nearest free place on rings round the stop. FALSE if all are taken. */
static gboolean find_room(const FmcCanvas *canvas, const GArray *taken, FmcXY stop, FmcXY size,
                          FmcBox *box)
{
    for (int ring = 0; ring < RINGS; ring++) {
        int places = 8 + 4 * ring;
        double gap = DOT + 2.5 + ring * RING_STEP;
        for (int i = 0; i < places; i++) {
            double angle = 2 * G_PI * i / places;
            *box = fmc_box_around((FmcXY){stop.x + (gap + size.x / 2) * cos(angle),
                                          stop.y - (gap + size.y / 2) * sin(angle)},
                                  size);
            if (is_free(canvas, taken, *box))
                return TRUE;
        }
    }
    return FALSE;
}

typedef struct {
    int number;
    FmcXY stop;
    FmcBox box;
} Label;

static FmcXY set_number(FmcText *text, int number)
{
    g_autofree char *digits = g_strdup_printf("%d", number);
    return (FmcXY){fmc_text_set(text, FMC_TEXT_STRONG, digits, INFINITY).x + 4, 14};
}

static GArray *place_numbers(const FmcCanvas *canvas, FmcText *text, int tour)
{
    int size = 0;
    const int *stops = fmc_solution_get_tour(canvas->solution, tour, &size);
    int first = fmc_problem_depot_stops(canvas->snapshot->problem);
    int stride = size / (MOST_NUMBERS + 1) + 1;
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(FmcBox));
    fmc_list_overlay_boxes(canvas, taken);
    for (int i = 0; i < size; i += stride) {
        double side = 2 * (i < first ? FMC_DEPOT_RADIUS : DOT);
        FmcBox dot = fmc_box_around(fmc_canvas_pixel(canvas, stops[i]), (FmcXY){side, side});
        g_array_append_val(taken, dot);
    }
    GArray *labels = g_array_new(FALSE, FALSE, sizeof(Label));
    for (int i = first; i < size; i += stride) {
        Label label = {i + 1 - first, fmc_canvas_pixel(canvas, stops[i])};
        if (find_room(canvas, taken, label.stop, set_number(text, label.number), &label.box)) {
            g_array_append_val(taken, label.box);
            g_array_append_val(labels, label);
        }
    }
    return labels;
}

static void draw_numbers(const FmcCanvas *canvas, int tour)
{
    g_auto(FmcText) text = fmc_text_new(canvas->cr, canvas->theme);
    g_autoptr(GArray) labels = place_numbers(canvas, &text, tour);
    FmcColour ink = fmc_canvas_ink(canvas, FMC_INK_TEXT);
    FmcPen pen = fmc_pen_new(canvas->cr);
    fmc_pen_set(&pen, (FmcStroke){ink, 0.6});
    for (guint i = 0; i < labels->len; i++)
        fmc_pen_line(&pen, g_array_index(labels, Label, i).stop,
                     fmc_box_centre(g_array_index(labels, Label, i).box));
    fmc_pen_lift(&pen);
    for (guint i = 0; i < labels->len; i++) {
        const Label *label = &g_array_index(labels, Label, i);
        fmc_fill_box(canvas->cr, fmc_box_grow(label->box, -0.5), 4, fmc_canvas_ground(canvas));
        set_number(&text, label->number);
        fmc_text_draw(&text, fmc_box_centre(label->box), 0.5, ink);
    }
}

void fmc_tour_map_draw(cairo_t *cr, FmcBox box, const FmcScene *scene, int tour)
{
    FmcScene own = fmc_maps_bare_scene(scene);
    cairo_save(cr);
    FmcXY size = fmc_band_enter(cr, box);
    frame_tour(&own, size, tour);
    FmcCanvas canvas = fmc_canvas_new(cr, size.x, size.y, &own);
    canvas.line = 2;
    canvas.dot = DOT;
    fmc_clip_to_box(cr, canvas.bounds);
    fmc_draw_ground(&canvas);
    draw_route(&canvas, tour, fmc_colours_get(scene->snapshot->best_colours, canvas.theme, tour));
    int depot = fmc_problem_depot_of(scene->snapshot->problem, tour);
    if (depot != FMC_NO_POINT) {
        g_auto(FmcPen) pen = fmc_pen_new(cr);
        fmc_mark_depot(&pen, canvas.theme, fmc_canvas_pixel(&canvas, depot));
    }
    draw_numbers(&canvas, tour);
    fmc_scene_draw_overlays(cr, size.x, size.y, &own);
    cairo_restore(cr);
    fmc_outline_box(cr, box, 0, (FmcStroke){fmc_canvas_ink(&canvas, FMC_INK_RULE), 1});
}
