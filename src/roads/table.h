/* The table of distances or times between all stops. */
#pragma once

#include "roads/snap.h"

/* Fills the matrix of `points` and sets `directed` and `unit`, using every processor. */
gboolean fmc_fill_road_table(FmcPoints *points, const FmcStreetGraph *graph, const FmcSnap *snaps,
                             const FmcRoadProgress *progress, GError **error);
