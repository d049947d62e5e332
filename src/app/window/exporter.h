/* Sends pictures, data and the command out of a window. Actions: export, export-to, export-sweep,
 * export-sweep-to, copy-map, copy-command. */
#pragma once

#include "app/window/controller.h"

#define FMC_TYPE_EXPORTER (fmc_exporter_get_type())
G_DECLARE_FINAL_TYPE(FmcExporter, fmc_exporter, FMC, EXPORTER, FmcController)

FmcExporter *fmc_exporter_new(GtkWindow *window, FmcSession *session);
