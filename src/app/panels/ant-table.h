/* The numbers behind one step of an ant: its options, its tours, or its deposits. */
#pragma once

#include "run/decision-table.h"

#include <gtk/gtk.h>

void fmc_ant_table_show_decision(GtkGrid *grid, const FmcDecisionTable *decision);

/* For a step after the last decision. */
void fmc_ant_table_show_stage(GtkGrid *grid, const FmcTrace *trace, const FmcProblem *problem,
                              FmcStage stage);
