/* The legs between stops, as they are drawn and listed. */
#pragma once

#include "roads/snap.h"

/* Takes `snaps`, which are on `graph`, one of the extract's. */
FmcRouter *fmc_router_new(FmcExtract *extract, const FmcStreetGraph *graph, FmcSnap *snaps);

/* What the points were measured along, so that it need not be read again; or NULL. */
FmcExtract *fmc_points_get_extract(const FmcPoints *points);
