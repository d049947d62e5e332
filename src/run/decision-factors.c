#include "run/decision-factors.h"

#include <math.h>

gboolean fmc_option_has_factors(const FmcDecision *decision, const FmcOption *option)
{
    if (decision->formula == FMC_FORMULA_NONE)
        return FALSE;
    return option->move != FMC_MOVE_RETURN ||
           (decision->formula == FMC_FORMULA_EDGE && option->pheromone > 0);
}

static double ratio(double part, double whole)
{
    return whole > 0 ? part / whole : 1;
}

/* All but the balance and the weight of closing. */
static FmcFactors multiply(const FmcFactorScale *scale, const FmcOption *option)
{
    const FmcDecision *decision = scale->decision;
    FmcFactors factors = {ratio(option->pheromone, scale->strongest),
                          ratio(scale->nearest, option->distance),
                          ratio(option->distance, scale->farthest), .balance = 1};
    if (decision->formula == FMC_FORMULA_LANDING)
        factors.weight = option->share * option->share * pow(factors.reach, decision->gamma);
    else
        factors.weight = pow(factors.pheromone, decision->alpha) *
                         pow(factors.nearness, decision->beta) * option->share * option->room;
    return factors;
}

FmcFactorScale fmc_factor_scale_new(const FmcDecision *decision, const GArray *options)
{
    FmcFactorScale scale = {decision, .nearest = INFINITY};
    for (guint i = 0; i < options->len; i++) {
        const FmcOption *option = &g_array_index(options, FmcOption, i);
        if (!fmc_option_has_factors(decision, option))
            continue;
        scale.strongest = fmax(scale.strongest, option->pheromone);
        scale.nearest = fmin(scale.nearest, option->distance);
        scale.farthest = fmax(scale.farthest, option->distance);
    }
    const FmcOption *first = &g_array_index(options, FmcOption, 0);
    if (fmc_option_has_factors(decision, first))
        scale.total = multiply(&scale, first).weight * ratio(decision->total_weight, first->weight);
    return scale;
}

FmcFactors fmc_factors_of(const FmcFactorScale *scale, const FmcOption *option)
{
    FmcFactors factors = multiply(scale, option);
    double weight = scale->total * ratio(option->weight, scale->decision->total_weight);
    if (option->move == FMC_MOVE_RETURN)
        factors.balance = ratio(weight, factors.weight);
    factors.weight = weight;
    return factors;
}
