/* The drawer under the map, which holds the panel in use. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_PANEL_STACK (fmc_panel_stack_get_type())
G_DECLARE_FINAL_TYPE(FmcPanelStack, fmc_panel_stack, FMC, PANEL_STACK, FmcSessionBin)
