/* What an ant reads: the pheromone, and the weight w = τ^α · η^β that it gives each edge.
 * A point's weights are worked out when an ant first stands there, and kept until they change. */
#pragma once

#include "colony/aco/candidate-list.h"
#include "colony/aco/pheromone.h"

typedef struct {
    const FmcDistanceMatrix *distances;
    const FmcKernels *kernels;
    FmcPheromone *pheromone[FMC_PHEROMONE_KINDS]; /* NULL for a kind that is not in use */
    float alpha, beta;

    float *rows;   /* a matrix, on the route pheromone */
    int *scales;   /* of each row of weights */
    guint8 *known; /* how much of each row is up to date */

    gint32 *everywhere;                /* a mask with all points open */
    FmcRoulette survey;                /* over that mask */
    FmcCandidateList *candidate_lists; /* NULL where points are too few for them to pay */
} FmcEdgeWeights;

/* Makes `count` kinds of pheromone with `level` on every edge. Returns FALSE if it was stopped. */
gboolean fmc_weights_init(FmcEdgeWeights *weights, const FmcDistanceMatrix *distances, int count,
                          double level, const FmcStop *stop);
void fmc_weights_clear(FmcEdgeWeights *weights);

/* Call it after changing many edges. At other times it affects speed alone. */
void fmc_weights_forget(FmcEdgeWeights *weights);
void fmc_weights_set_exponents(FmcEdgeWeights *weights, double alpha, double beta);

/* Call it after changing one edge of the route pheromone. */
void fmc_weights_update_edge(FmcEdgeWeights *weights, int a, int b);

/* As for one pheromone, on each kind in use. They return FALSE if they were stopped. */
gboolean fmc_weights_evaporate(FmcEdgeWeights *weights, double share, const FmcStop *stop);
gboolean fmc_weights_smooth(FmcEdgeWeights *weights, double share, const FmcStop *stop);

/* The pheromone that a tour's closing edge reads and feeds. */
static inline FmcPheromone *fmc_weights_closing_pheromone(const FmcEdgeWeights *weights)
{
    FmcPheromone *split = weights->pheromone[FMC_PHEROMONE_SPLIT];
    return split ? split : weights->pheromone[FMC_PHEROMONE_ROUTE];
}

/* The edges from a point, on the route pheromone. */
FmcEdges fmc_weights_edges(const FmcEdgeWeights *weights, int from);

/* Loads the roulette with the weights of the edges from a point. */
void fmc_weights_load_roulette(FmcEdgeWeights *weights, int from, FmcRoulette *roulette);

/* Draws a point j that is open on the roulette, with w(from, j) / S. Its weights are overwritten.
 */
int fmc_weights_draw(FmcEdgeWeights *weights, int from, FmcRoulette *roulette, FmcRandom *random);

/* The same, or −1 where that would take a look at every point of a large set. */
int fmc_weights_draw_quickly(FmcEdgeWeights *weights, int from, FmcRoulette *roulette,
                             FmcRandom *random);

/* The weights of a point's edges, each over 2^scale. */
const float *fmc_weights_row(FmcEdgeWeights *weights, int from, int *scale);

/* log₂ w(a, b) on the given pheromone. Like all weights here it leaves out the common fade. */
double fmc_weights_log(const FmcEdgeWeights *weights, const FmcPheromone *pheromone, int a, int b);
