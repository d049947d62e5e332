/* Local search: making improving moves until none is left. */
#pragma once

#include "search/search-state.h"

void fmc_search_init(FmcLocalSearch *search, const FmcCandidateGraph *graph);
void fmc_search_clear(FmcLocalSearch *search);

/* Fits the cost to the tours as they stand. `slack` is in mean edges. */
void fmc_search_fit_cost(FmcLocalSearch *search, double slack, double rate);

/* Activates the nodes that have had a new neighbour since the last commit. */
void fmc_search_activate_changed(FmcLocalSearch *search);

/* Makes improving moves at the nodes that are active until none is. Returns FALSE if stopped. */
gboolean fmc_search_descend(FmcLocalSearch *search, FmcPolish level, const FmcStop *stop);
