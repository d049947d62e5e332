#include "colony/nest/trails.h"

#include "colony/nest/powers.h"

#include <string.h>

enum {
    /* How many doublings a weight may rise above its row's scale, well short of overflow. */
    HEADROOM = 40,
    FEWEST_POINTS_FOR_SHORTLISTS = 4 * FMC_SHORTLIST_SIZE,
};

typedef enum {
    KNOWN_NOTHING,
    KNOWN_WEIGHTS,
    KNOWN_SHORTLIST, /* and the weights */
} Known;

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
    fmc_wheel_init(&trails->survey, trails->kernels, trails->everywhere, terrain->stride);

    if (terrain->n >= FEWEST_POINTS_FOR_SHORTLISTS)
        trails->shortlists = g_new(FmcShortlist, terrain->n);

    /* Fresh memory is slow to touch. Here a stop is heard between rows; in mid-walk it is not. */
    for (int point = 0; point < terrain->n; point++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        trails->weights[fmc_terrain_edge(terrain, point, 0)] = 0;
    }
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
    fmc_wheel_clear(&trails->survey);
    g_free(trails->shortlists);
}

void fmc_trails_forget_weights(FmcTrails *trails)
{
    memset(trails->known, KNOWN_NOTHING, trails->terrain->n);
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
    if (trails->known[from] == KNOWN_NOTHING)
        return;
    gboolean fits = fmc_nearest(log_weight) <= trails->scales[from] + HEADROOM;
    trails->known[from] = fits ? KNOWN_WEIGHTS : KNOWN_NOTHING;
    if (fits)
        trails->weights[fmc_terrain_edge(trails->terrain, from, to)] =
            fmc_scaled_exp2(log_weight, trails->scales[from]);
}

void fmc_trails_reweigh(FmcTrails *trails, int a, int b)
{
    float log_weight =
        (float)fmc_trails_log_weight(trails, trails->pheromone[FMC_TRAIL_ROUTE], a, b);
    store_weight(trails, a, b, log_weight);
    store_weight(trails, b, a, log_weight);
}

gboolean fmc_trails_evaporate(FmcTrails *trails, double share, const FmcStop *stop)
{
    FmcPheromone *route = trails->pheromone[FMC_TRAIL_ROUTE];
    FmcPheromone *split = trails->pheromone[FMC_TRAIL_SPLIT];
    if (!fmc_pheromone_evaporate(route, share, stop))
        return FALSE;
    if (share > 0 && route->fade == 1)
        fmc_trails_forget_weights(trails);
    return !split || fmc_pheromone_evaporate(split, share, stop);
}

gboolean fmc_trails_smooth(FmcTrails *trails, double share, const FmcStop *stop)
{
    fmc_trails_forget_weights(trails);
    for (int trail = 0; trail < FMC_TRAIL_COUNT && trails->pheromone[trail]; trail++)
        if (!fmc_pheromone_smooth(trails->pheromone[trail], share, stop))
            return FALSE;
    return TRUE;
}

FmcEdges fmc_trails_edges(const FmcTrails *trails, int from)
{
    gsize row = fmc_terrain_edge(trails->terrain, from, 0);
    return (FmcEdges){trails->pheromone[FMC_TRAIL_ROUTE]->levels + row,
                      trails->terrain->log_distances + row, trails->alpha, trails->beta};
}

static float *weights_from(FmcTrails *trails, int from)
{
    float *weights = trails->weights + fmc_terrain_edge(trails->terrain, from, 0);
    if (trails->known[from] == KNOWN_NOTHING) {
        FmcEdges edges = fmc_trails_edges(trails, from);
        trails->everywhere[from] = 0;
        trails->scales[from] =
            trails->kernels->weigh(&edges, trails->everywhere, weights, trails->terrain->stride);
        trails->everywhere[from] = FMC_OPEN;
        trails->known[from] = KNOWN_WEIGHTS;
    }
    return weights;
}

static const FmcShortlist *shortlist_from(FmcTrails *trails, int from)
{
    FmcShortlist *list = &trails->shortlists[from];
    while (trails->known[from] != KNOWN_SHORTLIST) {
        fmc_shortlist_fill(list, fmc_neighbours_of(trails->terrain->neighbours, from),
                           weights_from(trails, from), &trails->survey);
        /* A row that has sunk far below its scale is weighed again, which brings it back to 1. */
        trails->known[from] = list->whole < FMC_SAFE_SHARE ? KNOWN_NOTHING : KNOWN_SHORTLIST;
    }
    return list;
}

void fmc_trails_load_wheel(FmcTrails *trails, int from, FmcWheel *wheel)
{
    const float *weights = weights_from(trails, from);
    if (fmc_wheel_load(wheel, weights, trails->scales[from]))
        return;
    FmcEdges edges = fmc_trails_edges(trails, from);
    fmc_wheel_weigh(wheel, &edges);
}

int fmc_trails_draw(FmcTrails *trails, int from, FmcWheel *wheel, FmcRandom *random)
{
    if (trails->shortlists) {
        int point = fmc_shortlist_draw(shortlist_from(trails, from), wheel, random);
        if (point >= 0)
            return point;
    }
    fmc_trails_load_wheel(trails, from, wheel);
    return fmc_wheel_spin(wheel, fmc_random_unit(random));
}
