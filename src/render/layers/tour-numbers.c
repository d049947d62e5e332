#include "render/layers/tour-numbers.h"

#include "render/drawing/badge.h"
#include "render/layers/layers.h"
#include "render/layers/path.h"

enum {
    PLACES_TRIED = 40,
    DIRECTIONS_TRIED = 12,
    RINGS_TRIED = 6,
    MOST_REPEATS = 3,
};

/* In the theme's units. */
#define LENGTH_FOR_A_REPEAT 700.0
#define AREA_FOR_A_NUMBER 1500.0

/* A tour that is shorter than this would be hidden by its number, which then stands beside it. */
#define LEAST_LENGTH 50.0

/* In square units of ink: what hiding a point is as bad as. */
#define HIDDEN_POINT_COST 110.0

gboolean fmc_marks_tour_numbers(const FmcCanvas *canvas)
{
    if (!canvas->solution || !fmc_canvas_shows(canvas, FMC_LAYER_TOURS) ||
        !fmc_labels_mind_tours(canvas->scene))
        return FALSE;
    double area = canvas->camera.width * canvas->camera.height / pow(canvas->unit, 2);
    return canvas->solution->m > 1 && canvas->solution->m <= fmax(area / AREA_FOR_A_NUMBER, 30);
}

typedef struct {
    FmcLabelSpace *space;
    FmcXY size;
    FmcTourNumber best;
    double least_cost;
} Search;

/* Its own line is under a number wherever it goes, so the least ink is where no other comes near.
 */
static void consider(Search *search, FmcXY centre, FmcXY anchor)
{
    const FmcLabelSpace *space = search->space;
    FmcBox box = fmc_box_around(centre, search->size);
    double cost = fmc_label_space_ink(space, fmc_box_grow(box, 4 * space->canvas->unit)) +
                  fmc_xy_distance(centre, anchor) / space->canvas->unit;
    if (cost >= search->least_cost || !fmc_label_space_is_free(space, box))
        return;
    cost += fmc_label_space_covers_point(space, box, FMC_NO_POINT) ? HIDDEN_POINT_COST : 0;
    if (cost < search->least_cost) {
        search->least_cost = cost;
        search->best.box = box;
        search->best.anchor = anchor;
    }
}

static void search_along(Search *search, const FmcPath *path, double from, double to)
{
    for (int i = 0; i < PLACES_TRIED; i++) {
        FmcXY place = fmc_path_at(path, from + (to - from) * (i + 0.5) / PLACES_TRIED);
        consider(search, place, place);
    }
}

static void search_around(Search *search, FmcXY anchor)
{
    for (int ring = 0; ring < RINGS_TRIED; ring++) {
        double reach = (18 + 10 * ring) * search->space->canvas->unit;
        for (int i = 0; i < DIRECTIONS_TRIED; i++) {
            double angle = 2 * G_PI * i / DIRECTIONS_TRIED;
            consider(search, (FmcXY){anchor.x + reach * cos(angle), anchor.y + reach * sin(angle)},
                     anchor);
        }
    }
}

static void take(Search *search, GArray *numbers)
{
    g_array_append_vals(numbers, &search->best, 1);
    g_array_append_vals(search->space->taken, &search->best.box, 1);
}

static Search begin_search(FmcLabelSpace *space, int tour)
{
    return (Search){space, fmc_badge_size(space->canvas->theme, tour + 1), {tour}, INFINITY};
}

static int count_parts(const FmcCanvas *canvas, const FmcPath *path)
{
    return (int)fmin(1 + fmc_path_length(path) / canvas->unit / LENGTH_FOR_A_REPEAT, MOST_REPEATS);
}

static void place_first(FmcLabelSpace *space, int tour, const FmcPath *path, GArray *numbers)
{
    const FmcCanvas *canvas = space->canvas;
    int size = 0;
    const int *stops = fmc_solution_get_tour(canvas->solution, tour, &size);
    double length = fmc_path_length(path);
    FmcXY anchor = fmc_canvas_pixel(canvas, stops[size / 2]);
    if (!fmc_box_holds(canvas->bounds, anchor)) {
        if (length == 0)
            return;
        anchor = fmc_path_at(path, length / 2);
    }
    Search search = begin_search(space, tour);
    if (length >= LEAST_LENGTH * canvas->unit)
        search_along(&search, path, 0, length / count_parts(canvas, path));
    if (search.least_cost >= HIDDEN_POINT_COST) {
        /* Off the line there is less ink by the line's own, which is no merit. */
        search.least_cost -= HIDDEN_POINT_COST / 2;
        search_around(&search, anchor);
    }
    if (isinf(search.least_cost))
        search.best = (FmcTourNumber){tour, fmc_box_around(anchor, search.size), anchor};
    take(&search, numbers);
}

static void place_repeats(FmcLabelSpace *space, int tour, const FmcPath *path, GArray *numbers)
{
    int parts = count_parts(space->canvas, path);
    double part = fmc_path_length(path) / parts;
    for (int i = 1; i < parts; i++) {
        Search search = begin_search(space, tour);
        search.least_cost = HIDDEN_POINT_COST;
        search_along(&search, path, (i + 0.25) * part, (i + 0.75) * part);
        if (search.least_cost < HIDDEN_POINT_COST)
            take(&search, numbers);
    }
}

GArray *fmc_place_tour_numbers(FmcLabelSpace *space)
{
    const FmcCanvas *canvas = space->canvas;
    GArray *numbers = g_array_new(FALSE, FALSE, sizeof(FmcTourNumber));
    int m = fmc_marks_tour_numbers(canvas) ? canvas->solution->m : 0;
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_path_free);
    for (int tour = 0; tour < m; tour++) {
        g_ptr_array_add(paths, fmc_path_of_tour(canvas, tour));
        place_first(space, tour, paths->pdata[tour], numbers);
    }
    for (int tour = 0; tour < m; tour++)
        place_repeats(space, tour, paths->pdata[tour], numbers);
    return numbers;
}

void fmc_draw_tour_numbers(const FmcCanvas *canvas, const GArray *numbers)
{
    FmcPen pen = fmc_pen_new(canvas->cr);
    fmc_pen_set(&pen, (FmcStroke){fmc_canvas_ink(canvas, FMC_INK_TEXT), 0.7 * canvas->unit});
    for (guint i = 0; i < numbers->len; i++) {
        FmcTourNumber number = g_array_index(numbers, FmcTourNumber, i);
        if (!fmc_box_holds(number.box, number.anchor))
            fmc_pen_line(&pen, fmc_box_centre(number.box), number.anchor);
    }
    fmc_pen_lift(&pen);

    g_auto(FmcText) text = fmc_text_new(canvas->cr, canvas->theme);
    for (guint i = 0; i < numbers->len; i++) {
        FmcTourNumber number = g_array_index(numbers, FmcTourNumber, i);
        fmc_badge_draw(&text, fmc_box_centre(number.box), number.tour + 1,
                       fmc_colours_get(canvas->colours, canvas->theme, number.tour));
    }
}
