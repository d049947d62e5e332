/* The pheromone matrix. The cell that is pointed at lights its edge on the map. */
#pragma once

#include "app/panels/chart.h"

#define FMC_TYPE_MATRIX_VIEW (fmc_matrix_view_get_type())
G_DECLARE_FINAL_TYPE(FmcMatrixView, fmc_matrix_view, FMC, MATRIX_VIEW, FmcChart)
