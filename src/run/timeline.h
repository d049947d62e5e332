/* Past snapshots of one run, for scrubbing and animations. They are thinned to stay in bounded
 * memory, the early ones least, as a colony learns most at first. */
#pragma once

#include "model/snapshot.h"

enum {
    FMC_TIMELINE_COUNT = 400,
    FMC_TIMELINE_BYTES = 48 << 20,
};

typedef struct FmcTimeline FmcTimeline;

/* The first and the newest snapshot are kept, whatever their size. */
FmcTimeline *fmc_timeline_new(int max_count, gsize max_bytes);
void fmc_timeline_free(FmcTimeline *timeline);

/* Takes a reference. Replaces any snapshots of the same or a later iteration. */
void fmc_timeline_add(FmcTimeline *timeline, FmcSnapshot *snapshot);

int fmc_timeline_count(const FmcTimeline *timeline);

/* Oldest first. Both lend a snapshot until the next is added. */
FmcSnapshot *fmc_timeline_at(const FmcTimeline *timeline, int index);
FmcSnapshot *fmc_timeline_nearest(const FmcTimeline *timeline, gint64 iteration); /* or NULL */

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcTimeline, fmc_timeline_free)
