/* The control for one row of the table of settings, with its label and its sentence of help. */
#pragma once

#include "app/session/session.h"

#include <gtk/gtk.h>

#define FMC_TYPE_SETTING_ROW (fmc_setting_row_get_type())
G_DECLARE_FINAL_TYPE(FmcSettingRow, fmc_setting_row, FMC, SETTING_ROW, GtkBox)

/* It hides itself while the colony has no use for the setting. */
GtkWidget *fmc_setting_row_new(FmcSession *session, FmcSettingId id, GtkSizeGroup *labels);
