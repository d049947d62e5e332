/* Shows the top of a table that could not be read unaided, and asks how to read it. */
#pragma once

#include "app/session/load.h"

#include <adwaita.h>

#define FMC_TYPE_IMPORT_DIALOG (fmc_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(FmcImportDialog, fmc_import_dialog, FMC, IMPORT_DIALOG, AdwWindow)

/* Takes a load that has a reading. */
typedef void (*FmcImportFunc)(gpointer owner, FmcLoad *load);

/* Takes a load that has a preview. `owner` must last as long as `parent`. */
void fmc_import_dialog_show(GtkWindow *parent, FmcLoad *load, FmcImportFunc on_accepted,
                            gpointer owner);
