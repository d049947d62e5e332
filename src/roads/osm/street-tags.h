/* Which ways are streets, and how fast each is for each way of travelling. */
#pragma once

#include "roads/osm/tags.h"

/* How to draw a way. If it is a street, this also fills `rules`. */
FmcLineKind fmc_read_street_tags(FmcTags tags, FmcStreetRules *rules);
