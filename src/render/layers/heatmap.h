/* What the heatmap shows, for the map and its legend alike. */
#pragma once

#include "render/layers/canvas.h"

/* Whether all edges are equal, so that there is nothing to draw. */
gboolean fmc_heatmap_is_even(const FmcPheromoneLevels *pheromone);

/* Whether points are too close for single edges, so that the heatmap is their density instead. */
gboolean fmc_heatmap_is_density(const FmcCanvas *canvas);

/* Whether it leaves out the edges of the tours, which would only get a muddy rim. */
gboolean fmc_heatmap_spares_tours(const FmcCanvas *canvas);
