/* Annealing in rounds that grow longer, so that whenever a run is stopped, a round of a fitting
 * length has not long ended. It counts ants and never looks at a clock or a limit. */
#pragma once

#include "model/problem.h"
#include "model/random.h"

typedef struct {
    const FmcProblem *problem;
    gint64 ants;   /* so far in this round */
    gint64 length; /* of this round, in ants */

    /* No one setting suits all maps, so each round draws its own. */
    gboolean restart; /* it starts from new tours, and not from the colony's best */
    double first_temperature;
    double first_slack;
    double rate; /* below the cap */
} FmcCooling;

FmcCooling fmc_cooling_new(const FmcProblem *problem);
void fmc_cooling_next_round(FmcCooling *cooling, FmcRandom *random);

/* How much worse a solution may be and still have a fair chance, in mean edges. */
double fmc_cooling_temperature(const FmcCooling *cooling);

/* How uneven the tours may be for now, in mean edges. */
double fmc_cooling_slack(const FmcCooling *cooling);
