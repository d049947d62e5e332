/* The cluster pheromone σ(j,k): how strongly point j belongs to salesman k. */
#pragma once

#include "colony/aco/distance-matrix.h"
#include "model/solution.h"
#include "model/territories.h"

typedef struct {
    const FmcDistanceMatrix *distances;
    int n, m;
    float *levels; /* σ: a row of n for each salesman */

    double kappa;
    double *powers; /* σ^κ, laid out alike */
} FmcClusterPheromone;

/* 1/m everywhere, with κ = 0. */
FmcClusterPheromone *fmc_clusters_new(const FmcDistanceMatrix *distances);
void fmc_clusters_free(FmcClusterPheromone *clusters);

static inline float *fmc_clusters_at(const FmcClusterPheromone *clusters, int point, int salesman)
{
    return clusters->levels + (gsize)salesman * clusters->n + point;
}

/* Works out σ^κ. Call it whenever the levels or κ have changed. */
void fmc_clusters_weigh(FmcClusterPheromone *clusters, double kappa);

/* σ ← (1 − share) σ, but never below `floor`. */
void fmc_clusters_evaporate(FmcClusterPheromone *clusters, double share, double floor);

/* The same tours, each given to the salesman whose territory it overlaps most. A tour stays with
 * its depot. */
FmcSolution *fmc_clusters_match(const FmcClusterPheromone *clusters, FmcSolution *solution);

FmcTerritories *fmc_clusters_list_territories(const FmcClusterPheromone *clusters);
