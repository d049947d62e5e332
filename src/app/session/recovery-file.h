/* A copy of one window's unsaved work, in the user's state folder. Its owner holds a lock, which
 * the system releases however the process ends: so a copy that is not locked was left behind. */
#pragma once

#include "app/session/document.h"

typedef struct {
    char *path; /* of the experiment */

    /* Of one that was left behind. */
    char *title; /* may be NULL */
    int point_count;
    GDateTime *written;
    FmcPointsOrigin origin;

    char *note_path; /* holds those, and the lock */
    int lock;
} FmcRecoveryFile;

/* Takes a new name. Nothing is there to recover until an experiment is written to `path`. */
FmcRecoveryFile *fmc_recovery_file_new(GError **error);

/* FmcRecoveryFile, oldest first, and now locked by this process. */
GPtrArray *fmc_recovery_files_left_behind(void);

/* Notes what the work is called and where it belongs. */
gboolean fmc_recovery_file_describe(FmcRecoveryFile *file, FmcDocument *document, GError **error);

/* Both end the lock and free it. Freeing leaves the work for the next start. */
void fmc_recovery_file_free(FmcRecoveryFile *file);
void fmc_recovery_file_delete(FmcRecoveryFile *file);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcRecoveryFile, fmc_recovery_file_free)
