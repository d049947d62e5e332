/* The factors of an option's weight, scaled to be near 1. Scaling all weights alike leaves every
 * chance as it is. */
#pragma once

#include "model/trace.h"

typedef struct {
    double pheromone; /* τ, against the strongest */
    double nearness;  /* η: the least distance over this one */
    double reach;     /* for a landing: this distance over the largest */
    double balance;   /* what else the weight of closing is multiplied by; 1 for a walk */
    double weight;
} FmcFactors;

typedef struct {
    const FmcDecision *decision;
    double strongest, nearest, farthest;
    double total; /* of the scaled weights of all options, also those that are not listed */
} FmcFactorScale;

/* Against these FmcOption, of which the first must be the likeliest that has factors. */
FmcFactorScale fmc_factor_scale_new(const FmcDecision *decision, const GArray *options);
FmcFactors fmc_factors_of(const FmcFactorScale *scale, const FmcOption *option);

/* False for the closing of a territory ant, whose weight is what the walks have no room for. */
gboolean fmc_option_has_factors(const FmcDecision *decision, const FmcOption *option);
