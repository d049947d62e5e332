#include "colony/nest/wheel.h"

/* Weights vanish below 2^−125 of the scale, which beside this total is nothing. */
#define LIGHTEST_TOTAL 0x1p-80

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

static const float *lane_totals(const FmcWheel *wheel)
{
    return wheel->sums + (wheel->count / FMC_BLOCK - 1) * FMC_LANES;
}

gboolean fmc_wheel_load(FmcWheel *wheel, const float *weights, int scale)
{
    wheel->weights = weights;
    wheel->scale = scale;
    wheel->kernels->add_up(weights, wheel->open, wheel->sums, wheel->count);
    double total = 0;
    for (int lane = 0; lane < FMC_LANES; lane++)
        total += lane_totals(wheel)[lane];
    wheel->total = total;
    return total >= LIGHTEST_TOTAL;
}

void fmc_wheel_weigh(FmcWheel *wheel, const FmcEdges *edges)
{
    int scale = wheel->kernels->weigh(edges, wheel->open, wheel->own_weights, wheel->count);
    fmc_wheel_load(wheel, wheel->own_weights, scale);
}

/* The slot that `*ball` falls in, with `*ball` left as how far into it. Should rounding carry the
 * ball past the end, it stays in the last slot that has any width. */
static int find_slot(const float *widths, int count, double *ball)
{
    int last = 0;
    for (int slot = 0; slot < count; slot++) {
        if (*ball < widths[slot])
            return slot;
        *ball -= widths[slot];
        last = widths[slot] > 0 ? slot : last;
    }
    *ball = 0;
    return last;
}

/* Narrows down to a lane, then to a block of that lane, then to one of its points. */
int fmc_wheel_spin(const FmcWheel *wheel, double draw)
{
    double ball = draw * wheel->total;
    int lane = find_slot(lane_totals(wheel), FMC_LANES, &ball);

    const float *sums = wheel->sums + lane;
    int block = 0;
    for (int span = wheel->count / FMC_BLOCK; span > 1; span -= span / 2)
        block += sums[(block + span / 2 - 1) * FMC_LANES] <= ball ? span / 2 : 0;
    if (block > 0)
        ball -= sums[(block - 1) * FMC_LANES];

    int first = block * FMC_BLOCK + lane;
    float widths[FMC_BLOCK / FMC_LANES];
    for (int i = 0; i < (int)G_N_ELEMENTS(widths); i++) {
        int point = first + i * FMC_LANES;
        widths[i] = wheel->weights[point] * (float)(wheel->open[point] & 1);
    }
    return first + FMC_LANES * find_slot(widths, G_N_ELEMENTS(widths), &ball);
}

int fmc_wheel_heaviest(const FmcWheel *wheel)
{
    return wheel->kernels->heaviest(wheel->weights, wheel->open, wheel->count);
}
