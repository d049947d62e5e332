/* The numbers behind one step of a trace. */
#pragma once

#include "model/trace.h"

#include <gtk/gtk.h>

void fmc_ant_table_fill(GtkGrid *grid, const FmcTrace *trace, const FmcProblem *problem, int step);
