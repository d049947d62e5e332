/* The pheromone τ on every edge, the same in both directions where the distance is.
 * Whatever takes a `stop` returns FALSE or NULL if it was stopped. */
#pragma once

#include "colony/aco/distance-matrix.h"
#include "model/pheromone-levels.h"

typedef struct {
    const FmcDistanceMatrix *distances;
    /* τ is a level times `fade`. So evaporation mostly changes one number, and leaves the ratios
     * of all weights as they were. */
    float *levels; /* laid out like the distance matrix */
    double fade;
    double floor; /* that evaporation never goes below; 0 for none */
    double unit;  /* people see τ / unit, so that a deposit of 1/L is in their own lengths */
} FmcPheromone;

FmcPheromone *fmc_pheromone_new(const FmcDistanceMatrix *distances, double level,
                                const FmcStop *stop);
FmcPheromone *fmc_pheromone_copy(const FmcPheromone *pheromone, const FmcStop *stop);
void fmc_pheromone_free(FmcPheromone *pheromone);

static inline double fmc_pheromone_get(const FmcPheromone *pheromone, int a, int b)
{
    return pheromone->levels[fmc_distance_matrix_edge(pheromone->distances, a, b)] *
           pheromone->fade;
}

static inline void fmc_pheromone_set(FmcPheromone *pheromone, int a, int b, double amount)
{
    float level = (float)(amount / pheromone->fade);
    pheromone->levels[fmc_distance_matrix_edge(pheromone->distances, a, b)] = level;
    if (!pheromone->distances->directed)
        pheromone->levels[fmc_distance_matrix_edge(pheromone->distances, b, a)] = level;
}

/* τ ← (1 − share) τ on every edge. Now and then, or with a floor always, it rewrites the levels,
 * and `fade` is 1 again. */
gboolean fmc_pheromone_evaporate(FmcPheromone *pheromone, double share, const FmcStop *stop);

/* Moves every edge this share of the way to the mean. */
gboolean fmc_pheromone_smooth(FmcPheromone *pheromone, double share, const FmcStop *stop);

/* 1 when all edges are equal, and 0 when each point has just the edges of one tour. */
double fmc_pheromone_entropy(const FmcPheromone *pheromone);

FmcPheromoneLevels *fmc_pheromone_list_levels(const FmcPheromone *pheromone);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcPheromone, fmc_pheromone_free)
