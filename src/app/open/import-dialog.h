/* “How to Read This File”: for a file that could not be read unaided, or may have been misread. */
#pragma once

#include "app/open/read-job.h"

#include <adwaita.h>

#define FMC_TYPE_IMPORT_DIALOG (fmc_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(FmcImportDialog, fmc_import_dialog, FMC, IMPORT_DIALOG, AdwWindow)

/* Takes a job that has a reading. */
typedef void (*FmcImportFunc)(gpointer owner, FmcReadJob *job);

/* Takes a job that has a reading or a preview. `owner` must last as long as `parent`. */
void fmc_import_dialog_show(GtkWindow *parent, FmcReadJob *job, FmcImportFunc on_accepted,
                            gpointer owner);
