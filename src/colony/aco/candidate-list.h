/* Draws exactly as a roulette over all open points would, yet mostly looks at the nearest few only.
 *
 * The ball falls on the open near points or on a slot as wide as all far points, open or not. Only
 * in that slot must the far points be added up. If the ball then proves to lie on visited ones, it
 * is thrown again with all widths known. */
#pragma once

#include "base/random.h"
#include "colony/aco/distance-matrix.h"
#include "colony/aco/roulette.h"

/* A summary of one point's row of weights. It is out of date once the row changes. */
typedef struct {
    float weights[FMC_CANDIDATE_COUNT];
    int points[FMC_CANDIDATE_COUNT];
    float *row;   /* the near weights are lifted out of it for a moment while it is added up */
    double far;   /* the weight of all other points */
    double whole; /* of the whole row */
} FmcCandidateList;

/* All points must be open on `survey`. */
void fmc_candidate_list_fill(FmcCandidateList *list, const int *points, float *row,
                             FmcRoulette *survey);

/* One of the points that are open on `roulette`, or else −1, with no draw made, where the near
 * points weigh too little to be worth trying first. */
int fmc_candidate_list_draw(const FmcCandidateList *list, FmcRoulette *roulette, FmcRandom *random);
