#include "colony/aco/kernels.h"

#include "colony/aco/powers.h"

/* Inlined into each variant below, and so compiled for that variant's CPU. */
#define KERNEL static inline __attribute__((always_inline))

typedef float Floats __attribute__((vector_size(4 * FMC_LANES), aligned(4), may_alias));
typedef gint32 Bits __attribute__((vector_size(4 * FMC_LANES), aligned(4), may_alias));

KERNEL int weigh(const FmcEdges *edges, const gint32 *restrict open, float *restrict weights,
                 int count)
{
    const gint32 lowest = -(1 << 20);
    FmcEdges row = *edges;
    gint32 scale = lowest;
    for (int j = 0; j < count; j++) {
        weights[j] = fmc_log_weight(row.pheromone[j], row.log_distance[j], row.alpha, row.beta);
        gint32 size = (fmc_nearest(weights[j]) & open[j]) | (lowest & ~open[j]);
        scale = MAX(scale, size);
    }
    for (int j = 0; j < count; j++) {
        /* Masked before as well as after, since a point that is not open may be off the scale. */
        FmcFloatBits log_weight = {weights[j]};
        log_weight.bits &= open[j];
        FmcFloatBits weight = {fmc_scaled_exp2(log_weight.value, scale & open[j])};
        weight.bits &= open[j];
        weights[j] = weight.value;
    }
    return scale;
}

KERNEL void add_up(const float *weights, const gint32 *open, float *sums, int count)
{
    const Bits *weight = (const Bits *)weights;
    const Bits *mask = (const Bits *)open;
    Floats sum = {0};
    for (int block = 0; block < count / FMC_BLOCK; block++, weight += 4, mask += 4) {
        sum += ((Floats)(weight[0] & mask[0]) + (Floats)(weight[1] & mask[1])) +
               ((Floats)(weight[2] & mask[2]) + (Floats)(weight[3] & mask[3]));
        ((Floats *)sums)[block] = sum;
    }
}

KERNEL gint32 open_bits(const float *weights, const gint32 *open, int point)
{
    return (FmcFloatBits){weights[point]}.bits & open[point];
}

/* Floats that are not negative sort as their bits do, and a maximum of integers vectorises. */
KERNEL int heaviest(const float *weights, const gint32 *open, int count)
{
    gint32 most = 0;
    for (int j = 0; j < count; j++)
        most = MAX(most, open_bits(weights, open, j));
    gint32 from_end = 0;
    for (int j = 0; j < count; j++) {
        gint32 found = (count - j) & -(open_bits(weights, open, j) == most);
        from_end = MAX(from_end, found);
    }
    return count - from_end;
}

const FmcKernels *fmc_kernels_plain(void)
{
    static const FmcKernels plain = {weigh, add_up, heaviest};
    return &plain;
}

#if defined(__x86_64__) || defined(__i386__)

#define AVX2 static __attribute__((target("avx2")))

AVX2 int weigh_avx2(const FmcEdges *edges, const gint32 *open, float *weights, int count)
{
    return weigh(edges, open, weights, count);
}

AVX2 void add_up_avx2(const float *weights, const gint32 *open, float *sums, int count)
{
    add_up(weights, open, sums, count);
}

AVX2 int heaviest_avx2(const float *weights, const gint32 *open, int count)
{
    return heaviest(weights, open, count);
}

const FmcKernels *fmc_kernels_fastest(void)
{
    static const FmcKernels avx2 = {weigh_avx2, add_up_avx2, heaviest_avx2};
    return __builtin_cpu_supports("avx2") ? &avx2 : fmc_kernels_plain();
}

#else

const FmcKernels *fmc_kernels_fastest(void)
{
    return fmc_kernels_plain();
}

#endif
