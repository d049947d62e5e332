/* Whether two runs had the same task. Points that were read again, or edited and then put back,
 * are the same points. */
#pragma once

#include "model/problem.h"

/* By positions, distances and work; names and titles do not count. */
gboolean fmc_points_equal(const FmcPoints *a, const FmcPoints *b);

/* Whether both have the same solutions with the same values, and so the same bounds. */
gboolean fmc_problems_equal(const FmcProblem *a, const FmcProblem *b);
