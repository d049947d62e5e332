/* The control for one row of the table of settings. */
#pragma once

#include "app/session/session.h"

#include <gtk/gtk.h>

#define FMC_TYPE_SETTING_ROW (fmc_setting_row_get_type())
G_DECLARE_FINAL_TYPE(FmcSettingRow, fmc_setting_row, FMC, SETTING_ROW, GtkBox)

/* Whether the colony offers the setting, and it makes a difference. */
gboolean fmc_setting_has_row(const FmcColonyClass *colony, FmcSettingId id);

/* It hides itself while the colony or the points have no use for the setting. */
GtkWidget *fmc_setting_row_new(FmcSession *session, FmcSettingId id);
