/* Which settings matter. */
#pragma once

#include "model/tuning.h"

/* Fills in `importance` and `explained` from the trials. A setting's importance is its total effect
 * in Sobol's sense: how much the predicted result varies when that setting alone is drawn again
 * from its range. */
void fmc_tuning_weigh_settings(FmcTuning *tuning);
