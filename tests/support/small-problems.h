/* Small random problems of every kind, and their optima by trying everything. */
#pragma once

#include "model/solution.h"

/* Has exactly these features; each number from 0 to FMC_FEATURE_ALL is a combination. The seed
 * picks the rest: 5 to 8 points, 1 to 3 salesmen, a depot or none, the objective, limits or none,
 * and a plane or a table that may break the triangle inequality. If `settings` is not NULL, it
 * receives those that make this problem from its points. */
FmcProblem *fixture_small_problem(FmcFeatures features, guint64 seed, FmcSettings **settings);

/* Tries every order and every split, so it suits up to 9 points to visit. */
FmcSolution *fixture_brute_force(const FmcProblem *problem);
