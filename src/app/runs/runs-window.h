/* The table of runs over the comparison of its ticked rows, beside the main window. */
#pragma once

#include "app/session/session.h"

#include <adwaita.h>

#define FMC_TYPE_RUNS_WINDOW (fmc_runs_window_get_type())
G_DECLARE_FINAL_TYPE(FmcRunsWindow, fmc_runs_window, FMC, RUNS_WINDOW, AdwWindow)

/* Opens it, or raises the one that `parent` has. */
void fmc_runs_window_show(GtkWindow *parent, FmcSession *session);
