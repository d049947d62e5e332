/* The line under the map: the run's figures, and the timeline that scrubs back through it. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_STATUS_BAR (fmc_status_bar_get_type())
G_DECLARE_FINAL_TYPE(FmcStatusBar, fmc_status_bar, FMC, STATUS_BAR, FmcSessionBin)
