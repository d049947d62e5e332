/* The buttons beside the Tuning panel's tab. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_TUNING_TOOLS (fmc_tuning_tools_get_type())
G_DECLARE_FINAL_TYPE(FmcTuningTools, fmc_tuning_tools, FMC, TUNING_TOOLS, FmcSessionBin)
