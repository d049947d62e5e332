/* The labels of the points: their names and their stop numbers. On a live map names are placed from
 * the points alone, so that they do not jump about while the tours change. */
#include "render/drawing/svg.h"
#include "render/drawing/text.h"
#include "render/layers/layers.h"
#include "render/layers/tour-numbers.h"

enum {
    MOST_NUMBERED = 64, /* in sight; up to here, a point with no name shows its number */
    MOST_TRIES = 400,   /* on a live map; a still one can take its time */
    MOST_STILL_TRIES = 1500,
    NEIGHBOURS = 3,
    WIDEST_NAME = 170,
};

/* Names may cover this share of a map, so that a small print has fewer of them. */
#define MOST_COVER 0.2

/* In the theme's units. */
#define STOP_GAP 3.0
#define LEAST_NUMBERED_SPACING 42.0

/* In square units of ink: as bad as a route across the label. */
#define AMBIGUITY_COST 30.0

typedef struct {
    FmcLabelSpace *space;
    FmcText text;
    GArray *stops;  /* FmcLabel by point, with its stop and tour; NULL if stops are not numbered */
    GArray *labels; /* FmcLabel */
    double area_left;
} Placer;

static FmcXY set_name(const FmcCanvas *canvas, FmcText *text, int point)
{
    const FmcPoints *points = canvas->camera.map->points;
    g_autofree char *name = fmc_points_dup_name(points, point);
    /* On a page, names have the font size that was asked for. */
    gboolean roomy = points->names[point] && canvas->spacing >= 36 && !canvas->scene->on_page;
    return fmc_text_set(text, roomy ? FMC_TEXT_BODY : FMC_TEXT_SMALL, name,
                        WIDEST_NAME * canvas->unit);
}

static FmcXY set_stop(FmcText *text, int stop)
{
    g_autofree char *digits = g_strdup_printf("%d", stop);
    return fmc_text_set(text, FMC_TEXT_STRONG, digits, INFINITY);
}

/* Nearest first. Those that are missing are the point itself. */
static void find_neighbours(const FmcLabelSpace *space, int point, FmcXY neighbours[NEIGHBOURS])
{
    FmcXY pixel = fmc_canvas_pixel(space->canvas, point);
    double distances[NEIGHBOURS];
    for (int k = 0; k < NEIGHBOURS; k++) {
        neighbours[k] = pixel;
        distances[k] = INFINITY;
    }
    for (guint i = 0; i < space->seen->len; i++) {
        FmcXY other = fmc_canvas_pixel(space->canvas, g_array_index(space->seen, int, i));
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

static double distance_to_box(FmcXY pixel, FmcBox box)
{
    return hypot(fmax(0, fmax(box.low.x - pixel.x, pixel.x - box.high.x)),
                 fmax(0, fmax(box.low.y - pixel.y, pixel.y - box.high.y)));
}

/* Whether a reader could take a label there for another point's. */
static gboolean is_ambiguous(const FmcLabelSpace *space, FmcBox box, int point)
{
    const FmcCanvas *canvas = space->canvas;
    double reach = distance_to_box(fmc_canvas_pixel(canvas, point), box) + 2 * canvas->unit;
    FmcBox near = fmc_box_grow(box, reach);
    for (guint i = 0; i < space->seen->len; i++) {
        int other = g_array_index(space->seen, int, i);
        FmcXY pixel = fmc_canvas_pixel(canvas, other);
        if (other != point && fmc_box_holds(near, pixel) && distance_to_box(pixel, box) < reach)
            return TRUE;
    }
    return FALSE;
}

static gboolean place_label(Placer *placer, FmcLabel label, FmcXY size)
{
    /* The best first; the last four hang over the point, to fit between two routes. */
    static const FmcXY sides[] = {{1, 0},   {-1, 0}, {0, -1},   {0, 1},     {1, -1},  {1, 1},
                                  {-1, -1}, {-1, 1}, {0.5, -1}, {-0.5, -1}, {0.5, 1}, {-0.5, 1}};
    FmcLabelSpace *space = placer->space;
    double unit = space->canvas->unit;
    FmcXY pixel = fmc_canvas_pixel(space->canvas, label.point);
    FmcXY neighbours[NEIGHBOURS];
    find_neighbours(space, label.point, neighbours);

    double least = INFINITY;
    for (gsize i = 0; i < G_N_ELEMENTS(sides) && least > 0; i++) {
        gboolean corner = fabs(sides[i].x * sides[i].y) == 1;
        double gap = fmc_label_space_radius(space, label.point) * (corner ? 0.6 : 1);
        FmcXY centre = {pixel.x + sides[i].x * (gap + (corner ? 2 : 4) * unit + size.x / 2),
                        pixel.y + sides[i].y * (gap + unit + size.y / 2)};
        FmcBox box = fmc_box_around(centre, size);
        FmcBox letters = fmc_box_around(centre, (FmcXY){size.x + unit, size.y - 3 * unit});
        double cost = space->ink_sums ? fmc_label_space_ink(space, letters)
                                      : count_crossings(pixel, neighbours, box);
        if (cost >= least || !fmc_label_space_is_free(space, box) ||
            fmc_label_space_covers_point(space, box, label.point))
            continue;
        cost += space->ink_sums && is_ambiguous(space, box, label.point) ? AMBIGUITY_COST : 0;
        if (cost < least) {
            label.box = box;
            least = cost;
        }
    }
    if (isinf(least))
        return FALSE;
    g_array_append_vals(placer->labels, &label, 1);
    g_array_append_vals(space->taken, &label.box, 1);
    placer->area_left -= label.named ? size.x * size.y : 0;
    return TRUE;
}

/* A point with no name shows its own number only where that cannot be taken for a stop's. */
static gboolean wants_name(const Placer *placer, int point)
{
    const FmcCanvas *canvas = placer->space->canvas;
    if (!fmc_canvas_shows(canvas, FMC_LAYER_NAMES) || placer->area_left <= 0)
        return FALSE;
    return canvas->camera.map->points->names[point] ||
           (!placer->stops && placer->space->seen->len <= MOST_NUMBERED &&
            (!canvas->scene->still || canvas->spacing >= LEAST_NUMBERED_SPACING));
}

/* FALSE if something that it should show found no room. A stop number goes alone if it must. */
static gboolean label_point(Placer *placer, int point)
{
    const FmcCanvas *canvas = placer->space->canvas;
    FmcLabel label = placer->stops ? g_array_index(placer->stops, FmcLabel, point) : (FmcLabel){0};
    label.point = point;
    FmcXY stop = label.stop > 0 ? set_stop(&placer->text, label.stop) : (FmcXY){0};
    gboolean wanted = wants_name(placer, point);
    if (wanted) {
        FmcLabel whole = label;
        whole.named = TRUE;
        FmcXY size = set_name(canvas, &placer->text, point);
        size.x += label.stop > 0 ? stop.x + STOP_GAP * canvas->unit : 0;
        if (place_label(placer, whole, size))
            return TRUE;
    }
    return (label.stop == 0 || place_label(placer, label, stop)) && !wanted;
}

static GArray *number_stops(const FmcCanvas *canvas)
{
    if (!canvas->solution || !fmc_canvas_shows(canvas, FMC_LAYER_ORDER))
        return NULL;
    const FmcProblem *problem = canvas->snapshot->problem;
    GArray *stops = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(FmcLabel)), problem->n);
    for (int tour = 0; tour < canvas->solution->m; tour++) {
        int count = 0;
        const int *visits = fmc_solution_get_visits(canvas->solution, problem, tour, &count);
        for (int i = 0; i < count; i++)
            g_array_index(stops, FmcLabel, visits[i]) = (FmcLabel){.stop = i + 1, .tour = tour};
    }
    return stops;
}

/* Labels the points in their order, and moves those that found no room to the front of it. */
static GArray *place_in_order(FmcLabelSpace *space, guint *missed)
{
    const FmcCanvas *canvas = space->canvas;
    g_autoptr(GArray) stops = number_stops(canvas);
    Placer placer = {space, fmc_text_new(canvas->cr, canvas->theme), stops,
                     g_array_new(FALSE, FALSE, sizeof(FmcLabel)),
                     MOST_COVER * canvas->camera.width * canvas->camera.height};
    guint taken_before = space->taken->len;
    guint stride = 1 + space->seen->len / (canvas->scene->still ? MOST_STILL_TRIES : MOST_TRIES);
    *missed = 0;
    for (guint i = 0; i < space->seen->len; i += stride) {
        int point = g_array_index(space->seen, int, i);
        if (!label_point(&placer, point)) {
            g_array_prepend_vals(g_array_remove_index(space->seen, i), &point, 1);
            ++*missed;
        }
    }
    g_array_set_size(space->taken, taken_before);
    fmc_text_clear(&placer.text);
    return placer.labels;
}

static GArray *place_labels(FmcLabelSpace *space)
{
    guint missed = 0;
    g_autoptr(GArray) labels = place_in_order(space, &missed);
    /* Where nearly all fit, the rest often do once they have the first pick. */
    if (missed > 0 && missed <= 0.15 * space->seen->len) {
        guint missed_again = 0;
        g_autoptr(GArray) again = place_in_order(space, &missed_again);
        if (missed_again < missed)
            return g_steal_pointer(&again);
    }
    return g_steal_pointer(&labels);
}

GArray *fmc_place_names(const FmcCanvas *canvas)
{
    g_auto(FmcLabelSpace) space = fmc_label_space_new(canvas);
    g_array_unref(fmc_place_tour_numbers(&space));
    return place_labels(&space);
}

static void draw_text(const FmcCanvas *canvas, FmcText *text, FmcXY at, double align, FmcColour ink)
{
    fmc_text_draw_halo(text, at, align, fmc_colour_fade(fmc_canvas_ground(canvas), 0.8));
    fmc_text_draw(text, at, align, ink);
}

static void draw_name(const FmcCanvas *canvas, FmcText *text, FmcLabel label)
{
    FmcInk ink = canvas->camera.map->points->names[label.point] ? FMC_INK_TEXT : FMC_INK_MUTED;
    double width = set_name(canvas, text, label.point).x;
    /* It is held by the end that is next to its point, so that in another font it stays there. */
    double x = fmc_canvas_pixel(canvas, label.point).x;
    double align = label.stop > 0 || x < label.box.low.x ? 0 : x > label.box.high.x ? 1 : 0.5;
    FmcXY at = {label.box.high.x - (1 - align) * width, fmc_box_centre(label.box).y};
    draw_text(canvas, text, at, align, fmc_canvas_ink(canvas, ink));
}

static void draw_stop(const FmcCanvas *canvas, FmcText *text, FmcLabel label)
{
    FmcColour colour = fmc_colours_get(canvas->colours, canvas->theme, label.tour);
    set_stop(text, label.stop);
    draw_text(canvas, text, (FmcXY){label.box.low.x, fmc_box_centre(label.box).y}, 0,
              fmc_colour_mix(colour, fmc_canvas_ink(canvas, FMC_INK_TEXT), 0.3));
}

void fmc_draw_names(const FmcCanvas *canvas)
{
    if (!fmc_canvas_shows(canvas, FMC_LAYER_NAMES) && !fmc_labels_mind_tours(canvas->scene))
        return;
    g_auto(FmcLabelSpace) space = fmc_label_space_new(canvas);
    g_autoptr(GArray) numbers = fmc_place_tour_numbers(&space);
    g_autoptr(GArray) labels = place_labels(&space);
    g_auto(FmcText) text = fmc_text_new(canvas->cr, canvas->theme);

    fmc_group_begin(canvas->cr, "tour-numbers");
    fmc_draw_tour_numbers(canvas, numbers);
    fmc_group_end(canvas->cr);
    fmc_group_begin(canvas->cr, "names");
    for (guint i = 0; i < labels->len; i++)
        if (g_array_index(labels, FmcLabel, i).named)
            draw_name(canvas, &text, g_array_index(labels, FmcLabel, i));
    fmc_group_end(canvas->cr);
    fmc_group_begin(canvas->cr, "stop-numbers");
    for (guint i = 0; i < labels->len; i++)
        if (g_array_index(labels, FmcLabel, i).stop > 0)
            draw_stop(canvas, &text, g_array_index(labels, FmcLabel, i));
    fmc_group_end(canvas->cr);
}
