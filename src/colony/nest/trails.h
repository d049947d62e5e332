/* What an ant reads: the pheromone, and the weight w = τ^α · η^β that it gives each edge.
 * A point's weights are worked out when an ant first stands there, and kept until they change. */
#pragma once

#include "colony/nest/pheromone.h"
#include "colony/nest/shortlist.h"

typedef struct {
    const FmcTerrain *terrain;
    const FmcKernels *kernels;
    FmcPheromone *pheromone[FMC_TRAIL_COUNT]; /* NULL for a trail that is not in use */
    float alpha, beta;

    float *weights; /* a matrix, on the route trail */
    int *scales;    /* of each row of weights */
    guint8 *known;  /* how much of each row is up to date */

    gint32 *everywhere;       /* a mask with all points open */
    FmcWheel survey;          /* over that mask */
    FmcShortlist *shortlists; /* NULL where points are too few for them to pay */
} FmcTrails;

/* Makes `count` trails with `level` on every edge. Returns FALSE if it was stopped. */
gboolean fmc_trails_init(FmcTrails *trails, const FmcTerrain *terrain, int count, double level,
                         const FmcStop *stop);
void fmc_trails_clear(FmcTrails *trails);

/* Call it after changing many edges. At other times it affects speed alone. */
void fmc_trails_forget_weights(FmcTrails *trails);
void fmc_trails_set_exponents(FmcTrails *trails, double alpha, double beta);

/* Call it after changing one edge of the route trail. */
void fmc_trails_reweigh(FmcTrails *trails, int a, int b);

/* As for one trail, on each trail in use. They return FALSE if they were stopped. */
gboolean fmc_trails_evaporate(FmcTrails *trails, double share, const FmcStop *stop);
gboolean fmc_trails_smooth(FmcTrails *trails, double share, const FmcStop *stop);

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

/* Draws a point j that is open on the wheel, with w(from, j) / S. The wheel is only scratch. */
int fmc_trails_draw(FmcTrails *trails, int from, FmcWheel *wheel, FmcRandom *random);

/* log₂ w(a, b) on the given trail. Like all weights here it leaves out the trails' common fade. */
double fmc_trails_log_weight(const FmcTrails *trails, const FmcPheromone *trail, int a, int b);
