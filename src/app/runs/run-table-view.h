/* The table of runs as rows that can be sorted, ticked and applied. */
#pragma once

#include "app/widgets/session-bin.h"

#define FMC_TYPE_RUN_TABLE_VIEW (fmc_run_table_view_get_type())
G_DECLARE_FINAL_TYPE(FmcRunTableView, fmc_run_table_view, FMC, RUN_TABLE_VIEW, FmcSessionBin)
