/* The cheapest ways from one place on the streets to others. One search serves one thread. */
#pragma once

#include "roads/snap.h"

typedef struct FmcWaySearch FmcWaySearch;

/* Only a search that `keeps_ways` can be asked for them. */
FmcWaySearch *fmc_way_search_new(const FmcStreetGraph *graph, gboolean keeps_ways);
void fmc_way_search_free(FmcWaySearch *search);

/* Forgets the last search. `from` is borrowed until the next. */
void fmc_way_search_start(FmcWaySearch *search, const FmcSnap *from);

/* Searches on as far as is needed. FMC_NO_WAY if the place cannot be reached. */
FmcCost fmc_way_search_cost_to(FmcWaySearch *search, const FmcSnap *to);

/* A segment, or the part of one between two shares. */
typedef struct {
    const FmcSegment *segment;
    double from, to;
} FmcStretch;

/* The FmcStretch of the cheapest way in order; none if the place cannot be reached. */
GArray *fmc_way_search_stretches_to(FmcWaySearch *search, const FmcSnap *to);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcWaySearch, fmc_way_search_free)
