/* What branch and bound cannot prove. */
#pragma once

#include "model/problem.h"

/* A translated sentence on why the bound may never meet the best tours, or NULL if a proof is only
 * a matter of time. Takes a few milliseconds at most. */
const char *fmc_proof_obstacle(const FmcProblem *problem);
