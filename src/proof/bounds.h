/* How good any solution can possibly be. Both answers are in the problem's objective. */
#pragma once

#include "base/stop.h"
#include "model/problem.h"

/* No solution is below this, at any size. A stop makes it weaker, never wrong. It takes tens of
 * milliseconds on hundreds of points, so it belongs off the main thread. */
double fmc_lower_bound(const FmcProblem *problem, const FmcStop *stop);

/* FALSE if there are too many points to tell, or if it was stopped. */
gboolean fmc_optimum(const FmcProblem *problem, double *value, const FmcStop *stop);
