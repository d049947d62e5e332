/* Putting all stops on streets that join them, and naming those for which that is doubtful. */
#pragma once

#include "roads/snap.h"

/* A stop that is measured from farther away than this is named. */
#define FMC_NEAR_METRES 100.0

/* A snap for each point, all in one component; free them with g_free(). Fails if a point has no
 * such street within `reach` metres. Adds translated sentences to `warnings`, which may be NULL. */
FmcSnap *fmc_place_stops(const FmcExtract *extract, const FmcStreetGraph *graph,
                         const FmcPoints *points, double reach, GPtrArray *warnings,
                         GCancellable *cancellable, GError **error);
