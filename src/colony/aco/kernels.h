/* The loops over a whole row of edges, where a colony spends its time. Each is compiled once for
 * any CPU and once for wider vectors. Both add in the same order, so both give the same bits. */
#pragma once

#include <glib.h>

enum {
    FMC_LANES = 8,
    FMC_BLOCK = 4 * FMC_LANES, /* every row is padded to whole blocks */
    FMC_OPEN = -1,             /* in a mask, all bits set; a point that is not open has 0 */
};

/* The edges from one point, and the exponents to weigh them with. */
typedef struct {
    const float *pheromone;
    const float *log_distance;
    float alpha, beta;
} FmcEdges;

typedef struct {
    /* Sets `weights` to τ^α · η^β / 2^scale for the open points and 0 for the rest, and returns
     * the scale, which puts the heaviest near 1. */
    int (*weigh)(const FmcEdges *edges, const gint32 *open, float *weights, int count);

    /* For each block and lane, the sum of that lane's open weights up to the end of the block. */
    void (*add_up)(const float *weights, const gint32 *open, float *sums, int count);

    /* The first of the heaviest open points. One of them must weigh more than 0. */
    int (*heaviest)(const float *weights, const gint32 *open, int count);
} FmcKernels;

const FmcKernels *fmc_kernels_plain(void);
const FmcKernels *fmc_kernels_fastest(void);
