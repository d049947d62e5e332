/* Whether one set of results is really lower than another. */
#pragma once

#define FMC_SIGNIFICANCE 0.05

/* The chance that `a` would rank this far below `b`, were both drawn alike: the one-sided
 * Mann–Whitney test. NANs are left out. */
double fmc_rank_test(const double *a, int a_count, const double *b, int b_count);
