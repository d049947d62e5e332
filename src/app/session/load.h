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
    char *digest; /* of an experiment */
} FmcLoad;

FmcLoad *fmc_load_new_for_file(GFile *file);
FmcLoad *fmc_load_new_for_bytes(GBytes *bytes, const char *name);

/* The same content again, with default options and no outcome. */
FmcLoad *fmc_load_repeat(const FmcLoad *load);
void fmc_load_free(FmcLoad *load);

/* Takes the load, and the finish gives it back; NULL if it was cancelled. */
void fmc_load_async(FmcLoad *load, gpointer owner, GCancellable *cancellable,
                    GAsyncReadyCallback callback);
FmcLoad *fmc_load_finish(GAsyncResult *result);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcLoad, fmc_load_free)
