/* One tour in words: what a sheet lists. All text is translated. */
#pragma once

#include "model/snapshot.h"

typedef enum {
    FMC_ITINERARY_NUMBER,
    FMC_ITINERARY_NAME,
    FMC_ITINERARY_VIA,
    FMC_ITINERARY_PLACE,
    FMC_ITINERARY_LEG,
    FMC_ITINERARY_SO_FAR, /* on arriving */
    FMC_ITINERARY_COLUMNS,
} FmcItineraryColumn;

/* A row for each stop of one of the best tours, and one for the way back. Each is an array of
 * FMC_ITINERARY_COLUMNS strings, which may be empty. Visits count from 1; a depot has no number. */
GPtrArray *fmc_itinerary_new(const FmcSnapshot *snapshot, int tour);

const char *fmc_itinerary_heading(FmcItineraryColumn column);

/* "12 stops · 8.4 km · about 21 min of travel · the shortest ways by car" */
char *fmc_itinerary_summary(const FmcSnapshot *snapshot, int tour);
