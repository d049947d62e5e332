/* The ants of one iteration, played back: they walk, close their tours and leap along their jumps,
 * and then the pheromone lands. */
#include "model/edges.h"
#include "render/drawing/marks.h"
#include "render/drawing/svg.h"
#include "render/layers/layers.h"
#include "render/layers/path.h"

enum {
    MOST_ANTS_DRAWN = 40,
    MOST_EDGES_LANDING = 1200,
    TAIL_PIECES = 6,
};

/* Of the playback. The deposit takes the rest. */
#define WALKING_PART 0.82

/* A leap takes this part of the time of a walk as long. */
#define LEAP_TIME 0.5

typedef struct {
    int from, to;
    int tour;
    gboolean leaps;
    double start, end; /* in pixels walked */
} Leg;

static void add_leg(const FmcCanvas *canvas, GArray *route, Leg leg)
{
    FmcXY from = fmc_canvas_pixel(canvas, leg.from);
    FmcXY to = fmc_canvas_beside(canvas, fmc_canvas_pixel(canvas, leg.to), from);
    leg.start = route->len > 0 ? g_array_index(route, Leg, route->len - 1).end : 0;
    leg.end = leg.start + fmc_xy_distance(from, to) * (leg.leaps ? LEAP_TIME : 1);
    if (leg.end > leg.start)
        g_array_append_vals(route, &leg, 1);
}

static void add_tour(const FmcCanvas *canvas, GArray *route, const FmcSolution *solution, int tour)
{
    int size = 0;
    const int *stops = fmc_solution_get_tour(solution, tour, &size);
    for (int i = 0; i < size - solution->open; i++)
        add_leg(canvas, route, (Leg){stops[i], stops[(i + 1) % size], tour});
}

/* A jump leaves from a tour's last point, as the rule and the arrows have it, so the ant is there
 * again once it has closed the tour. */
static GArray *plan_route(const FmcCanvas *canvas, const FmcSolution *solution, int first_turn,
                          int turns)
{
    GArray *route = g_array_new(FALSE, FALSE, sizeof(Leg));
    for (int turn = first_turn; turn < first_turn + turns; turn++) {
        Leg jump = {.tour = fmc_solution_tour_in_turn(solution, turn), .leaps = TRUE};
        if (solution->has_jumps && turn > 0) {
            fmc_solution_get_jump(solution, turn, &jump.from, &jump.to);
            add_leg(canvas, route, jump);
        }
        add_tour(canvas, route, solution, jump.tour);
    }
    return route;
}

static double route_length(const GArray *route)
{
    return route->len > 0 ? g_array_index(route, Leg, route->len - 1).end : 0;
}

/* The salesmen of a picket are ants of their own. */
static GPtrArray *plan_routes(const FmcCanvas *canvas, const FmcAnts *ants)
{
    GPtrArray *routes = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (int i = 0; i < fmc_count_walking_ants(ants); i++) {
        const FmcSolution *solution = ants->walked->pdata[i];
        int turns = ants->side_by_side ? 1 : solution->m;
        for (int turn = 0; turn < solution->m; turn += turns)
            g_ptr_array_add(routes, plan_route(canvas, solution, turn, turns));
    }
    return routes;
}

int fmc_count_walking_ants(const FmcAnts *ants)
{
    const FmcSolution *first = ants->walked->pdata[0];
    return CLAMP(MOST_ANTS_DRAWN / (ants->side_by_side ? first->m : 1), 1, (int)ants->walked->len);
}

static const Leg *leg_at(const GArray *route, double walked)
{
    const Leg *leg = (const Leg *)route->data;
    while (leg->end < walked)
        leg++;
    return leg;
}

static FmcXY place_on(const FmcCanvas *canvas, const Leg *leg, double walked)
{
    double share = CLAMP((walked - leg->start) / (leg->end - leg->start), 0, 1);
    if (leg->leaps) {
        FmcXY from = fmc_canvas_pixel(canvas, leg->from);
        return fmc_along_jump(
            from, fmc_canvas_beside(canvas, fmc_canvas_pixel(canvas, leg->to), from), share);
    }
    g_autoptr(FmcPath) path = fmc_path_of_edge(canvas, leg->from, leg->to);
    if (fmc_path_length(path) == 0) /* two stops at one place on their street */
        return fmc_canvas_pixel(canvas, leg->from);
    return fmc_path_at(path, share * fmc_path_length(path));
}

/* Only with territories is a tour's number a salesman who has a colour. */
static FmcColour colour_on(const FmcCanvas *canvas, const Leg *leg)
{
    const FmcSnapshot *snapshot = canvas->walking;
    if (leg->leaps || !snapshot->has_territories)
        return fmc_canvas_ink(canvas, FMC_INK_TEXT);
    FmcColour colour = fmc_colours_get(snapshot->best_colours, canvas->theme, leg->tour);
    return fmc_colour_mix(colour, fmc_canvas_ink(canvas, FMC_INK_TEXT), 0.3);
}

/* Footprints behind the ant, which show where it came from. */
static void draw_tail(const FmcCanvas *canvas, FmcPen *pen, const GArray *route, double walked,
                      double size)
{
    for (int piece = 1; piece <= TAIL_PIECES; piece++) {
        double behind = walked - size * (6 + 5 * piece);
        if (behind < 0)
            return;
        const Leg *leg = leg_at(route, behind);
        double fading = 1 - (double)piece / (TAIL_PIECES + 1);
        fmc_pen_dot(pen, place_on(canvas, leg, behind), 1.5 * size,
                    fmc_colour_fade(colour_on(canvas, leg), 0.7 * fading));
    }
}

static void draw_walker(const FmcCanvas *canvas, FmcPen *pen, const GArray *route, double walked)
{
    if (walked >= route_length(route) || route->len == 0)
        return;
    const Leg *leg = leg_at(route, walked);
    double size = canvas->unit * CLAMP(0.35 + canvas->spacing / 150, 0.5, 0.9);
    draw_tail(canvas, pen, route, walked, size);
    if (leg->leaps) /* it rises towards the eye */
        size *= 1 + 0.7 * sin(G_PI * (walked - leg->start) / (leg->end - leg->start));
    FmcXY behind = place_on(canvas, leg, walked - size);
    FmcXY ahead = fmc_canvas_beside(canvas, place_on(canvas, leg, walked + size), behind);
    fmc_mark_walker(pen, fmc_xy_towards(behind, ahead, 0.5), ahead, size, colour_on(canvas, leg),
                    fmc_canvas_ground(canvas));
}

/* All walk at one speed, so those with short tours are home first. Each sets out a little after
 * the one before, or ants that agree would hide each other. */
static void draw_walkers(const FmcCanvas *canvas, const FmcAnts *ants, double progress)
{
    g_autoptr(GPtrArray) routes = plan_routes(canvas, ants);
    double longest = 0;
    for (guint i = 0; i < routes->len; i++)
        longest = fmax(longest, route_length(routes->pdata[i]));
    int together = ants->side_by_side ? canvas->walking->problem->m : 1;
    double gap = 0.15 * longest / fmc_count_walking_ants(ants);
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int i = (int)routes->len - 1; i >= 0; i--) {
        int place_in_line = i / together;
        double walked = progress * 1.15 * longest - place_in_line * gap;
        if (walked >= 0)
            draw_walker(canvas, &pen, routes->pdata[i], walked);
    }
}

/* The edges that gain pheromone swell with it and sink back. */
static void draw_deposit(const FmcCanvas *canvas, const FmcAnts *ants, double progress)
{
    int stops = fmc_problem_stops(canvas->walking->problem);
    int count = MIN((int)ants->deposited->len, MAX(1, MOST_EDGES_LANDING / stops));
    double swell = sin(G_PI * progress);
    FmcStroke stroke = fmc_stroke_landing(canvas->theme, canvas->line, swell);
    stroke.colour.alpha /= pow(MAX(count, 1), 0.8);
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int i = 0; i < count; i++) {
        fmc_pen_set(&pen, stroke);
        for (FmcEdge edge = {0}; fmc_next_edge(ants->deposited->pdata[i], &edge);)
            fmc_canvas_chord(canvas, &pen, edge.a, edge.b);
    }
}

void fmc_scene_draw_ants(cairo_t *cr, double width, double height, const FmcScene *scene)
{
    g_return_if_fail(scene->map);
    FmcCanvas canvas = fmc_canvas_new(cr, width, height, scene);
    if (!canvas.walking)
        return;
    double progress = CLAMP(scene->walk.progress, 0, 1);
    cairo_save(cr);
    fmc_clip_to_box(cr, canvas.bounds);
    fmc_group_begin(cr, "ants");
    if (progress > WALKING_PART)
        draw_deposit(&canvas, canvas.walking->ants, (progress - WALKING_PART) / (1 - WALKING_PART));
    else
        draw_walkers(&canvas, canvas.walking->ants, progress / WALKING_PART);
    fmc_group_end(cr);
    cairo_restore(cr);
}
