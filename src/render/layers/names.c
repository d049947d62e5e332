/* The names. On a live map they are placed from the points alone, so that they do not jump about
 * while the tours change. */
#include "render/drawing/marks.h"
#include "render/drawing/text.h"
#include "render/layers/layers.h"

enum {
    MOST_POINTS = 4000, /* in sight; among more, no name would tell which point it meant */
    MOST_NUMBERED = 64, /* in sight; up to here, a point with no name shows its number */
    MOST_LABELS = 250,
    MOST_TRIES = 400,
    MOST_DODGED = 1000, /* edges */
    NEIGHBOURS = 3,
    WIDEST_NAME = 170,
};

typedef struct {
    const FmcCanvas *canvas;
    GArray *seen;   /* the points in sight */
    GArray *labels; /* FmcLabel */
    GArray *taken;  /* FmcBox: the labels, and all else that one must not cover */
} Placer;

static double radius_of(const FmcCanvas *canvas, int point)
{
    if (canvas->decision && point == canvas->decision->at)
        return FMC_ANT_RADIUS * canvas->unit;
    if (canvas->decision && point == canvas->decision->chosen.point)
        return FMC_CHOICE_RADIUS * canvas->unit;
    return point == canvas->depot ? FMC_DEPOT_RADIUS * canvas->unit : canvas->dot;
}

static FmcXY set_name(const FmcCanvas *canvas, FmcText *text, int point)
{
    const FmcPoints *points = canvas->camera.map->points;
    g_autofree char *name = fmc_points_dup_name(points, point);
    gboolean roomy = points->names[point] && canvas->spacing >= 36;
    return fmc_text_set(text, roomy ? FMC_TEXT_BODY : FMC_TEXT_SMALL, name,
                        WIDEST_NAME * canvas->unit);
}

static gboolean is_free(const Placer *placer, int point, FmcBox box)
{
    const FmcCanvas *canvas = placer->canvas;
    if (!fmc_box_holds(canvas->bounds, box.low) || !fmc_box_holds(canvas->bounds, box.high))
        return FALSE;
    FmcBox spaced = {{box.low.x - 4 * canvas->unit, box.low.y},
                     {box.high.x + 4 * canvas->unit, box.high.y}};
    for (guint i = 0; i < placer->taken->len; i++)
        if (fmc_box_overlaps(spaced, g_array_index(placer->taken, FmcBox, i)))
            return FALSE;
    for (guint i = 0; i < placer->seen->len; i++) {
        int other = g_array_index(placer->seen, int, i);
        if (other != point && fmc_box_holds(fmc_box_grow(box, radius_of(canvas, other)),
                                            fmc_canvas_pixel(canvas, other)))
            return FALSE;
    }
    return TRUE;
}

/* Nearest first. Those that are missing are the point itself. */
static void find_neighbours(const Placer *placer, int point, FmcXY neighbours[NEIGHBOURS])
{
    FmcXY pixel = fmc_canvas_pixel(placer->canvas, point);
    double distances[NEIGHBOURS];
    for (int k = 0; k < NEIGHBOURS; k++) {
        neighbours[k] = pixel;
        distances[k] = INFINITY;
    }
    for (guint i = 0; i < placer->seen->len; i++) {
        FmcXY other = fmc_canvas_pixel(placer->canvas, g_array_index(placer->seen, int, i));
        double distance = fmc_xy_distance(pixel, other);
        for (int k = NEIGHBOURS - 1; k >= 0 && distance > 0 && distance < distances[k]; k--) {
            if (k + 1 < NEIGHBOURS) {
                neighbours[k + 1] = neighbours[k];
                distances[k + 1] = distances[k];
            }
            neighbours[k] = other;
            distances[k] = distance;
        }
    }
}

/* Tours mostly join near neighbours, so a name keeps off the lines to those. */
static int count_crossings(FmcXY pixel, const FmcXY neighbours[NEIGHBOURS], FmcBox box)
{
    int crossings = 0;
    for (int k = 0; k < NEIGHBOURS; k++) {
        FmcXY a = pixel;
        FmcXY b = neighbours[k];
        crossings += fmc_clip_segment(box, &a, &b) ? NEIGHBOURS + 1 - k : 0;
    }
    return crossings;
}

static int count_tour_crossings(const FmcCanvas *canvas, FmcBox box)
{
    int crossings = 0;
    for (int tour = 0; tour < canvas->solution->m; tour++) {
        int size = 0;
        const int *stops = fmc_solution_get_tour(canvas->solution, tour, &size);
        for (int i = 0; i < size; i++) {
            FmcXY a = fmc_canvas_pixel(canvas, stops[i]);
            FmcXY b = fmc_canvas_beside(canvas, fmc_canvas_pixel(canvas, stops[(i + 1) % size]), a);
            crossings += fmc_clip_segment(box, &a, &b);
        }
        if (tour > 0 && fmc_marks_jumps(canvas, canvas->solution)) {
            FmcXY tip = fmc_canvas_pixel(canvas, stops[0]);
            FmcXY shaft = fmc_along_jump(fmc_canvas_pixel(canvas, stops[-1]), tip, 0.85);
            crossings += fmc_clip_segment(box, &shaft, &tip);
        }
    }
    return crossings;
}

static gboolean dodges_tours(const FmcCanvas *canvas)
{
    return canvas->scene->still && canvas->solution && fmc_canvas_shows(canvas, FMC_LAYER_TOURS) &&
           canvas->camera.map->points->n <= MOST_DODGED;
}

static gboolean place_name(Placer *placer, int point, FmcXY size)
{
    static const FmcXY sides[] = {{1, 0},  {-1, 0}, {0, -1},  {0, 1},
                                  {1, -1}, {1, 1},  {-1, -1}, {-1, 1}};
    const FmcCanvas *canvas = placer->canvas;
    FmcXY pixel = fmc_canvas_pixel(canvas, point);
    FmcXY neighbours[NEIGHBOURS];
    find_neighbours(placer, point, neighbours);

    FmcLabel best = {point};
    int fewest = G_MAXINT;
    for (gsize i = 0; i < G_N_ELEMENTS(sides) && fewest > 0; i++) {
        double gap = radius_of(canvas, point) * (sides[i].x * sides[i].y != 0 ? 0.6 : 1);
        FmcXY centre = {pixel.x + sides[i].x * (gap + 4 * canvas->unit + size.x / 2),
                        pixel.y + sides[i].y * (gap + 1.5 * canvas->unit + size.y / 2)};
        FmcBox box = fmc_box_around(centre, size);
        int crossings = dodges_tours(canvas) ? count_tour_crossings(canvas, box)
                                             : count_crossings(pixel, neighbours, box);
        if (crossings < fewest && is_free(placer, point, box)) {
            best.box = box;
            fewest = crossings;
        }
    }
    if (fewest == G_MAXINT)
        return FALSE;
    g_array_append_vals(placer->labels, &best, 1);
    g_array_append_vals(placer->taken, &best.box, 1);
    return TRUE;
}

/* Names the points in their order, and moves those that found no room to the front of it. */
static GArray *place_in_order(const FmcCanvas *canvas, GArray *seen)
{
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(FmcBox));
    fmc_list_ant_boxes(canvas, taken);
    Placer placer = {canvas, seen, g_array_new(FALSE, FALSE, sizeof(FmcLabel)), taken};
    g_auto(FmcText) text = fmc_text_new(canvas->cr, canvas->theme);
    guint stride = 1 + seen->len / MOST_TRIES;
    for (guint i = 0; i < seen->len && placer.labels->len < MOST_LABELS; i += stride) {
        int point = g_array_index(seen, int, i);
        gboolean wanted = canvas->camera.map->points->names[point] || seen->len <= MOST_NUMBERED;
        if (wanted && !place_name(&placer, point, set_name(canvas, &text, point)))
            g_array_prepend_vals(g_array_remove_index(seen, i), &point, 1);
    }
    return placer.labels;
}

GArray *fmc_place_names(const FmcCanvas *canvas)
{
    g_autoptr(GArray) seen = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < canvas->camera.map->points->n && seen->len <= MOST_POINTS; i++)
        if (fmc_box_holds(canvas->bounds, fmc_canvas_pixel(canvas, i)))
            g_array_insert_vals(seen, i == canvas->depot ? 0 : seen->len, &i, 1);
    if (seen->len > MOST_POINTS)
        g_array_set_size(seen, 0);

    g_autoptr(GArray) labels = place_in_order(canvas, seen);
    /* Where nearly all fit, the rest often do once they have the first pick. */
    if (labels->len < seen->len && labels->len >= 0.9 * seen->len) {
        g_autoptr(GArray) again = place_in_order(canvas, seen);
        if (again->len > labels->len)
            return g_steal_pointer(&again);
    }
    return g_steal_pointer(&labels);
}

void fmc_draw_names(const FmcCanvas *canvas)
{
    g_autoptr(GArray) labels = fmc_place_names(canvas);
    g_auto(FmcText) text = fmc_text_new(canvas->cr, canvas->theme);
    FmcColour halo = fmc_colour_fade(fmc_canvas_ground(canvas), 0.8);
    for (guint i = 0; i < labels->len; i++) {
        FmcLabel label = g_array_index(labels, FmcLabel, i);
        FmcInk ink = canvas->camera.map->points->names[label.point] ? FMC_INK_TEXT : FMC_INK_MUTED;
        set_name(canvas, &text, label.point);
        fmc_text_draw_halo(&text, fmc_box_centre(label.box), 0.5, halo);
        fmc_text_draw(&text, fmc_box_centre(label.box), 0.5, fmc_canvas_ink(canvas, ink));
    }
}
