/* A sweep's results: the chart, and the figures and best map of the cell pointed at. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_SWEEP_VIEW (fmc_sweep_view_get_type())
G_DECLARE_FINAL_TYPE(FmcSweepView, fmc_sweep_view, FMC, SWEEP_VIEW, FmcSessionBin)
