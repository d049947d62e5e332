/* Reads a file or pasted text off the main thread. */
#pragma once

#include "app/session/document.h"
#include "formats/table/preview.h"

/* Fill one of `file`, `stream` and `bytes`; it owns every field. */
typedef struct {
    GFile *file;
    GInputStream *stream;
    GBytes *bytes;
    char *name; /* for messages */
    FmcReadOptions options;
    gboolean wants_preview;    /* even if reading succeeds */
    gboolean is_paste;         /* the points join the open ones */
    FmcPointsOrigin recovered; /* where the work belongs, if the file is a copy left by a crash */

    /* From the command line. */
    FmcSettings *flags; /* or NULL */
    gboolean resumes;
    GApplicationCommandLine *launch; /* or NULL; its process waits for as long as this is held */

    /* The outcome: a reading or an error, and a preview if it is a table that needs one. */
    gboolean is_extract; /* then it has neither: FmcRoadDistances reads it */
    FmcReading *reading;
    GError *error;
    FmcPreview *preview;
    FmcPreview *matrix_preview; /* of the file that `options.matrix` names */
    char *digest;               /* of an experiment */
} FmcReadJob;

FmcReadJob *fmc_read_job_new_for_file(GFile *file);
FmcReadJob *fmc_read_job_new_for_bytes(GBytes *bytes, const char *name);

static inline gboolean fmc_read_job_has_doubts(const FmcReadJob *job)
{
    return job->reading && job->reading->doubts->len > 0;
}

/* Whether the error or a doubt names the flag, which is given without its dashes. */
gboolean fmc_read_job_asks_for(const FmcReadJob *job, const char *flag);

/* The same content again, with default options and no outcome. */
FmcReadJob *fmc_read_job_repeat(const FmcReadJob *job);
void fmc_read_job_free(FmcReadJob *job);

/* Takes the job, and the finish gives it back; NULL if it was cancelled. */
void fmc_read_job_async(FmcReadJob *job, gpointer owner, GCancellable *cancellable,
                        GAsyncReadyCallback callback);
FmcReadJob *fmc_read_job_finish(GAsyncResult *result);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcReadJob, fmc_read_job_free)
