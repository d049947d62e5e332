/* A set of points that are to share a tour, with what is known of the shortest such tour. */
#pragma once

#include "proof/branch/one-tree.h"
#include "proof/branch/relaxation.h"

/* What it knows holds under any limit, and only ever improves. */
typedef struct {
    FmcPointSet set;
    int size;
    int *tour;           /* the shortest that was found; a depot stays first */
    double *penalties;   /* of its 1-tree, for each stop of the tour */
    double length;       /* of that tour */
    double bound;        /* no tour is shorter */
    double *bounds_with; /* for each point, the bound if it joined */
    float *detours;      /* for each point, what its cheapest insertion adds, in ceilings */
} FmcCluster;

/* Makes clusters, and remembers them by their sets within a fixed amount of memory. */
typedef struct FmcClusterCache FmcClusterCache;

FmcClusterCache *fmc_cluster_cache_new(const FmcRelaxation *relaxation);
void fmc_cluster_cache_free(FmcClusterCache *cache);

/* Bounds need be no better than `ceiling`, above which no limit will be. Both return a reference.
 */
FmcCluster *fmc_cluster_of_tour(FmcClusterCache *cache, const int *tour, int size, double ceiling,
                                FmcBudget *budget);
FmcCluster *fmc_cluster_with_point(FmcClusterCache *cache, const FmcCluster *cluster, int point,
                                   double ceiling, FmcBudget *budget);
void fmc_cluster_unref(FmcCluster *cluster);

/* Takes another order of the stops, given by their present places, if it is shorter. */
void fmc_cluster_offer_order(FmcCluster *cluster, const FmcRelaxation *relaxation,
                             const int *places);
