/* Whether pheromone is worth showing. A colony may lay it and by default not heed it. */
#pragma once

#include "colony/colony.h"

/* Whether α is 0 by the colony's default, and `settings`, which may be NULL, leave it so. Then the
 * pheromone explains nothing, and α and evaporation need no sliders nor the map its heat. */
gboolean fmc_colony_ignores_pheromone(const FmcColonyClass *colony, const FmcSettings *settings);
