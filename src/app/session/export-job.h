/* A session as it stood when an export was asked for, and the work of writing it. */
#pragma once

#include "app/session/curves.h"
#include "formats/write/write.h"
#include "render/export.h"

#include <gdk/gdk.h>

/* It owns its fields. */
typedef struct {
    FmcScene scene;
    FmcCurves *curves;
    FmcSweepTable *sweep; /* or NULL */
    FmcSettings *chosen;

    FmcFigureKind kind;
    const FmcWriter *writer; /* NULL leaves the format to the path's ending */
    FmcPage page;
    int preview_side; /* in pixels; 0 renders the page at its own size */
    char *path;
} FmcExportJob;

/* The map, as `formicary-cli solve --output` would write it, but with the window's view. */
FmcExportJob *fmc_export_job_new(FmcSession *session);
FmcExportJob *fmc_export_job_copy(const FmcExportJob *job);
void fmc_export_job_free(FmcExportJob *job);

/* A sweep brings its own caption. */
void fmc_export_job_set_kind(FmcExportJob *job, FmcFigureKind kind);

/* Each works on its own copy of the job, off the main thread. The application does not quit
 * before a write has ended. */
void fmc_export_job_write_async(const FmcExportJob *job, const char *path, gpointer owner,
                                GAsyncReadyCallback callback);

/* The job that was written, which lasts as long as `result`; NULL on failure. */
const FmcExportJob *fmc_export_job_write_finish(GAsyncResult *result, GError **error);

void fmc_export_job_render_async(const FmcExportJob *job, gpointer owner, GCancellable *cancellable,
                                 GAsyncReadyCallback callback);
GdkTexture *fmc_export_job_render_finish(GAsyncResult *result, GError **error);

/* The first lines of what the job's writer, or else the sweep's table, would hold. */
void fmc_export_job_excerpt_async(const FmcExportJob *job, gpointer owner,
                                  GCancellable *cancellable, GAsyncReadyCallback callback);
char *fmc_export_job_excerpt_finish(GAsyncResult *result, GError **error);

/* Tells the user through the session. A written experiment counts as saved. */
void fmc_export_job_report(const FmcExportJob *written, FmcSession *session);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcExportJob, fmc_export_job_free)
