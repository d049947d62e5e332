/* What the user is asked about saving. Escape gives "cancel". */
#pragma once

#include "app/dialogs/alert.h"
#include "app/session/changes.h"

/* Responses: "discard", "save". */
void fmc_ask_about_unsaved(GtkWindow *parent, FmcUnsaved unsaved, const FmcPointsOrigin *origin,
                           FmcResponseFunc on_response, gpointer owner);

/* Responses: "save-as", and "replace" where another program has changed the file. */
void fmc_ask_about_failed_save(GtkWindow *parent, const GError *error, FmcResponseFunc on_response,
                               gpointer owner);

/* `files` are FmcRecoveryFile. Responses: "discard", "recover". */
void fmc_ask_about_recovery(GtkWindow *parent, const GPtrArray *files, FmcResponseFunc on_response,
                            gpointer owner);
