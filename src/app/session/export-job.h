/* A session as it stood when an export was asked for, and the work of writing it. */
#pragma once

#include "app/session/curves.h"
#include "export/output.h"
#include "formats/write/write.h"

#include <gdk/gdk.h>

/* What a map shows. */
typedef enum {
    FMC_SUBJECT_SHOWN, /* what the window does; as an animation, the ant if one is followed */
    FMC_SUBJECT_RUN,   /* its moments, side by side or as an animation */
    FMC_SUBJECT_RACE,
} FmcSubject;

/* A write's progress, and the means to cancel it. It is an atomic rc box, which the copies of a job
 * share. */
typedef struct {
    GCancellable *cancellable;
    int permille; /* atomic */
} FmcExportWatch;

/* It owns its fields. */
typedef struct {
    FmcScene scene;
    FmcCurves *curves;
    FmcSweepTable *sweep; /* or NULL */
    FmcTuning *tuning;    /* or NULL */
    FmcStudies *studies;
    FmcSettings *chosen;
    GPtrArray *moments; /* up to the one on show */
    FmcSnapshot *rival; /* NULL unless there is a race */
    GStrv racers;       /* likewise; the names of both */

    FmcFigureKind kind;
    FmcSubject subject;
    const FmcWriter *writer; /* NULL leaves the format to the path's ending */
    FmcPage page;
    FmcMomentChoice side_by_side;
    FmcTiming timing;
    FmcExportWatch *watch; /* or NULL */
    double preview_share;  /* of the way through an animation */
    int preview_side;      /* in pixels; 0 renders the page at its own size */
    char *path;
    char *warnings; /* once it is written, a sentence to a line */
} FmcExportJob;

/* The map, as `formicary-cli solve --output` would write it, but with the window's view. */
FmcExportJob *fmc_export_job_new(FmcSession *session);
FmcExportJob *fmc_export_job_copy(const FmcExportJob *job);
void fmc_export_job_free(FmcExportJob *job);

/* Also gives the scene the title and the caption of that kind. */
void fmc_export_job_set_kind(FmcExportJob *job, FmcFigureKind kind);

/* A race has a caption of its own. */
void fmc_export_job_set_subject(FmcExportJob *job, FmcSubject subject);

/* Lets the write be watched and cancelled. Returns a reference for the caller. */
FmcExportWatch *fmc_export_job_watch(FmcExportJob *job);
void fmc_export_watch_unref(FmcExportWatch *watch);

/* These go by the ending of the job's path. */
gboolean fmc_export_job_is_picture(const FmcExportJob *job);
gboolean fmc_export_job_check(const FmcExportJob *job, GError **error);
FmcPage fmc_export_job_get_page(const FmcExportJob *job);

/* Each works on its own copy of the job, off the main thread. The application does not quit
 * before a write has ended. */
void fmc_export_job_write_async(const FmcExportJob *job, const char *path, gpointer owner,
                                GAsyncReadyCallback callback);

/* The job that was written, which lasts as long as `result`; NULL on failure. */
const FmcExportJob *fmc_export_job_write_finish(GAsyncResult *result, GError **error);

void fmc_export_job_render_async(const FmcExportJob *job, gpointer owner, GCancellable *cancellable,
                                 GAsyncReadyCallback callback);

/* `warnings` may be NULL. It gets the warnings about the picture, one to a line. */
GdkTexture *fmc_export_job_render_finish(GAsyncResult *result, char **warnings, GError **error);

/* The first lines of what the job's writer, or else its figure's numbers, would hold. */
void fmc_export_job_excerpt_async(const FmcExportJob *job, gpointer owner,
                                  GCancellable *cancellable, GAsyncReadyCallback callback);
char *fmc_export_job_excerpt_finish(GAsyncResult *result, GError **error);

/* Tells the user through the session. */
void fmc_export_job_report(const FmcExportJob *written, FmcSession *session);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcExportJob, fmc_export_job_free)
