/* Chooses what to export and how it looks, with a preview. */
#pragma once

#include "app/session/export-job.h"

#include <adwaita.h>

#define FMC_TYPE_EXPORT_DIALOG (fmc_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(FmcExportDialog, fmc_export_dialog, FMC, EXPORT_DIALOG, AdwWindow)

void fmc_export_dialog_show(GtkWindow *parent, FmcSession *session, FmcFigureKind kind);
