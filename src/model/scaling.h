/* Positions for points that have only distances. */
#pragma once

#include "model/points.h"

/* Places the points of a matrix so that straight lines come close to its distances, and marks
 * them as laid out. Takes time linear in n. */
void fmc_points_lay_out(FmcPoints *points);
