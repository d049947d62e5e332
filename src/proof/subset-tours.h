/* The shortest tour through every subset of a few points, by Held and Karp's dynamic programme. */
#pragma once

#include "base/stop.h"
#include "model/problem.h"

enum {
    FMC_SUBSETS_MOST_POINTS = 16,
};

typedef guint FmcSubset; /* of the points to visit, one a bit */

typedef struct FmcSubsetTours FmcSubsetTours;

/* For tours from this depot, which may be FMC_NO_POINT. NULL if it was stopped. */
FmcSubsetTours *fmc_subset_tours_new(const FmcProblem *problem, int depot, const FmcStop *stop);
void fmc_subset_tours_free(FmcSubsetTours *tours);

/* By subset, with the work. */
const double *fmc_subset_tours_lengths(const FmcSubsetTours *tours);

/* Writes the tour's stops, its depot first, and returns their number. */
int fmc_subset_tours_read(const FmcSubsetTours *tours, FmcSubset set, int *stops);
