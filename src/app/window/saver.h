/* Saves the experiment, one save at a time, and asks before unsaved work is lost.
 *
 * Actions: save, save-as, save-to. */
#pragma once

#include "app/window/controller.h"

#define FMC_TYPE_SAVER (fmc_saver_get_type())
G_DECLARE_FINAL_TYPE(FmcSaver, fmc_saver, FMC, SAVER, FmcController)

typedef void (*FmcProceedFunc)(gpointer data);

FmcSaver *fmc_saver_new(GtkWindow *window, FmcSession *session, GSettings *preferences);

/* Calls `proceed` once all saves have ended and nothing `at_stake` would be lost, unless the user
 * cancels or something else is asked for first. `data` must last as long as the window. */
void fmc_saver_confirm(FmcSaver *self, FmcUnsaved at_stake, FmcProceedFunc proceed, gpointer data);
