/* The tuning on show: its trials as they come in, and what the check on fresh seeds says. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_TUNING_VIEW (fmc_tuning_view_get_type())
G_DECLARE_FINAL_TYPE(FmcTuningView, fmc_tuning_view, FMC, TUNING_VIEW, FmcSessionBin)
