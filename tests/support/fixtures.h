/* Small things that most tests need. Each fails the test rather than return an error. */
#pragma once

#include "model/problem.h"

/* From text such as "algorithm=jump salesmen=3 beta=2.5". */
G_GNUC_PRINTF(1, 2) FmcSettings *fixture_settings(const char *format, ...);

/* Uniform in a square of side 100. */
FmcPoints *fixture_random_points(int n, guint64 seed);

FmcProblem *fixture_problem(FmcPoints *points, const char *settings);

/* A path under the folder of other people's files, which is FORMICARY_SHARED or else `shared`
 * beside the checkout. Without that folder it marks the test as skipped and returns NULL. */
char *fixture_shared_path(const char *relative);
