/* What the pointer, fingers and keys do on a map. */
#pragma once

#include "app/map-view.h"

#define FMC_ZOOM_STEP 1.25

void fmc_map_input_attach(FmcMapView *view, FmcSession *session);
