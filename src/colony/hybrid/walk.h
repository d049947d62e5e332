/* An ant that builds whole tours, as in Ant System. */
#pragma once

#include "colony/hybrid/ant.h"

/* Keeps every point in its tour, and walks each tour anew: from a point to one of its candidates,
 * drawn by τ^α · η^β. It commits the result. */
void fmc_hybrid_ant_walk(FmcHybridAnt *ant);
