/* Asks for a shape, a number of points and a seed, then activates win.generate-points. */
#pragma once

#include <adwaita.h>

#define FMC_TYPE_GENERATE_DIALOG (fmc_generate_dialog_get_type())
G_DECLARE_FINAL_TYPE(FmcGenerateDialog, fmc_generate_dialog, FMC, GENERATE_DIALOG, AdwWindow)

void fmc_generate_dialog_show(GtkWindow *parent);
