/* Adaptation by entropy. The paper on AS and ACS names it and gives no formula, so these are ours.
 */
#pragma once

#include <glib.h>

/* Begin with all zeros. */
typedef struct {
    double convergence; /* the most that the entropy has fallen below 1 since the last smoothing */
    int idle;           /* iterations without progress */
} FmcAdaptation;

/* While the pheromone says little, distance counts for more; once it says much, for less. */
static inline double fmc_adapted_beta(double beta, double entropy)
{
    return beta * (0.75 + 0.75 * entropy);
}

/* Call it after each iteration. Returns how far to smooth the pheromone: 0 unless it stagnates,
 * which is when neither the best solution nor the entropy has gone down for a while. */
static inline double fmc_adaptation_observe(FmcAdaptation *adaptation, double entropy,
                                            gboolean improved)
{
    const double noticeable_fall = 0.02;
    const int patience = 40;
    const double smoothing = 0.9;

    gboolean converging = 1 - entropy > adaptation->convergence + noticeable_fall;
    if (converging)
        adaptation->convergence = 1 - entropy;
    adaptation->idle = improved || converging ? 0 : adaptation->idle + 1;
    if (adaptation->idle < patience)
        return 0;
    *adaptation = (FmcAdaptation){0};
    return smoothing;
}
