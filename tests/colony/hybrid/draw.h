/* Drawn problems and tours for the hybrid colony's tests. */
#pragma once

#include "base/random.h"
#include "colony/harness.h"

/* The hybrid colony with any metric, objective, features and limits, on 2 to `max_n` points. */
Harness *draw_hybrid(FmcRandom *random, int max_n, const char *settings);

/* Valid tours in a drawn order. */
FmcSolution *draw_tours(const FmcProblem *problem, FmcRandom *random);
