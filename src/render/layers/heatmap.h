/* The scale of the heatmap, for the map and its legend alike. */
#pragma once

#include "render/layers/canvas.h"

/* As levels. The ramp runs from the weakest edge to the strongest, so that it shows what the ants
 * have added and not what every edge had at first. */
typedef struct {
    double low, high;
} FmcHeatRange;

FmcHeatRange fmc_heat_range(const FmcPheromoneLevels *pheromone);

/* Whether all edges are equal, so that there is nothing to draw. */
gboolean fmc_heat_range_is_empty(FmcHeatRange range);

/* Whether points are too close for single edges, so that the heatmap is their density instead. */
gboolean fmc_heatmap_is_density(const FmcCanvas *canvas);

/* Whether it leaves out the edges of the tours, which would only get a muddy rim. */
gboolean fmc_heatmap_spares_tours(const FmcCanvas *canvas);
