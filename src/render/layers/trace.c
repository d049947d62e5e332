/* One ant at work: its path and options at a decision, or a later stage of its solution. */
#include "model/edge-set.h"
#include "model/edges.h"
#include "render/drawing/marks.h"
#include "render/layers/layers.h"

/* A less likely option gets no spoke. */
#define LEAST_SPOKE 0.002

GArray *fmc_list_spokes(const FmcDecision *decision)
{
    GArray *spokes = g_array_new(FALSE, FALSE, sizeof(FmcOption));
    for (guint i = 0; i < decision->options->len; i++) {
        FmcOption option = g_array_index(decision->options, FmcOption, i);
        if (option.probability >= LEAST_SPOKE &&
            (option.move == FMC_MOVE_WALK || !decision->may_close))
            g_array_append_vals(spokes, &option, 1);
    }
    if (decision->may_close && decision->closing.probability >= LEAST_SPOKE)
        g_array_append_vals(spokes, &decision->closing, 1);
    fmc_options_sort(spokes);
    return spokes;
}

static void draw_path(const FmcCanvas *canvas, const FmcColours *colours, int *owners)
{
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int step = 0; step < canvas->scene->trace_step; step++) {
        const FmcDecision *decision = &g_array_index(canvas->trace->decisions, FmcDecision, step);
        FmcOption chosen = decision->chosen;
        FmcColour colour = fmc_colours_get(colours, canvas->theme, decision->tour);
        if (decision->formula == FMC_FORMULA_LANDING) {
            fmc_draw_jump(canvas, &pen, decision->at, chosen.point,
                          fmc_stroke_jump(canvas->theme, canvas->line));
            continue;
        }
        owners[decision->at] = decision->tour;
        if (chosen.move == FMC_MOVE_WALK) {
            owners[chosen.point] = decision->tour;
            fmc_pen_set(&pen, fmc_stroke_tour(colour, 1.3 * canvas->line, FALSE));
            fmc_canvas_edge(canvas, &pen, decision->at, chosen.point);
            continue;
        }
        fmc_pen_set(&pen, fmc_stroke_closing(colour, canvas->line));
        if (!canvas->trace->built->open)
            fmc_canvas_edge(canvas, &pen, decision->at, decision->start);
        if (chosen.move == FMC_MOVE_JUMP)
            fmc_draw_jump(canvas, &pen, decision->at, chosen.point,
                          fmc_stroke_jump(canvas->theme, canvas->line));
    }
}

static void draw_spoke(const FmcCanvas *canvas, FmcPen *pen, FmcOption option)
{
    FmcStroke stroke = fmc_stroke_spoke(canvas->theme, option.move, option.probability);
    if (option.move == FMC_MOVE_JUMP) {
        fmc_draw_jump(canvas, pen, canvas->decision->at, option.point, stroke);
        return;
    }
    fmc_pen_set(pen, stroke);
    fmc_canvas_chord(canvas, pen, canvas->decision->at, option.point);
}

static void draw_spokes(const FmcCanvas *canvas)
{
    g_autoptr(GArray) options = fmc_list_spokes(canvas->decision);
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int i = (int)options->len - 1; i >= 0; i--)
        draw_spoke(canvas, &pen, g_array_index(options, FmcOption, i));
}

static void draw_decision(const FmcCanvas *canvas, const FmcColours *colours)
{
    int n = canvas->snapshot->problem->n;
    g_autofree int *owners = g_new(int, n);
    for (int i = 0; i < n; i++)
        owners[i] = -1;
    if (canvas->trace->source)
        fmc_draw_solution(canvas, canvas->trace->source, colours, 0.4);
    draw_path(canvas, colours, owners);
    draw_spokes(canvas);
    fmc_draw_dots(canvas, owners, colours);
}

/* The edges that `solution` has and `other` lacks. `extent` grows to hold them. */
static void draw_difference(const FmcCanvas *canvas, const FmcSolution *solution,
                            const FmcSolution *other, FmcStroke stroke, FmcBox *extent)
{
    g_autoptr(FmcEdgeSet) others = fmc_edge_set_new(other, canvas->snapshot->problem->n);
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    fmc_pen_set(&pen, stroke);
    for (FmcEdge edge = {0}; fmc_next_edge(solution, &edge);) {
        /* Drawn there and back, the dashes of a two-point tour would fill each other's gaps. */
        gboolean retraces =
            edge.closes && solution->starts[edge.tour + 1] - solution->starts[edge.tour] == 2;
        if (retraces || fmc_edge_set_has(others, edge.a, edge.b))
            continue;
        fmc_canvas_edge(canvas, &pen, edge.a, edge.b);
        fmc_box_include(extent, fmc_canvas_pixel(canvas, edge.a));
        fmc_box_include(extent, fmc_canvas_pixel(canvas, edge.b));
    }
}

static void draw_changes(const FmcCanvas *canvas, const FmcSolution *before,
                         const FmcSolution *after)
{
    FmcBox extent = fmc_box_empty();
    draw_difference(canvas, before, after, fmc_stroke_removed(canvas->theme), &extent);
    draw_difference(canvas, after, before, fmc_stroke_added(canvas->theme), &extent);

    /* A few short edges are easy to miss on a large map. */
    double radius = fmc_xy_distance(extent.low, extent.high) / 2;
    if (radius < 70 * canvas->unit) {
        g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
        fmc_mark_ring(&pen, fmc_box_centre(extent), radius + 16 * canvas->unit,
                      (FmcStroke){fmc_canvas_ink(canvas, FMC_INK_MUTED), 1.5 * canvas->unit});
    }
}

/* The ant's edges as bands of pheromone: its drops fall on them, then all of them shrink. */
static void draw_deposits(const FmcCanvas *canvas)
{
    const FmcDeposit *deposits = (const FmcDeposit *)canvas->trace->deposits->data;
    int count = (int)canvas->trace->deposits->len;
    double widest = DBL_MIN;
    double largest = DBL_MIN;
    for (int i = 0; i < count; i++) {
        widest = fmax(widest, deposits[i].before + deposits[i].deposit);
        largest = fmax(largest, deposits[i].deposit);
    }
    const FmcTheme *theme = canvas->theme;
    gboolean evaporating = canvas->stage == FMC_STAGE_EVAPORATION;
    double crowding = fmin(1, canvas->spacing / 45);
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int i = 0; i < 2 * count; i++) {
        FmcDeposit edge = deposits[i % count];
        double band = crowding / widest;
        if (i < count)
            fmc_pen_set(&pen, fmc_stroke_pheromone(theme, band * (edge.before + edge.deposit),
                                                   evaporating));
        else if (evaporating)
            fmc_pen_set(&pen,
                        fmc_stroke_pheromone(theme, band * (edge.kept + edge.deposit), FALSE));
        else if (edge.deposit > 0)
            fmc_pen_set(&pen, fmc_stroke_deposit(theme, crowding * edge.deposit / largest));
        else
            continue;
        fmc_canvas_chord(canvas, &pen, edge.a, edge.b);
    }
}

/* With territories, a tour has the colour of the salesman who walked it. */
static FmcColours *colour_tours(const FmcCanvas *canvas, const FmcSolution *solution,
                                const FmcColours *earlier)
{
    const FmcSnapshot *snapshot = canvas->snapshot;
    if (!snapshot->has_territories)
        return fmc_colours_new(solution, snapshot->problem, earlier);
    return snapshot->best_colours ? fmc_colours_ref(snapshot->best_colours) : NULL;
}

static void draw_result(const FmcCanvas *canvas, const FmcColours *built_colours)
{
    const FmcTrace *trace = canvas->trace;
    const FmcProblem *problem = canvas->snapshot->problem;
    gboolean polished = canvas->stage != FMC_STAGE_BUILT && trace->polished;
    const FmcSolution *solution = polished ? trace->polished : trace->built;
    const FmcSolution *before = polished ? trace->built : trace->source;
    g_autoptr(FmcColours) colours = colour_tours(canvas, solution, built_colours);

    if (canvas->stage >= FMC_STAGE_DEPOSIT) {
        draw_deposits(canvas);
    } else if (before) {
        fmc_draw_solution(canvas, solution, colours, 0.6);
        draw_changes(canvas, before, solution);
    } else {
        fmc_draw_solution(canvas, solution, colours, 1);
        fmc_draw_jumps(canvas, solution);
    }
    g_autofree int *owners = fmc_solution_dup_owners(solution, problem);
    fmc_draw_dots(canvas, owners, colours);
}

void fmc_draw_trace(const FmcCanvas *canvas)
{
    if (!canvas->trace)
        return;
    g_autoptr(FmcColours) colours = colour_tours(canvas, canvas->trace->built, canvas->colours);
    if (canvas->decision)
        draw_decision(canvas, colours);
    else
        draw_result(canvas, colours);
}
