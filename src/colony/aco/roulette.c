#include "colony/aco/roulette.h"

void fmc_roulette_init(FmcRoulette *roulette, const FmcKernels *kernels, const gint32 *open,
                       int count)
{
    *roulette = (FmcRoulette){.kernels = kernels, .count = count, .open = open};
    roulette->sums = g_new(float, count / FMC_BLOCK * FMC_LANES);
    roulette->own_weights = g_new(float, count);
}

void fmc_roulette_clear(FmcRoulette *roulette)
{
    g_free(roulette->sums);
    g_free(roulette->own_weights);
}

gboolean fmc_roulette_load(FmcRoulette *roulette, const float *weights, int scale)
{
    roulette->weights = weights;
    roulette->scale = scale;
    roulette->kernels->add_up(weights, roulette->open, roulette->sums, roulette->count);
    const float *lane_totals = roulette->sums + (roulette->count / FMC_BLOCK - 1) * FMC_LANES;
    float total = 0;
    for (int lane = 0; lane < FMC_LANES; lane++) {
        total += lane_totals[lane];
        roulette->lane_ends[lane] = total;
    }
    roulette->total = total;
    return total >= FMC_SAFE_SHARE * FMC_SAFE_SHARE;
}

void fmc_roulette_weigh(FmcRoulette *roulette, const FmcEdges *edges)
{
    int scale =
        roulette->kernels->weigh(edges, roulette->open, roulette->own_weights, roulette->count);
    fmc_roulette_load(roulette, roulette->own_weights, scale);
}

/* Narrows down to a lane, then to a block of that lane, then to one of its points. */
int fmc_roulette_spin(const FmcRoulette *roulette, double draw)
{
    float ball = (float)(draw * roulette->total);
    int lane = fmc_find_slot(roulette->lane_ends, FMC_LANES, ball);
    ball -= lane > 0 ? roulette->lane_ends[lane - 1] : 0;

    const float *block_ends = roulette->sums + lane;
    int blocks = roulette->count / FMC_BLOCK;
    float lane_total = block_ends[(blocks - 1) * FMC_LANES];
    int block = 0;
    for (int span = blocks; span > 1; span -= span / 2) {
        float end = block_ends[(block + span / 2 - 1) * FMC_LANES];
        block += ((end <= ball) & (end < lane_total)) * (span / 2);
    }
    ball -= block > 0 ? block_ends[(block - 1) * FMC_LANES] : 0;

    int first = block * FMC_BLOCK + lane;
    float ends[FMC_BLOCK / FMC_LANES];
    float sum = 0;
    for (int i = 0; i < (int)G_N_ELEMENTS(ends); i++) {
        int point = first + i * FMC_LANES;
        sum += fmc_open_weight(roulette->weights[point], roulette->open[point]);
        ends[i] = sum;
    }
    return first + FMC_LANES * fmc_find_slot(ends, G_N_ELEMENTS(ends), ball);
}

int fmc_roulette_heaviest(const FmcRoulette *roulette)
{
    return roulette->kernels->heaviest(roulette->weights, roulette->open, roulette->count);
}
