/* The limits on the points of a tour, in words. An optimum holds only within them, and a colony may
 * have set them by default. */
#pragma once

#include "model/problem.h"

/* Whether they rule out any tours. */
gboolean fmc_limits_bind(const FmcProblem *problem);

/* The translated `claim`, followed by limits that bind: "Optimum 12, with 2 to 5 points a tour". */
char *fmc_limits_qualify(const FmcProblem *problem, const char *claim);
