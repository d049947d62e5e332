/* The tours, the jumps between them, and other tours for comparison. */
#include "model/edges.h"
#include "render/drawing/marks.h"
#include "render/drawing/svg.h"
#include "render/layers/layers.h"

/* More arrows than this would hide the tours. */
enum {
    MOST_JUMPS = 200,
};

gboolean fmc_marks_closing(const FmcCanvas *canvas)
{
    /* Along roads it is often the way out again, where its dots would be lost. */
    const FmcSolution *solution = canvas->trace ? canvas->trace->built : canvas->solution;
    return canvas->spacing >= 8 && !(solution && solution->open) &&
           (!canvas->camera.map->points->roads || (solution && solution->has_jumps));
}

static void draw_tour(const FmcCanvas *canvas, const FmcSolution *solution, int tour,
                      FmcColour colour, gboolean longest)
{
    int size = 0;
    const int *stops = fmc_solution_get_tour(solution, tour, &size);
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    fmc_pen_set(&pen, fmc_stroke_tour(colour, canvas->line, longest));
    for (int i = 1; i < size && !fmc_canvas_cancelled(canvas, i); i++)
        fmc_canvas_edge(canvas, &pen, stops[i - 1], stops[i]);
    if (size < 2 || solution->open)
        return;
    if (fmc_marks_closing(canvas))
        fmc_pen_set(&pen, fmc_stroke_closing(colour, canvas->line * (longest ? 1.3 : 1)));
    fmc_canvas_edge(canvas, &pen, stops[size - 1], stops[0]);
}

void fmc_draw_solution(const FmcCanvas *canvas, const FmcSolution *solution,
                       const FmcColours *colours, double opacity)
{
    int longest = solution->m > 1 && opacity == 1 ? fmc_solution_longest_tour(solution) : -1;
    for (int tour = 0; tour < solution->m && !fmc_canvas_cancelled(canvas, tour); tour++) {
        FmcColour colour = fmc_colour_mix(fmc_canvas_ground(canvas),
                                          fmc_colours_get(colours, canvas->theme, tour), opacity);
        fmc_group_begin(canvas->cr, "tour-%d", tour + 1);
        FmcCanvas lane = fmc_canvas_for_tour(canvas, tour, solution->m);
        draw_tour(&lane, solution, tour, colour, tour == longest);
        fmc_group_end(canvas->cr);
    }
}

FmcXY fmc_along_jump(FmcXY from, FmcXY to, double share)
{
    FmcXY straight = fmc_xy_towards(from, to, share);
    double bulge = 0.32 * share * (1 - share);
    return (FmcXY){straight.x + bulge * (to.y - from.y), straight.y - bulge * (to.x - from.x)};
}

/* Each dash is a chord of the arc. */
static void draw_leap(const FmcCanvas *canvas, FmcPen *pen, const FmcXY ends[2], FmcStroke stroke)
{
    const int most_dashes = 2000;
    FmcXY a = ends[0];
    FmcXY b = ends[1];
    double length = fmc_xy_distance(a, b);
    double clearance = canvas->dot + 2.5 * canvas->unit;
    double head = fmin(3 * stroke.width + 7 * canvas->unit, length / 2);
    if (length < 2.5 * clearance)
        return;

    double tip = 1 - clearance / length;
    double neck = tip - 0.7 * head / length;
    double period = fmax((stroke.dash + stroke.gap) / length, 1.0 / most_dashes);
    double inked = period * stroke.dash / (stroke.dash + stroke.gap);
    fmc_pen_set(pen, (FmcStroke){stroke.colour, stroke.width});
    for (int dash = 0; neck - dash * period - inked > 0; dash++) {
        double end = neck - dash * period;
        fmc_pen_line(pen, fmc_along_jump(a, b, end - inked), fmc_along_jump(a, b, end));
    }
    fmc_mark_arrowhead(pen, fmc_along_jump(a, b, neck), fmc_along_jump(a, b, tip), head,
                       stroke.colour);
}

void fmc_draw_jump(const FmcCanvas *canvas, FmcPen *pen, int from, int to, FmcStroke stroke)
{
    FmcXY pieces[2][2];
    int count = fmc_canvas_edge_pieces(canvas, from, to, pieces);
    for (int i = 0; i < count; i++)
        draw_leap(canvas, pen, pieces[i], stroke);
}

gboolean fmc_marks_jumps(const FmcCanvas *canvas, const FmcSolution *solution)
{
    return solution->has_jumps && solution->m > 1 && solution->m <= MOST_JUMPS &&
           fmc_canvas_shows(canvas, FMC_LAYER_JUMPS);
}

void fmc_draw_jumps(const FmcCanvas *canvas, const FmcSolution *solution)
{
    if (!fmc_marks_jumps(canvas, solution))
        return;
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int turn = 1; turn < solution->m; turn++) {
        int from = 0;
        int to = 0;
        fmc_solution_get_jump(solution, turn, &from, &to);
        fmc_draw_jump(canvas, &pen, from, to, fmc_stroke_jump(canvas->theme, canvas->line));
    }
}

static void draw_edges(const FmcCanvas *canvas, const FmcSolution *solution, FmcStroke stroke)
{
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    fmc_pen_set(&pen, stroke);
    for (FmcEdge edge = {0};
         fmc_next_edge(solution, &edge) && !fmc_canvas_cancelled(canvas, edge.position);)
        fmc_canvas_edge(canvas, &pen, edge.a, edge.b);
}

/* A broad band, which stays bare where the colony's tours go another way. */
void fmc_draw_reference(const FmcCanvas *canvas)
{
    if (canvas->reference)
        draw_edges(canvas, canvas->reference, fmc_stroke_reference(canvas->theme, canvas->line));
}

void fmc_draw_tours(const FmcCanvas *canvas)
{
    fmc_group_begin(canvas->cr, "tours");
    if (canvas->solution && fmc_canvas_shows(canvas, FMC_LAYER_TOURS))
        fmc_draw_solution(canvas, canvas->solution, canvas->colours, 1);
    fmc_group_end(canvas->cr);

    fmc_group_begin(canvas->cr, "jumps");
    if (canvas->solution)
        fmc_draw_jumps(canvas, canvas->solution);
    fmc_group_end(canvas->cr);

    /* Thin and on top: where the two agree, it runs down the middle of a tour. */
    fmc_group_begin(canvas->cr, "comparison");
    if (canvas->comparison)
        draw_edges(canvas, canvas->comparison, fmc_stroke_comparison(canvas->theme, canvas->line));
    fmc_group_end(canvas->cr);
}
