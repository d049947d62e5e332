/* A roulette wheel: draws one of the open points with a chance in proportion to its weight. */
#pragma once

#include "colony/nest/kernels.h"

typedef struct {
    const FmcKernels *kernels;
    int count;          /* points, padded to whole blocks */
    const gint32 *open; /* the owner's mask */

    const float *weights; /* those loaded last; the true weights are these times 2^scale */
    int scale;
    double total; /* of the open points' weights */

    float *sums;        /* see FmcKernels.add_up */
    float *own_weights; /* where fmc_wheel_weigh() puts them */
} FmcWheel;

void fmc_wheel_init(FmcWheel *wheel, const FmcKernels *kernels, const gint32 *open, int count);
void fmc_wheel_clear(FmcWheel *wheel);

/* Loads weights that were worked out before. Returns FALSE if the open ones are so light beside
 * those that set the scale that floats may have lost some; then weigh them afresh. */
gboolean fmc_wheel_load(FmcWheel *wheel, const float *weights, int scale);

/* Weighs the edges to the open points, of which there must be one, and loads them. */
void fmc_wheel_weigh(FmcWheel *wheel, const FmcEdges *edges);

/* `draw` is uniform in [0, 1). */
int fmc_wheel_spin(const FmcWheel *wheel, double draw);
int fmc_wheel_heaviest(const FmcWheel *wheel);
