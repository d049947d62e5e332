/* What an export would give: its picture with its measures and warnings, a frame of its animation,
 * the first lines of its text, or why it cannot be made.
 *
 * Properties: ready, which is FALSE while it shows why not. */
#pragma once

#include "app/session/export-job.h"

#include <gtk/gtk.h>

#define FMC_TYPE_EXPORT_PREVIEW (fmc_export_preview_get_type())
G_DECLARE_FINAL_TYPE(FmcExportPreview, fmc_export_preview, FMC, EXPORT_PREVIEW, GtkBox)

/* The job's path need only have the right ending. */
void fmc_export_preview_show(FmcExportPreview *self, const FmcExportJob *job);
void fmc_export_preview_refuse(FmcExportPreview *self, const GError *error);

gboolean fmc_export_preview_is_ready(FmcExportPreview *self);
