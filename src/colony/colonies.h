/* Every colony, for the registry. */
#pragma once

#include "colony/colony.h"

extern const FmcColonyClass fmc_territory_colony;
extern const FmcColonyClass fmc_jump_colony;
extern const FmcColonyClass fmc_as_colony;
extern const FmcColonyClass fmc_acs_colony;
extern const FmcColonyClass fmc_picket_colony;
extern const FmcColonyClass fmc_hybrid_colony;
extern const FmcColonyClass fmc_exact_colony;
