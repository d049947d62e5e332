/* Drawn problems and tours for the tests of local search and of the hybrid colony. */
#pragma once

#include "base/random.h"
#include "colony/harness.h"

/* The hybrid colony with any metric, objective, features and limits, on 2 to `max_n` points. */
Harness *draw_hybrid(FmcRandom *random, int max_n, const char *settings);

/* Half of the time such a problem, and else one on points of an awkward shape. */
FmcProblem *draw_problem(FmcRandom *random, int max_n);

/* Valid tours in a drawn order. */
FmcSolution *draw_tours(const FmcProblem *problem, FmcRandom *random);
