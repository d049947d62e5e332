/* One ant at work: its path and options at a decision, or a later stage of its solution. */
#include "render/layers.h"
#include "render/marks.h"
#include "render/text.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_BADGES = 6,
};

/* Less likely options than these get no spoke, or no figure. */
#define LEAST_SPOKE 0.002
#define LEAST_BADGE 0.03

static const FmcDecision *decision_at(const FmcCanvas *canvas, int step)
{
    return &g_array_index(canvas->trace->decisions, FmcDecision, step);
}

static void draw_path(const FmcCanvas *canvas, const FmcColours *colours, int *owners)
{
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int step = 0; step < canvas->scene->trace_step; step++) {
        const FmcDecision *decision = decision_at(canvas, step);
        FmcOption chosen = decision->chosen;
        FmcColour colour = fmc_colours_get(colours, canvas->theme, decision->tour);
        owners[decision->at] = decision->tour;
        if (chosen.move == FMC_MOVE_WALK) {
            owners[chosen.point] = decision->tour;
            fmc_pen_set(&pen, fmc_stroke_tour(colour, 1.3 * canvas->line, FALSE));
            fmc_canvas_edge(canvas, &pen, decision->at, chosen.point);
            continue;
        }
        fmc_pen_set(&pen, fmc_stroke_closing(colour, canvas->line));
        fmc_canvas_edge(canvas, &pen, decision->at, decision->start);
        if (chosen.move == FMC_MOVE_JUMP)
            fmc_draw_jump(canvas, &pen, decision->at, chosen.point,
                          fmc_stroke_jump(canvas->theme, canvas->line));
    }
}

static void draw_spokes(const FmcCanvas *canvas, const FmcDecision *decision)
{
    const FmcTheme *theme = canvas->theme;
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int i = (int)decision->options->len - 1; i >= 0; i--) {
        FmcOption option = g_array_index(decision->options, FmcOption, i);
        if (option.probability < LEAST_SPOKE)
            continue;
        double p = option.probability;
        fmc_pen_set(&pen, option.move == FMC_MOVE_WALK   ? fmc_stroke_walk_spoke(theme, p)
                          : option.move == FMC_MOVE_JUMP ? fmc_stroke_jump_spoke(theme, p)
                                                         : fmc_stroke_close_spoke(theme, p));
        fmc_canvas_edge(canvas, &pen, decision->at, option.point);
    }
    if (decision->close_probability >= LEAST_SPOKE && decision->at != decision->start &&
        decision->chosen.move != FMC_MOVE_RETURN) {
        fmc_pen_set(&pen, fmc_stroke_close_spoke(theme, decision->close_probability));
        fmc_canvas_edge(canvas, &pen, decision->at, decision->start);
    }
}

static void draw_decision(const FmcCanvas *canvas, const FmcColours *colours)
{
    const FmcDecision *decision = decision_at(canvas, canvas->scene->trace_step);
    int n = canvas->snapshot->problem->n;
    g_autofree int *owners = g_new(int, n);
    for (int i = 0; i < n; i++)
        owners[i] = -1;
    if (canvas->trace->source)
        fmc_draw_solution(canvas, canvas->trace->source, NULL, 0.3);
    draw_path(canvas, colours, owners);
    draw_spokes(canvas, decision);
    fmc_draw_dots(canvas, owners, colours);
}

/* Each point's two neighbours in its tour. The depot's mean nothing, as it has many. */
static int *list_neighbours(const FmcSolution *solution, int n)
{
    int *neighbours = g_new0(int, 2 * (gsize)n);
    for (int tour = 0; tour < solution->m; tour++) {
        int size = 0;
        const int *stops = fmc_solution_get_tour(solution, tour, &size);
        for (int i = 0; i < size; i++) {
            neighbours[2 * stops[i]] = stops[(i + size - 1) % size];
            neighbours[2 * stops[i] + 1] = stops[(i + 1) % size];
        }
    }
    return neighbours;
}

/* The edges that `solution` has and `other` lacks. */
static void draw_difference(const FmcCanvas *canvas, const FmcSolution *solution,
                            const FmcSolution *other, FmcStroke stroke)
{
    int n = canvas->snapshot->problem->n;
    g_autofree int *here = list_neighbours(solution, n);
    g_autofree int *there = list_neighbours(other, n);
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    fmc_pen_set(&pen, stroke);
    for (int i = 0; i < 2 * n; i++) {
        int a = i / 2;
        int b = here[i];
        gboolean once = a != canvas->depot && (a < b || b == canvas->depot);
        if (once && there[2 * a] != b && there[2 * a + 1] != b)
            fmc_canvas_edge(canvas, &pen, a, b);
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
            fmc_pen_set(&pen,
                        fmc_stroke_trail(theme, band * (edge.before + edge.deposit), evaporating));
        else if (evaporating)
            fmc_pen_set(&pen, fmc_stroke_trail(theme, band * (edge.kept + edge.deposit), FALSE));
        else if (edge.deposit > 0)
            fmc_pen_set(&pen, fmc_stroke_deposit(theme, crowding * edge.deposit / largest));
        else
            continue;
        fmc_canvas_edge(canvas, &pen, edge.a, edge.b);
    }
}

static void draw_result(const FmcCanvas *canvas, const FmcColours *built_colours)
{
    const FmcTrace *trace = canvas->trace;
    const FmcProblem *problem = canvas->snapshot->problem;
    gboolean polished = canvas->stage != FMC_STAGE_BUILT && trace->polished;
    const FmcSolution *solution = polished ? trace->polished : trace->built;
    const FmcSolution *before = polished ? trace->built : trace->source;
    g_autoptr(FmcColours) colours = fmc_colours_new(solution, problem, built_colours);

    if (canvas->stage >= FMC_STAGE_DEPOSIT) {
        draw_deposits(canvas);
    } else if (before) {
        fmc_draw_solution(canvas, solution, colours, 0.6);
        draw_difference(canvas, before, solution, fmc_stroke_removed(canvas->theme));
        draw_difference(canvas, solution, before, fmc_stroke_added(canvas->theme));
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
    g_autoptr(FmcColours) colours =
        fmc_colours_new(canvas->trace->built, canvas->snapshot->problem, canvas->scene->colours);
    if (canvas->stage == FMC_STAGE_DECISION)
        draw_decision(canvas, colours);
    else
        draw_result(canvas, colours);
}

typedef struct {
    FmcText text;
    FmcBox taken[MOST_BADGES + 1];
    int count;
} Badges;

/* An option's chance, on its spoke, if there is room. */
static void add_badge(const FmcCanvas *canvas, Badges *badges, int at, FmcOption option)
{
    static const double stations[] = {0.58, 0.75, 0.42, 1.4};
    if (option.probability < LEAST_BADGE || badges->count > MOST_BADGES)
        return;
    g_autofree char *figure = g_strdup_printf(_("%.0f%%"), 100 * option.probability);
    FmcXY size = fmc_text_set(&badges->text, FMC_TEXT_STRONG, figure, INFINITY);
    size.x += 9 * canvas->unit;
    FmcXY from = fmc_canvas_pixel(canvas, at);
    FmcXY to = fmc_canvas_beside(canvas, fmc_canvas_pixel(canvas, option.point), from);
    FmcColour ink =
        fmc_canvas_ink(canvas, option.move == FMC_MOVE_WALK ? FMC_INK_TEXT : FMC_INK_ALERT);

    for (gsize i = 0; i < G_N_ELEMENTS(stations); i++) {
        FmcXY centre = fmc_xy_towards(from, to, stations[i]);
        FmcBox box = fmc_box_around(centre, size);
        gboolean clear = fmc_box_holds(canvas->bounds, centre) &&
                         !fmc_box_holds(fmc_box_grow(box, canvas->dot), to);
        for (int k = 0; k < badges->count; k++)
            clear = clear && !fmc_box_overlaps(box, badges->taken[k]);
        if (!clear)
            continue;
        badges->taken[badges->count++] = box;
        fmc_fill_box(canvas->cr, box, INFINITY, fmc_canvas_ink(canvas, FMC_INK_PAPER));
        fmc_outline_box(canvas->cr, box, INFINITY, (FmcStroke){ink, canvas->unit});
        fmc_text_draw(&badges->text, centre, 0.5, ink);
        return;
    }
}

void fmc_draw_ant(const FmcCanvas *canvas)
{
    if (!canvas->trace || canvas->stage != FMC_STAGE_DECISION)
        return;
    const FmcDecision *decision = decision_at(canvas, canvas->scene->trace_step);
    FmcXY at = fmc_canvas_pixel(canvas, decision->at);
    FmcXY chosen = fmc_canvas_pixel(canvas, decision->chosen.point);
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    fmc_mark_ring(&pen, chosen, canvas->dot + 4.5 * canvas->unit, fmc_stroke_chosen(canvas->theme));
    fmc_mark_ant(&pen, canvas->theme, at, fmc_canvas_beside(canvas, chosen, at));

    Badges badges = {fmc_text_new(canvas->cr, canvas->theme),
                     {fmc_box_grow((FmcBox){at, at}, 13 * canvas->unit)},
                     1};
    if (decision->at != decision->start && decision->chosen.move != FMC_MOVE_RETURN)
        add_badge(canvas, &badges, decision->at,
                  (FmcOption){decision->start, FMC_MOVE_RETURN,
                              .probability = decision->close_probability});
    for (guint i = 0; i < decision->options->len; i++)
        add_badge(canvas, &badges, decision->at, g_array_index(decision->options, FmcOption, i));
    fmc_text_clear(&badges.text);
}
