/* One trail: the pheromone τ on every edge, the same in both directions, in the terrain's units.
 * Whatever takes a `stop` returns FALSE or NULL if it was stopped. */
#pragma once

#include "colony/nest/terrain.h"
#include "model/heat.h"

typedef struct {
    const FmcTerrain *terrain;
    /* τ is a level times `fade`. So evaporation mostly changes one number, and leaves the ratios
     * of all weights as they were. */
    float *levels; /* a matrix over the terrain */
    double fade;
} FmcPheromone;

FmcPheromone *fmc_pheromone_new(const FmcTerrain *terrain, double level, const FmcStop *stop);
FmcPheromone *fmc_pheromone_copy(const FmcPheromone *trail, const FmcStop *stop);
void fmc_pheromone_free(FmcPheromone *trail);

static inline double fmc_pheromone_get(const FmcPheromone *trail, int a, int b)
{
    return trail->levels[fmc_terrain_edge(trail->terrain, a, b)] * trail->fade;
}

static inline void fmc_pheromone_set(FmcPheromone *trail, int a, int b, double pheromone)
{
    float level = (float)(pheromone / trail->fade);
    trail->levels[fmc_terrain_edge(trail->terrain, a, b)] = level;
    trail->levels[fmc_terrain_edge(trail->terrain, b, a)] = level;
}

/* τ ← (1 − share) τ on every edge. Now and then it rewrites the levels, with a floor that keeps
 * log τ finite, and `fade` is 1 again. */
gboolean fmc_pheromone_evaporate(FmcPheromone *trail, double share, const FmcStop *stop);

/* Moves every edge this share of the way to the mean. */
gboolean fmc_pheromone_smooth(FmcPheromone *trail, double share, const FmcStop *stop);

/* 1 when all edges are equal, and 0 when each point has just two. */
double fmc_pheromone_entropy(const FmcPheromone *trail);

FmcHeat *fmc_pheromone_heat(const FmcPheromone *trail);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcPheromone, fmc_pheromone_free)
