/* What the pointer, fingers and keys do on a map. */
#pragma once

#include "app/map/map-view.h"

void fmc_map_input_attach(FmcMapView *view, FmcSession *session);
