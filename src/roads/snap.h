/* Finding the place on a street from which a stop is measured. */
#pragma once

#include "roads/graph.h"

#define FMC_ANY_COMPONENT G_MAXUINT

typedef struct {
    const FmcSegment *segment; /* NULL if there is none within reach */
    double share;              /* of the way from its `from` to its `to` */
    FmcXY at;
    double metres; /* from the stop */
} FmcSnap;

/* For each stop, in degrees, the nearest place within `reach` metres on a segment of the
 * component. Free the array with g_free(). Once it is cancelled, the snaps are of no use. */
FmcSnap *fmc_snap_stops(const FmcStreetGraph *graph, const FmcXY *stops, int count, double reach,
                        guint component, GCancellable *cancellable);

/* Of the place itself; FMC_ANY_COMPONENT on a one-way segment that leads from one to another. */
guint fmc_snap_component(const FmcStreetGraph *graph, const FmcSnap *snap);

/* Of travelling along a segment from one share of it to another; FMC_NO_WAY against its traffic. */
FmcCost fmc_part_cost(const FmcStreetGraph *graph, const FmcSegment *segment, double from,
                      double to, gboolean by_time);
