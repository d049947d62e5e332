/* Pheromone on the candidate edges alone, held between a floor and 1 as in MAX–MIN Ant System. */
#pragma once

#include "colony/hybrid/rings.h"
#include "model/heat.h"

/* All other edges stay here, so no edge is ever ruled out. */
#define FMC_SCENT_FLOOR 0.05F

typedef struct {
    const FmcGraph *graph;
    float *levels; /* as the graph's candidates; an edge listed at both ends is equal at both */
    float *logs;   /* of the levels */
} FmcScent;

/* Returns FALSE if it was stopped; it must be cleared either way. */
gboolean fmc_scent_init(FmcScent *scent, const FmcGraph *graph, const FmcStop *stop);
void fmc_scent_clear(FmcScent *scent);

/* τ ← (1 − ρ)τ + ρ · the share of the solutions that use the edge. Returns FALSE if stopped. */
gboolean fmc_scent_update(FmcScent *scent, double evaporation, const FmcRings *const *solutions,
                          int count, const FmcStop *stop);

/* What evaporation leaves of a level. */
static inline float fmc_scent_kept(float level, float evaporation)
{
    return MAX(level * (1 - evaporation), FMC_SCENT_FLOOR);
}

/* What one of `count` solutions adds to an edge that has kept this much. */
static inline float fmc_scent_deposit(float kept, float evaporation, int count)
{
    return MIN(evaporation / (float)count, 1 - kept);
}

FmcHeat *fmc_scent_heat(const FmcScent *scent);

/* The mean over the points: 1 where all candidates are equal, 0 where only two stand out. */
double fmc_scent_entropy(const FmcScent *scent);
