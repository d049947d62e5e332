/* The Tuning panel: its tools, over the sweep or the tuning that is on show. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_TUNING_PANEL (fmc_tuning_panel_get_type())
G_DECLARE_FINAL_TYPE(FmcTuningPanel, fmc_tuning_panel, FMC, TUNING_PANEL, FmcSessionBin)
