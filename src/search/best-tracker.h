/* Follows a team's tours as they change, to measure them and to keep a copy of the best. All in
 * time that goes with the change, however many points and tours there are. */
#pragma once

#include "search/routes.h"

typedef struct {
    double longest, total, squares;
    gboolean overfull; /* some tour has more points than its limit */
} FmcMeasures;

/* Indices from 0 up to a bound, each at most once. */
typedef struct {
    int *members;
    guint8 *has;
    int count;
} FmcIndexSet;

typedef struct {
    const FmcRoutes *followed;
    FmcMeasures *tree; /* tour k is leaf m + k, and every other entry sums up its two children */

    FmcRoutes best;
    FmcMeasures best_measures;
    FmcIndexSet stale_nodes, stale_tours; /* where `best` differs from the followed tours */
} FmcBestTracker;

void fmc_best_tracker_init(FmcBestTracker *tracker, const FmcRoutes *followed);
void fmc_best_tracker_clear(FmcBestTracker *tracker);

/* Call it when the tours were loaded anew. */
void fmc_best_tracker_reload(FmcBestTracker *tracker);

/* Measures the tours with their uncommitted changes, and returns the objective's value. Call it
 * for every change, and then one of the next two just before the commit or the undo. */
double fmc_best_tracker_measure(FmcBestTracker *tracker);
void fmc_best_tracker_accept(FmcBestTracker *tracker);
void fmc_best_tracker_reject(FmcBestTracker *tracker);

/* Forgets the best, and starts again from the tours as they stand, unless they are overfull. */
void fmc_best_tracker_restart(FmcBestTracker *tracker);

static inline gboolean fmc_best_tracker_is_overfull(const FmcBestTracker *tracker)
{
    return tracker->tree[1].overfull;
}
