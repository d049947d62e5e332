/* A bar for each tour on the map. */
#pragma once

#include "app/panels/chart.h"

#define FMC_TYPE_TOUR_BARS (fmc_tour_bars_get_type())
G_DECLARE_FINAL_TYPE(FmcTourBars, fmc_tour_bars, FMC, TOUR_BARS, FmcChart)
