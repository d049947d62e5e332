/* Who may pass: access tags, one-way streets and barriers. */
#pragma once

#include "roads/osm/tags.h"

typedef enum {
    FMC_ACCESS_UNSTATED,
    FMC_ACCESS_ALLOWED,
    FMC_ACCESS_INVITED, /* allowed by a tag for this very way of travelling */
    FMC_ACCESS_FORBIDDEN,
} FmcAccess;

FmcAccess fmc_read_access(FmcTags tags, FmcTravel travel, FmcStreetDirection direction);
gboolean fmc_is_against_oneway(FmcTags tags, FmcTravel travel, FmcStreetDirection direction);

/* A bit for each FmcTravel that cannot pass the node. */
guint8 fmc_read_barrier_tags(FmcTags tags);
