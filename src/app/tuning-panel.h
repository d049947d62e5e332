/* The tools for comparing settings: pin, race, copy as a command, and sweep. */
#pragma once

#include "app/session.h"

#include <gtk/gtk.h>

#define FMC_TYPE_TUNING_PANEL (fmc_tuning_panel_get_type())
G_DECLARE_FINAL_TYPE(FmcTuningPanel, fmc_tuning_panel, FMC, TUNING_PANEL, GtkBox)

GtkWidget *fmc_tuning_panel_new(FmcSession *session);
