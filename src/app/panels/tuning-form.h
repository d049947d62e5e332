/* The popover that asks which settings to search, over which ranges, and starts the tuning. */
#pragma once

#include "app/session/session.h"

#include <gtk/gtk.h>

#define FMC_TYPE_TUNING_FORM (fmc_tuning_form_get_type())
G_DECLARE_FINAL_TYPE(FmcTuningForm, fmc_tuning_form, FMC, TUNING_FORM, GtkPopover)

GtkWidget *fmc_tuning_form_new(FmcSession *session);
