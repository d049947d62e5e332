/* Reading any file, told apart by its content. Everything here may run on any thread.
 *
 * Every error and warning starts with the file's name, and with the line where there is one.
 * FMC_ERROR_AMBIGUOUS names the flag that settles it. */
#pragma once

#include "formats/json/experiment.h"
#include "formats/read-options.h"
#include "formats/tours.h"

#include <formicary/read.h>
#include <gio/gio.h>

enum {
    FMC_MAX_FILE_BYTES = 512 * 1024 * 1024,
    FMC_MAX_COLUMNS = 16384,
    FMC_MAX_NESTING = 64,
};

/* How a file was read. Columns count from 0, and are −1 where there is none. */
typedef struct {
    char *encoding;
    char separator; /* 0 unless the file is a table; the rest is then unset */
    char decimal;
    gboolean has_header;
    int x_column, y_column, name_column;
} FmcLayout;

typedef struct {
    FmcPoints *points;         /* NULL only for a tour file; has a title */
    FmcExperiment *experiment; /* for an experiment file, whose points are `points` */
    FmcTours *tours;           /* for a tour file; routes CSV and experiments have points too */
    const char *format;        /* for scripts: "table", "tsplib", "geojson" … */
    const char *format_label;  /* for people, translated */
    FmcLayout layout;
    GPtrArray *notes;    /* how it was read, one translated line each: "Encoding: UTF-8" */
    GPtrArray *warnings; /* what was left out or assumed, one translated sentence each */
} FmcReading;

/* `options` may be NULL. `display_name` is for messages, and its base name is the default title. */
FmcReading *fmc_read_bytes(GBytes *bytes, const char *display_name, const FmcReadOptions *options,
                           GCancellable *cancellable, GError **error);
FmcReading *fmc_read_file(GFile *file, const FmcReadOptions *options, GCancellable *cancellable,
                          GError **error);
void fmc_reading_free(FmcReading *reading);

/* The whole content, unless it is past FMC_MAX_FILE_BYTES: for standard input and for previews. */
GBytes *fmc_load_stream(GInputStream *stream, const char *display_name, GCancellable *cancellable,
                        GError **error);
GBytes *fmc_load_file(GFile *file, GCancellable *cancellable, GError **error);

/* NULL, or a warning that names --distance real because rounding spoils these distances. */
char *fmc_rounding_warning(const FmcProblem *problem);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcReading, fmc_reading_free)
