/* How an ant reads the cluster pheromone. The share of point j for the salesman k who is walking is
 * s(j) = σ(j,k)^κ / Σ σ(j,k′)^κ, over the salesmen k′ who have not finished. */
#pragma once

#include "colony/aco/cluster-pheromone.h"

typedef struct {
    const FmcClusterPheromone *clusters;
    float *rows;      /* one for each turn, padded like a row of weights */
    const float *now; /* this turn's */
    int largest;      /* the point with the largest share when last looked for */
    double *sums;     /* scratch */
} FmcShares;

FmcShares *fmc_shares_new(const FmcClusterPheromone *clusters);
void fmc_shares_free(FmcShares *shares);

/* For salesmen who will walk in this order. */
void fmc_shares_work_out(FmcShares *shares, const int *turns);
void fmc_shares_begin_turn(FmcShares *shares, int turn);

/* Among the open points, of which there must be one. */
float fmc_shares_largest(FmcShares *shares, const gint32 *open);
