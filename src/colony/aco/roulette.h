/* A roulette wheel: draws one of the open points with a chance in proportion to its weight. */
#pragma once

#include "colony/aco/kernels.h"
#include "colony/aco/powers.h"

/* Stored weights vanish below 2^−125. Beside a sum of this share of this share, that is nothing. */
#define FMC_SAFE_SHARE 0x1p-40

typedef struct {
    const FmcKernels *kernels;
    int count;          /* points, padded to whole blocks */
    const gint32 *open; /* the owner's mask */

    const float *weights; /* those loaded last; the true weights are these times 2^scale */
    int scale;
    double total; /* of the open points' weights */

    float lane_ends[FMC_LANES];
    float *sums;        /* see FmcKernels.add_up */
    float *own_weights; /* where fmc_roulette_weigh() puts them */
} FmcRoulette;

void fmc_roulette_init(FmcRoulette *roulette, const FmcKernels *kernels, const gint32 *open,
                       int count);
void fmc_roulette_clear(FmcRoulette *roulette);

/* Loads weights that were worked out before. Returns FALSE if the open ones are so light beside
 * those that set the scale that floats may have lost some; then weigh them afresh. */
gboolean fmc_roulette_load(FmcRoulette *roulette, const float *weights, int scale);

/* Weighs the edges to the open points, of which there must be one, and loads them. */
void fmc_roulette_weigh(FmcRoulette *roulette, const FmcEdges *edges);

/* `draw` is uniform in [0, 1). */
int fmc_roulette_spin(const FmcRoulette *roulette, double draw);
int fmc_roulette_heaviest(const FmcRoulette *roulette);

/* The weight, or 0 if the mask is not open. */
static inline float fmc_open_weight(float weight, gint32 mask)
{
    return (FmcFloatBits){.bits = (FmcFloatBits){weight}.bits & mask}.value;
}

/* The slot that a ball falls in, given where each slot ends. Never one without width, even where
 * rounding has carried the ball to the very end. It counts rather than searches, since a CPU cannot
 * predict a random branch. */
static inline int fmc_find_slot(const float *ends, int count, float ball)
{
    int slot = 0;
    for (int i = 0; i < count; i++)
        slot += (ends[i] <= ball) & (ends[i] < ends[count - 1]);
    return slot;
}
