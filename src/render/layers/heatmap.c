/* The pheromone on each edge, strongest on top, within a budget of length. */
#include "render/layers/heatmap.h"

#include "model/edges.h"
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

FmcHeatRange fmc_heat_range(const FmcPheromoneLevels *pheromone)
{
    FmcHeatRange range = {1, 1};
    for (int i = 0; i < pheromone->count; i++)
        range.low = fmin(range.low, pheromone->edges[i].level);
    return range;
}

gboolean fmc_heat_range_is_empty(FmcHeatRange range)
{
    return range.high - range.low < 1e-4;
}

gboolean fmc_heatmap_is_density(const FmcCanvas *canvas)
{
    return canvas->spacing < 8 && canvas->camera.map->points->n > 2000;
}

gboolean fmc_heatmap_spares_tours(const FmcCanvas *canvas)
{
    return canvas->solution && fmc_canvas_shows(canvas, FMC_LAYER_TOURS);
}

/* For each point, the next and the one before in the tours that are drawn. A depot has many, so
 * its edges are known by their other ends. */
static int *list_tour_neighbours(const FmcCanvas *canvas)
{
    gsize n = canvas->snapshot->problem->n;
    int *neighbours = g_new(int, 2 * n);
    for (gsize i = 0; i < 2 * n; i++)
        neighbours[i] = FMC_NO_POINT;
    for (FmcEdge edge = {0};
         fmc_heatmap_spares_tours(canvas) && fmc_next_edge(canvas->solution, &edge);) {
        neighbours[2 * edge.a] = edge.b;
        neighbours[2 * edge.b + 1] = edge.a;
    }
    return neighbours;
}

static gboolean leads_to(const int *neighbours, int a, int b)
{
    return neighbours[2 * a] == b || neighbours[2 * a + 1] == b;
}

static double heat_of(FmcHeatRange range, FmcEdgeLevel edge)
{
    return (edge.level - range.low) / (range.high - range.low);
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
static GArray *choose_edges(const FmcCanvas *canvas, FmcHeatRange range, double budget)
{
    const FmcPheromoneLevels *pheromone = canvas->pheromone;
    double diagonal = fmc_xy_distance(canvas->bounds.low, canvas->bounds.high);
    g_autofree int *neighbours = list_tour_neighbours(canvas);
    g_autofree int *ranks = g_new(int, pheromone->count);
    double inks[RANKS + 1] = {0};
    int starts[RANKS + 2] = {0};
    for (int i = 0; i < pheromone->count; i++) {
        FmcEdgeLevel edge = pheromone->edges[i];
        double heat = heat_of(range, edge);
        gboolean covered =
            leads_to(neighbours, edge.a, edge.b) || leads_to(neighbours, edge.b, edge.a);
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
    if (!canvas->pheromone || fmc_heatmap_is_density(canvas))
        return;
    FmcHeatRange range = fmc_heat_range(canvas->pheromone);
    if (fmc_heat_range_is_empty(range))
        return;
    g_autoptr(GArray) chosen =
        choose_edges(canvas, range, 0.18 * canvas->camera.width * canvas->camera.height);
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int i = (int)chosen->len - 1; i >= 0 && !fmc_canvas_cancelled(canvas, i); i--) {
        FmcEdgeLevel edge = canvas->pheromone->edges[g_array_index(chosen, int, i)];
        fmc_pen_set(&pen, stroke_of(canvas, heat_of(range, edge)));
        fmc_canvas_chord(canvas, &pen, edge.a, edge.b);
    }
}
