/* Whether two runs had the same task. Points that were read again, or edited and then put back,
 * are the same points. */
#pragma once

#include "model/problem.h"

/* By positions, distances and work; names and titles do not count. */
gboolean fmc_points_equal(const FmcPoints *a, const FmcPoints *b);

/* Whether both have the same solutions with the same values, and so the same bounds. */
gboolean fmc_problems_equal(const FmcProblem *a, const FmcProblem *b);

/* Whether their lengths may share an axis: they have the same points and the same unit. */
gboolean fmc_problems_compare(const FmcProblem *a, const FmcProblem *b);

/* Whether they are equal, but perhaps for the objective. Then one's bounds hold for the other's
 * tours too, in the first one's measure. */
gboolean fmc_problems_share_tours(const FmcProblem *a, const FmcProblem *b);

/* Whether they differ at most in the seed, the limits and the threads. */
gboolean fmc_settings_equal_but_for_run(const FmcSettings *a, const FmcSettings *b);
