/* Takes the hybrid colony through its stages, in cycles that grow longer. */
#pragma once

#include "colony/hybrid/state.h"

/* Gives the teams their first tours. Returns FALSE if it was stopped; end it either way. */
gboolean fmc_hybrid_begin(FmcHybrid *colony, const FmcStop *stop);
void fmc_hybrid_end(FmcHybrid *colony);

/* As in FmcColonyClass. */
void fmc_hybrid_start_from(FmcHybrid *colony, const FmcSolution *tours);
gboolean fmc_hybrid_iterate(FmcHybrid *colony, FmcIteration *result, const FmcStop *stop);
