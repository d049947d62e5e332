/* The popover that asks what to sweep, and starts it. */
#pragma once

#include "app/session/session.h"

#include <gtk/gtk.h>

#define FMC_TYPE_SWEEP_FORM (fmc_sweep_form_get_type())
G_DECLARE_FINAL_TYPE(FmcSweepForm, fmc_sweep_form, FMC, SWEEP_FORM, GtkPopover)

GtkWidget *fmc_sweep_form_new(FmcSession *session);
