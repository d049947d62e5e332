/* What an ant reads: the pheromone, and the weight w = τ^α · η^β that it gives each edge.
 * A point's weights are worked out when an ant first stands there, and kept until they change. */
#pragma once

#include "colony/nest/pheromone.h"
#include "colony/nest/wheel.h"

typedef struct {
    const FmcTerrain *terrain;
    const FmcKernels *kernels;
    FmcPheromone *pheromone[FMC_TRAIL_COUNT]; /* NULL for a trail that is not in use */
    float alpha, beta;

    float *weights; /* a matrix, on the route trail */
    int *scales;    /* of each row of weights */
    guint8 *known;  /* whether each row is up to date */
    gint32 *everywhere; /* a mask with all points open */
} FmcTrails;

/* Makes `count` trails with `level` on every edge. Returns FALSE if it was stopped. */
gboolean fmc_trails_init(FmcTrails *trails, const FmcTerrain *terrain, int count, double level,
                         const FmcStop *stop);
void fmc_trails_clear(FmcTrails *trails);

/* Call it after changing the pheromone directly. */
void fmc_trails_forget_weights(FmcTrails *trails);
void fmc_trails_set_exponents(FmcTrails *trails, double alpha, double beta);

/* Changes one edge of the route trail, and its weight with it. */
void fmc_trails_set_edge(FmcTrails *trails, int a, int b, double level);

/* The trail that a tour's closing edge reads and feeds. */
static inline FmcPheromone *fmc_trails_closing(const FmcTrails *trails)
{
    FmcPheromone *split = trails->pheromone[FMC_TRAIL_SPLIT];
    return split ? split : trails->pheromone[FMC_TRAIL_ROUTE];
}

/* The edges from a point, on the route trail. */
FmcEdges fmc_trails_edges(const FmcTrails *trails, int from);

/* Loads the wheel with the weights of the edges from a point. */
void fmc_trails_load_wheel(FmcTrails *trails, int from, FmcWheel *wheel);

/* log₂ w(a, b) on the given trail. */
double fmc_trails_log_weight(const FmcTrails *trails, const FmcPheromone *trail, int a, int b);
