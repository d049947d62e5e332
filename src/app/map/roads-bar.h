/* Above the map while there are roads: progress, how they are travelled, and warnings about the
 * stops. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_ROADS_BAR (fmc_roads_bar_get_type())
G_DECLARE_FINAL_TYPE(FmcRoadsBar, fmc_roads_bar, FMC, ROADS_BAR, FmcSessionBin)
