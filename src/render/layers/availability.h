/* Why a layer that is switched on may draw nothing. */
#pragma once

#include "render/scene.h"

/* What the scene lacks for this layer, on a map of this size in the theme's units: a translated
 * phrase like "a colony with a cluster pheromone". NULL if it lacks nothing. */
const char *fmc_layer_get_lack(const FmcScene *scene, FmcLayer layer, FmcXY size);
