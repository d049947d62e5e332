/* A session as it stood when a save was asked for, and the work of writing it as an experiment. */
#pragma once

#include "app/session/session.h"

typedef struct FmcSaveJob FmcSaveJob;

FmcSaveJob *fmc_save_job_new(FmcSession *session, const char *path);
void fmc_save_job_free(FmcSaveJob *job);

const char *fmc_save_job_get_path(const FmcSaveJob *job);

/* Writes off the main thread; the job must last until the callback. If the path leads to the
 * experiment of `unchanged`, and another program has changed that, it fails with
 * G_IO_ERROR_WRONG_ETAG. `unchanged` may be NULL. */
void fmc_save_job_write_async(FmcSaveJob *job, const FmcPointsOrigin *unchanged, gpointer owner,
                              GAsyncReadyCallback callback);
gboolean fmc_save_job_write_finish(GAsyncResult *result, GError **error);

/* Makes the written file the session's own, and what it holds saved. */
void fmc_save_job_mark_saved(const FmcSaveJob *written, FmcSession *session);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcSaveJob, fmc_save_job_free)
