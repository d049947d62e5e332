/* Draws exactly as a wheel over all open points would, yet mostly looks at the nearest few only.
 *
 * The ball falls on the open near points or on a slot as wide as all far points, open or not. Only
 * in that slot must the far points be added up. If the ball then proves to lie on visited ones, it
 * is thrown again with all widths known. */
#pragma once

#include "colony/nest/terrain.h"
#include "colony/nest/wheel.h"
#include "model/random.h"

enum {
    FMC_SHORTLIST_SIZE = FMC_TERRAIN_NEIGHBOURS,
};

/* A summary of one point's row of weights. It is out of date once the row changes. */
typedef struct {
    float weights[FMC_SHORTLIST_SIZE];
    int points[FMC_SHORTLIST_SIZE];
    float *row;   /* the near weights are lifted out of it for a moment while it is added up */
    double far;   /* the weight of all other points */
    double whole; /* of the whole row */
} FmcShortlist;

/* All points must be open on `survey`. */
void fmc_shortlist_fill(FmcShortlist *list, const int *points, float *row, FmcWheel *survey);

/* One of the points that are open on `wheel`, or else −1, with no draw made, where the near points
 * weigh too little to be worth trying first. */
int fmc_shortlist_draw(const FmcShortlist *list, FmcWheel *wheel, FmcRandom *random);
