#pragma once

#include "model/solution.h"

/* A tour as FmcXY in the points' coordinates, back to its start unless it is open: along the roads
 * where these are known, and else from point to point. It has at least two positions. */
GArray *fmc_tour_line_new(const FmcPoints *points, const FmcSolution *solution, int tour);
