/* Follows a team's tours as they change, to measure them and to keep a copy of the best. All in
 * time that goes with the change, however many points and tours there are. */
#pragma once

#include "colony/hybrid/rings.h"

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
    const FmcRings *followed;
    FmcMeasures *tree; /* tour k is leaf m + k, and every other entry sums up its two children */

    FmcRings best;
    FmcMeasures best_measures;
    FmcIndexSet stale_nodes, stale_tours; /* where `best` differs from the followed tours */
} FmcRecord;

void fmc_record_init(FmcRecord *record, const FmcRings *followed);
void fmc_record_clear(FmcRecord *record);

/* Call it when the tours were loaded anew. */
void fmc_record_reload(FmcRecord *record);

/* Measures the tours with their uncommitted changes, and returns the objective's value. Call it
 * for every change, and then one of the next two just before the commit or the undo. */
double fmc_record_measure(FmcRecord *record);
void fmc_record_accept(FmcRecord *record);
void fmc_record_reject(FmcRecord *record);

/* Forgets the best, and starts again from the tours as they stand, unless they are overfull. */
void fmc_record_restart(FmcRecord *record);

static inline gboolean fmc_record_is_overfull(const FmcRecord *record)
{
    return record->tree[1].overfull;
}
