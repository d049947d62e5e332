/* The pheromone on each edge, strongest on top, within a budget of length. */
#include "render/layers/heatmap.h"

#include "model/edge-set.h"
#include "render/drawing/marks.h"
#include "render/layers/layers.h"

enum {
    LEVELS = 48,
    LENGTHS = 16,
    RANKS = LEVELS * LENGTHS,
    UNSEEN = RANKS,
};

/* Lower on the ramp, an edge would not show. */
#define LEAST_HEAT 0.015

gboolean fmc_heatmap_is_even(const FmcPheromoneLevels *pheromone)
{
    return 1 - pheromone->weakest < 1e-4;
}

gboolean fmc_heatmap_is_density(const FmcCanvas *canvas)
{
    return canvas->spacing < 8 && canvas->camera.map->points->n > 2000;
}

gboolean fmc_heatmap_spares_tours(const FmcCanvas *canvas)
{
    return canvas->solution && fmc_canvas_shows(canvas, FMC_LAYER_TOURS);
}

/* The ramp runs from the weakest edge to the strongest, so that it shows what the ants have added
 * and not what every edge had at first. */
static double heat_of(const FmcPheromoneLevels *pheromone, FmcEdgeLevel edge)
{
    return ((double)edge.level - pheromone->weakest) / (1.0 - pheromone->weakest);
}

/* Lower ranks come first: the stronger edges, and among equals the shorter. */
static int rank_of(double heat, double share_of_diagonal)
{
    int weakness = (int)((1 - sqrt(fmin(heat, 1))) * (LEVELS - 1));
    return weakness * LENGTHS + (int)(sqrt(fmin(share_of_diagonal, 1)) * (LENGTHS - 1));
}

static double seen_length(const FmcCanvas *canvas, FmcEdgeLevel edge)
{
    FmcXY a = fmc_canvas_pixel(canvas, edge.a);
    FmcXY b = fmc_canvas_beside(canvas, fmc_canvas_pixel(canvas, edge.b), a);
    return fmc_clip_segment(canvas->bounds, &a, &b) ? fmc_xy_distance(a, b) : 0;
}

/* Beside tours it stays narrower than they are. On its own it has the map to itself. */
static FmcStroke stroke_of(const FmcCanvas *canvas, double heat)
{
    gboolean alone = !fmc_heatmap_spares_tours(canvas) && !canvas->trace;
    return fmc_stroke_heatmap(canvas->theme, canvas->line * (alone ? 2.2 : 1), heat);
}

/* The edges to draw, as indexes, strongest first. */
static GArray *choose_edges(const FmcCanvas *canvas, double budget)
{
    const FmcPheromoneLevels *pheromone = canvas->pheromone;
    double diagonal = fmc_xy_distance(canvas->bounds.low, canvas->bounds.high);
    g_autoptr(FmcEdgeSet) spared =
        fmc_heatmap_spares_tours(canvas)
            ? fmc_edge_set_new(canvas->solution, canvas->snapshot->problem->n)
            : NULL;
    g_autofree int *ranks = g_new(int, pheromone->count);
    double inks[RANKS + 1] = {0};
    int starts[RANKS + 2] = {0};
    for (int i = 0; i < pheromone->count; i++) {
        FmcEdgeLevel edge = pheromone->edges[i];
        double heat = heat_of(pheromone, edge);
        gboolean covered = spared && fmc_edge_set_has(spared, edge.a, edge.b);
        double length = heat >= LEAST_HEAT && !covered ? seen_length(canvas, edge) : 0;
        ranks[i] = length > 0 ? rank_of(heat, length / diagonal) : UNSEEN;
        inks[ranks[i]] += length * (2 * canvas->line + 1);
        starts[ranks[i] + 1]++;
    }

    int cut = 0;
    for (; cut < RANKS && budget > 0; cut++) {
        budget -= inks[cut];
        starts[cut + 1] += starts[cut];
    }
    GArray *chosen = g_array_new(FALSE, FALSE, sizeof(int));
    g_array_set_size(chosen, starts[cut]);
    for (int i = 0; i < pheromone->count; i++)
        if (ranks[i] < cut)
            g_array_index(chosen, int, starts[ranks[i]]++) = i;
    return chosen;
}

void fmc_draw_heatmap(const FmcCanvas *canvas)
{
    if (!canvas->pheromone || fmc_heatmap_is_density(canvas) ||
        fmc_heatmap_is_even(canvas->pheromone))
        return;
    g_autoptr(GArray) chosen =
        choose_edges(canvas, 0.18 * canvas->camera.width * canvas->camera.height);
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int i = (int)chosen->len - 1; i >= 0 && !fmc_canvas_cancelled(canvas, i); i--) {
        FmcEdgeLevel edge = canvas->pheromone->edges[g_array_index(chosen, int, i)];
        fmc_pen_set(&pen, stroke_of(canvas, heat_of(canvas->pheromone, edge)));
        fmc_canvas_chord(canvas, &pen, edge.a, edge.b);
    }
}
