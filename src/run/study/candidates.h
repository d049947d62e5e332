/* Where the values of a race's newcomers come from. Each returns an array of FmcTrial with no runs.
 */
#pragma once

#include "base/random.h"
#include "model/tuning.h"

/* The starting values if they are in range, then a Latin hypercube: each range is covered evenly.
 */
GArray *fmc_candidates_spread(const FmcTuning *tuning, int count, FmcRandom *random);

/* Each near an elite, the better ones more often. `elites` are trials, the best first, and `reach`
 * is the standard deviation of a step, as a share of a range. */
GArray *fmc_candidates_near(const FmcTuning *tuning, const GArray *elites, double reach, int count,
                            FmcRandom *random);
