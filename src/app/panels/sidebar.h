/* The chosen colony's settings. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_SIDEBAR (fmc_sidebar_get_type())
G_DECLARE_FINAL_TYPE(FmcSidebar, fmc_sidebar, FMC, SIDEBAR, FmcSessionBin)
