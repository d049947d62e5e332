/* Saves the experiment, and asks before unsaved work is lost. Actions: save, save-as. */
#pragma once

#include "app/window/controller.h"

#define FMC_TYPE_SAVER (fmc_saver_get_type())
G_DECLARE_FINAL_TYPE(FmcSaver, fmc_saver, FMC, SAVER, FmcController)

typedef void (*FmcProceedFunc)(gpointer data);

FmcSaver *fmc_saver_new(GtkWindow *window, FmcSession *session, GSettings *preferences);

/* Calls `proceed` once nothing would be lost, unless the user cancels or something else is asked
 * for first. `data` must last as long as the window. */
void fmc_saver_confirm(FmcSaver *self, FmcProceedFunc proceed, gpointer data);
