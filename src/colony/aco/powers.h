/* Base-2 logarithms and powers in plain arithmetic, good to about 1e-7. Unlike libm's, they
 * vectorise, and they give the same bits on every CPU. */
#pragma once

#include <glib.h>
#include <math.h>

enum {
    FMC_FLOAT_BIAS = 127,
    FMC_FLOAT_FRACTION_BITS = 23,
};

typedef union {
    float value;
    gint32 bits;
} FmcFloatBits;

/* For a positive, normal x. */
static inline float fmc_log2(float x)
{
    /* x = 2^exponent · rest, with the rest between √½ and √2, where the series is short. */
    const FmcFloatBits root_half = {0.70710678F};
    FmcFloatBits rest = {x};
    gint32 exponent = (rest.bits - root_half.bits) >> FMC_FLOAT_FRACTION_BITS;
    rest.bits -= exponent * (1 << FMC_FLOAT_FRACTION_BITS);

    float t = (rest.value - 1) / (rest.value + 1);
    float square = t * t;
    float series = 1 + square * (1.F / 3 + square * (1.F / 5 + square * (1.F / 7)));
    return (float)exponent + (float)(2 / G_LN2) * t * series;
}

/* The nearest whole number: adding 1.5 · 2^23 pushes the fraction out of a float. */
static inline gint32 fmc_nearest(float x)
{
    const FmcFloatBits shift = {0x1.8p23F};
    FmcFloatBits shifted = {x + shift.value};
    return shifted.bits - shift.bits;
}

/* 2^(x − scale), or 0 where that would be subnormal. The scale changes only the exponent's bits, so
 * weights keep the same ratios whatever scale they are stored at. */
static inline float fmc_scaled_exp2(float x, gint32 scale)
{
    gint32 whole = fmc_nearest(x);
    float t = (x - (float)whole) * (float)G_LN2;
    float tail = 1.F / 24 + t * (1.F / 120 + t * (1.F / 720));
    float series = 1 + t * (1 + t * (1.F / 2 + t * (1.F / 6 + t * tail)));

    gint32 exponent = whole - scale + FMC_FLOAT_BIAS;
    FmcFloatBits power = {.bits = (exponent > 1 ? exponent : 0) << FMC_FLOAT_FRACTION_BITS};
    return power.value * series;
}

/* log₂ of an edge's weight τ^α · η^β, where η = 1/d. */
static inline float fmc_log_weight(float pheromone, float log_distance, float alpha, float beta)
{
    return alpha * fmc_log2(pheromone) - beta * log_distance;
}

/* pow(), but several times quicker for a small whole exponent, which is not negative. */
static inline double fmc_power(double base, double exponent)
{
    if (exponent != (int)exponent)
        return pow(base, exponent);
    double power = 1;
    for (int bits = (int)exponent; bits > 0; bits /= 2, base *= base)
        power *= bits % 2 ? base : 1;
    return power;
}
