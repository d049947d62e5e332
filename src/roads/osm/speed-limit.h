/* The tag "maxspeed" and its relatives. */
#pragma once

#include "roads/osm/tags.h"

/* In km/h, and at least 1. INFINITY if there is none, or none that is known. */
double fmc_read_speed_limit(FmcTags tags, FmcStreetDirection direction);
