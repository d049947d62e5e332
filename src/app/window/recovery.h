/* Guards a window's unsaved work against an end that the user was not asked about: it keeps a copy
 * for the next start, and has the desktop ask before logging out. */
#pragma once

#include "app/session/recovery-file.h"
#include "app/window/controller.h"

#define FMC_TYPE_RECOVERY (fmc_recovery_get_type())
G_DECLARE_FINAL_TYPE(FmcRecovery, fmc_recovery, FMC, RECOVERY, FmcController)

FmcRecovery *fmc_recovery_new(GtkWindow *window, FmcSession *session);

/* Takes a file that is being opened in this window. It stays on disk if that fails. */
void fmc_recovery_take_over(FmcRecovery *self, FmcRecoveryFile *file);

/* Starts to bring the copy up to date, without the usual delay. */
void fmc_recovery_write_now(FmcRecovery *self);

/* The same, and the copy then outlasts the window, whose closing otherwise deletes it. */
void fmc_recovery_leave_behind(FmcRecovery *self);
