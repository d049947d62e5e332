/* What the user is asked about saving. Escape answers "cancel". */
#pragma once

#include "app/dialogs/alert.h"
#include "app/session/changes.h"

/* Answers: "discard", "save". */
void fmc_ask_about_unsaved(GtkWindow *parent, FmcUnsaved unsaved, const FmcPointsOrigin *origin,
                           FmcAnswerFunc on_answer, gpointer owner);

/* Answers: "save-as", and "replace" where another program has changed the file. */
void fmc_ask_about_failed_save(GtkWindow *parent, const GError *error, FmcAnswerFunc on_answer,
                               gpointer owner);

/* `files` are FmcRecoveryFile. Answers: "discard", "recover". */
void fmc_ask_about_recovery(GtkWindow *parent, const GPtrArray *files, FmcAnswerFunc on_answer,
                            gpointer owner);
