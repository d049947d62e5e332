/* The numbers under a map, which are those of the picture above them.
 *
 * Properties: map. */
#pragma once

#include "app/map/map-view.h"

#define FMC_TYPE_MAP_FIGURES (fmc_map_figures_get_type())
G_DECLARE_FINAL_TYPE(FmcMapFigures, fmc_map_figures, FMC, MAP_FIGURES, GtkBox)
