#include "colony/nest/trails.h"

#include "colony/nest/powers.h"

#include <string.h>

enum {
    /* How many doublings a weight may rise above its row's scale, well short of overflow. */
    HEADROOM = 40,
};

gboolean fmc_trails_init(FmcTrails *trails, const FmcTerrain *terrain, int count, double level,
                         const FmcStop *stop)
{
    *trails = (FmcTrails){.terrain = terrain, .kernels = fmc_kernels_fastest()};
    trails->weights = fmc_terrain_new_matrix(terrain);
    trails->scales = g_new(int, terrain->n);
    trails->known = g_new0(guint8, terrain->n);
    trails->everywhere = g_new0(gint32, terrain->stride);
    for (int point = 0; point < terrain->n; point++)
        trails->everywhere[point] = FMC_OPEN;

    for (int trail = 0; trail < count; trail++) {
        trails->pheromone[trail] = fmc_pheromone_new(terrain, level, stop);
        if (!trails->pheromone[trail])
            return FALSE;
    }
    return TRUE;
}

void fmc_trails_clear(FmcTrails *trails)
{
    for (int trail = 0; trail < FMC_TRAIL_COUNT; trail++)
        g_clear_pointer(&trails->pheromone[trail], fmc_pheromone_free);
    g_aligned_free(trails->weights);
    g_free(trails->scales);
    g_free(trails->known);
    g_free(trails->everywhere);
}

void fmc_trails_forget_weights(FmcTrails *trails)
{
    memset(trails->known, FALSE, trails->terrain->n);
}

void fmc_trails_set_exponents(FmcTrails *trails, double alpha, double beta)
{
    if (trails->alpha != (float)alpha || trails->beta != (float)beta)
        fmc_trails_forget_weights(trails);
    trails->alpha = (float)alpha;
    trails->beta = (float)beta;
}

double fmc_trails_log_weight(const FmcTrails *trails, const FmcPheromone *trail, int a, int b)
{
    gsize edge = fmc_terrain_edge(trails->terrain, a, b);
    return fmc_log_weight(trail->levels[edge], trails->terrain->log_distances[edge], trails->alpha,
                          trails->beta);
}

static void store_weight(FmcTrails *trails, int from, int to, float log_weight)
{
    if (!trails->known[from])
        return;
    if (fmc_nearest(log_weight) > trails->scales[from] + HEADROOM)
        trails->known[from] = FALSE;
    else
        trails->weights[fmc_terrain_edge(trails->terrain, from, to)] =
            fmc_scaled_exp2(log_weight, trails->scales[from]);
}

void fmc_trails_set_edge(FmcTrails *trails, int a, int b, double level)
{
    FmcPheromone *route = trails->pheromone[FMC_TRAIL_ROUTE];
    fmc_pheromone_set(route, a, b, level);
    float log_weight = (float)fmc_trails_log_weight(trails, route, a, b);
    store_weight(trails, a, b, log_weight);
    store_weight(trails, b, a, log_weight);
}

FmcEdges fmc_trails_edges(const FmcTrails *trails, int from)
{
    gsize row = fmc_terrain_edge(trails->terrain, from, 0);
    return (FmcEdges){trails->pheromone[FMC_TRAIL_ROUTE]->levels + row,
                      trails->terrain->log_distances + row, trails->alpha, trails->beta};
}

void fmc_trails_load_wheel(FmcTrails *trails, int from, FmcWheel *wheel)
{
    FmcEdges edges = fmc_trails_edges(trails, from);
    float *weights = trails->weights + fmc_terrain_edge(trails->terrain, from, 0);
    if (!trails->known[from]) {
        trails->everywhere[from] = 0;
        trails->scales[from] =
            trails->kernels->weigh(&edges, trails->everywhere, weights, trails->terrain->stride);
        trails->everywhere[from] = FMC_OPEN;
        trails->known[from] = TRUE;
    }
    if (!fmc_wheel_load(wheel, weights, trails->scales[from]))
        fmc_wheel_weigh(wheel, &edges);
}
