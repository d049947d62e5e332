/* The map with its controls, and beside it the rival's during a race.
 *
 * Properties: map, rival-map. */
#pragma once

#include "app/map/map-view.h"
#include "app/widgets/session-bin.h"

#define FMC_TYPE_MAP_STAGE (fmc_map_stage_get_type())
G_DECLARE_FINAL_TYPE(FmcMapStage, fmc_map_stage, FMC, MAP_STAGE, FmcSessionBin)

FmcMapView *fmc_map_stage_get_map(FmcMapStage *self);
