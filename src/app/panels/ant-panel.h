/* Steps through one ant's decisions, with the numbers behind each. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_ANT_PANEL (fmc_ant_panel_get_type())
G_DECLARE_FINAL_TYPE(FmcAntPanel, fmc_ant_panel, FMC, ANT_PANEL, FmcSessionBin)
