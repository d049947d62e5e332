/* The pheromone on each edge, strongest on top, within a budget of length and of ink. */
#include "render/drawing/marks.h"
#include "render/layers/layers.h"

enum {
    LEVELS = 48,
    LENGTHS = 16,
    RANKS = LEVELS * LENGTHS,
    UNSEEN = RANKS,
};

/* Fainter pheromone would not show. */
#define LEAST_LEVEL 0.015

/* Lower ranks come first: the stronger edges, and among equals the shorter. */
static int rank_of(double level, double share_of_diagonal)
{
    int weakness = (int)((1 - sqrt(fmin(level, 1))) * (LEVELS - 1));
    return weakness * LENGTHS + (int)(sqrt(fmin(share_of_diagonal, 1)) * (LENGTHS - 1));
}

static double seen_length(const FmcCanvas *canvas, FmcEdgeLevel edge)
{
    FmcXY a = fmc_canvas_pixel(canvas, edge.a);
    FmcXY b = fmc_canvas_beside(canvas, fmc_canvas_pixel(canvas, edge.b), a);
    return fmc_clip_segment(canvas->bounds, &a, &b) ? fmc_xy_distance(a, b) : 0;
}

/* Trails narrow faster than tours do as points crowd, or they would run together. */
static double base_width(const FmcCanvas *canvas)
{
    return canvas->line * fmin(1, 0.5 + canvas->spacing / 100);
}

/* The edges to draw, as indexes, strongest first. `ink` receives the area that they would cover. */
static GArray *choose_edges(const FmcCanvas *canvas, double budget, double *ink)
{
    const FmcPheromoneLevels *pheromone = canvas->pheromone;
    double diagonal = fmc_xy_distance(canvas->bounds.low, canvas->bounds.high);
    g_autofree int *ranks = g_new(int, pheromone->count);
    double lengths[RANKS + 1] = {0};
    int starts[RANKS + 2] = {0};
    for (int i = 0; i < pheromone->count; i++) {
        double length =
            pheromone->edges[i].level >= LEAST_LEVEL ? seen_length(canvas, pheromone->edges[i]) : 0;
        ranks[i] = length > 0 ? rank_of(pheromone->edges[i].level, length / diagonal) : UNSEEN;
        lengths[ranks[i]] += length;
        starts[ranks[i] + 1]++;
    }

    int cut = 0;
    for (; cut < RANKS && budget > 0; cut++) {
        double level = pow(1 - floor((double)cut / LENGTHS) / (LEVELS - 1), 2);
        FmcStroke stroke = fmc_stroke_heatmap(canvas->theme, base_width(canvas), level);
        *ink += lengths[cut] * stroke.width * stroke.colour.alpha;
        budget -= lengths[cut] * (stroke.width + 1);
        starts[cut + 1] += starts[cut];
    }

    GArray *chosen = g_array_new(FALSE, FALSE, sizeof(int));
    g_array_set_size(chosen, starts[cut]);
    for (int i = 0; i < pheromone->count; i++)
        if (ranks[i] < cut)
            g_array_index(chosen, int, starts[ranks[i]]++) = i;
    return chosen;
}

gboolean fmc_heatmap_is_density(const FmcCanvas *canvas)
{
    return canvas->spacing < 8 && canvas->camera.map->points->n > 2000;
}

void fmc_draw_heatmap(const FmcCanvas *canvas)
{
    if (!canvas->pheromone || fmc_heatmap_is_density(canvas))
        return;
    double area = canvas->camera.width * canvas->camera.height;
    double ink = 0;
    g_autoptr(GArray) chosen = choose_edges(canvas, 0.18 * area, &ink);

    /* Fresh pheromone are all equally strong, and would flood the map at full strength. */
    double restraint = sqrt(fmin(1, 0.05 * area / fmax(ink, 1)));
    double opacity = restraint * (canvas->trace ? 0.6 : 1);
    if (canvas->trace && canvas->stage == FMC_STAGE_EVAPORATION)
        opacity *= 1 - canvas->trace->evaporation;

    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int i = (int)chosen->len - 1; i >= 0 && !fmc_canvas_cancelled(canvas, i); i--) {
        FmcEdgeLevel edge = canvas->pheromone->edges[g_array_index(chosen, int, i)];
        FmcStroke stroke =
            fmc_stroke_heatmap(canvas->theme, base_width(canvas) * restraint, edge.level);
        stroke.colour.alpha *= opacity;
        fmc_pen_set(&pen, stroke);
        fmc_canvas_chord(canvas, &pen, edge.a, edge.b);
    }
}
