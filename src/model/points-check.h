/* Whether the points' numbers are fit to search on. Readers check earlier, to name a line; making a
 * problem checks here, wherever the points came from. Each error names the points. */
#pragma once

#include "model/points.h"

gboolean fmc_points_check_position(const FmcPoints *points, int point, GError **error);
gboolean fmc_points_check_work(const FmcPoints *points, int point, double work, GError **error);

/* All positions, work and distances in a table. Points that have passed once pass in O(1) time. */
gboolean fmc_points_check(FmcPoints *points, GError **error);
