/* Pheromone on the candidate edges alone, held between a floor and 1 as in MAX–MIN Ant System. */
#pragma once

#include "model/pheromone-levels.h"
#include "search/routes.h"

/* All other edges stay here, so no edge is ever ruled out. */
#define FMC_SPARSE_PHEROMONE_FLOOR 0.05F

typedef struct {
    const FmcCandidateGraph *graph;
    float *levels; /* as the graph's candidates; an edge listed at both ends is equal at both */
    float *logs;   /* of the levels */
} FmcSparsePheromone;

/* Returns FALSE if it was stopped; it must be cleared either way. */
gboolean fmc_sparse_pheromone_init(FmcSparsePheromone *pheromone, const FmcCandidateGraph *graph,
                                   const FmcStop *stop);
void fmc_sparse_pheromone_clear(FmcSparsePheromone *pheromone);

/* τ ← (1 − ρ)τ + ρ · the share of the solutions that use the edge. Returns FALSE if stopped. */
gboolean fmc_sparse_pheromone_update(FmcSparsePheromone *pheromone, double evaporation,
                                     const FmcRoutes *const *solutions, int count,
                                     const FmcStop *stop);

/* What evaporation leaves of a level. */
static inline float fmc_sparse_pheromone_kept(float level, float evaporation)
{
    return MAX(level * (1 - evaporation), FMC_SPARSE_PHEROMONE_FLOOR);
}

/* What one of `count` solutions adds to an edge that has kept this much. */
static inline float fmc_sparse_pheromone_deposit(float kept, float evaporation, int count)
{
    return MIN(evaporation / (float)count, 1 - kept);
}

FmcPheromoneLevels *fmc_sparse_pheromone_list_levels(const FmcSparsePheromone *pheromone);

/* The mean over the points: 1 where all candidates are equal, 0 where only two stand out. */
double fmc_sparse_pheromone_entropy(const FmcSparsePheromone *pheromone);
