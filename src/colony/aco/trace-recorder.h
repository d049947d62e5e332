/* Writes down a watched ant's decisions, from the very roulette wheels that it draws from. */
#pragma once

#include "colony/aco/step.h"

/* Adds the decision to the ant's trace. While the ant follows an earlier trace, it first changes
 * the step to that trace's. */
void fmc_trace_record_step(FmcAnt *ant, FmcStep *step);
