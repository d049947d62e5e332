#include "colony/nest/wheel.h"

void fmc_wheel_init(FmcWheel *wheel, const FmcKernels *kernels, const gint32 *open, int count)
{
    *wheel = (FmcWheel){.kernels = kernels, .count = count, .open = open};
    wheel->sums = g_new(float, count / FMC_BLOCK * FMC_LANES);
    wheel->own_weights = g_new(float, count);
}

void fmc_wheel_clear(FmcWheel *wheel)
{
    g_free(wheel->sums);
    g_free(wheel->own_weights);
}

gboolean fmc_wheel_load(FmcWheel *wheel, const float *weights, int scale)
{
    wheel->weights = weights;
    wheel->scale = scale;
    wheel->kernels->add_up(weights, wheel->open, wheel->sums, wheel->count);
    const float *lane_totals = wheel->sums + (wheel->count / FMC_BLOCK - 1) * FMC_LANES;
    float total = 0;
    for (int lane = 0; lane < FMC_LANES; lane++) {
        total += lane_totals[lane];
        wheel->lane_ends[lane] = total;
    }
    wheel->total = total;
    return total >= FMC_SAFE_SHARE * FMC_SAFE_SHARE;
}

void fmc_wheel_weigh(FmcWheel *wheel, const FmcEdges *edges)
{
    int scale = wheel->kernels->weigh(edges, wheel->open, wheel->own_weights, wheel->count);
    fmc_wheel_load(wheel, wheel->own_weights, scale);
}

/* Narrows down to a lane, then to a block of that lane, then to one of its points. */
int fmc_wheel_spin(const FmcWheel *wheel, double draw)
{
    float ball = (float)(draw * wheel->total);
    int lane = fmc_find_slot(wheel->lane_ends, FMC_LANES, ball);
    ball -= lane > 0 ? wheel->lane_ends[lane - 1] : 0;

    const float *block_ends = wheel->sums + lane;
    int blocks = wheel->count / FMC_BLOCK;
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
        sum += fmc_open_weight(wheel->weights[point], wheel->open[point]);
        ends[i] = sum;
    }
    return first + FMC_LANES * fmc_find_slot(ends, G_N_ELEMENTS(ends), ball);
}

int fmc_wheel_heaviest(const FmcWheel *wheel)
{
    return wheel->kernels->heaviest(wheel->weights, wheel->open, wheel->count);
}
