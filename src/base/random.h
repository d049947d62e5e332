/* SplitMix64: a small explicit generator, so that a seed gives the same run everywhere. */
#pragma once

#include <glib.h>

typedef struct {
    guint64 state;
} FmcRandom;

static inline guint64 fmc_random_next(FmcRandom *random)
{
    guint64 bits = random->state += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

/* Each (seed, stream) is its own sequence. Giving every ant a stream keeps a result independent
 * of which thread runs the ant. */
static inline FmcRandom fmc_random_new(guint64 seed, guint64 stream)
{
    FmcRandom random = {seed};
    random.state = fmc_random_next(&random) ^ stream;
    random.state = fmc_random_next(&random);
    return random;
}

/* Uniform in [0, 1). */
static inline double fmc_random_unit(FmcRandom *random)
{
    return (double)(fmc_random_next(random) >> 11) * 0x1p-53;
}

/* Uniform in 0 … count − 1. */
static inline int fmc_random_below(FmcRandom *random, int count)
{
    return (int)(((fmc_random_next(random) >> 32) * (guint64)count) >> 32);
}
