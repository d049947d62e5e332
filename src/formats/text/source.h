/* The text that is being read, and how a reader says what it found there. */
#pragma once

#include "formats/text/reading.h"

#include <formicary/error.h>
#include <gio/gio.h>

typedef struct {
    const char *name;
    const FmcReadOptions *options;
    GCancellable *cancellable;
    char *text;          /* UTF-8, with \n for every line end; set by fmc_source_decode() */
    FmcReading *reading; /* the readers fill it */
    int bad_rows;
} FmcSource;

/* Borrows its arguments. `options` may be NULL. */
FmcSource fmc_source_init(const char *name, const FmcReadOptions *options,
                          GCancellable *cancellable);
void fmc_source_clear(FmcSource *source);

gboolean fmc_source_decode(FmcSource *source, GBytes *bytes, GError **error);

/* In these, line 0 stands for the whole file. Those that fail return FALSE. */
G_GNUC_PRINTF(5, 6)
gboolean fmc_source_fail(const FmcSource *source, GError **error, FmcError code, int line,
                         const char *format, ...);
G_GNUC_PRINTF(3, 4) void fmc_source_warn(FmcSource *source, int line, const char *format, ...);
G_GNUC_PRINTF(2, 3) void fmc_source_note(FmcSource *source, const char *format, ...);

/* A warning that the file may have been misread, so that the window asks how to read it. It names
 * the flag that settles it, and is not given once that flag is. */
G_GNUC_PRINTF(3, 4) void fmc_source_doubt(FmcSource *source, int line, const char *format, ...);

/* A row that is left out though it may be data: a doubt, until the options say to skip such rows.
 */
G_GNUC_PRINTF(3, 4) void fmc_source_drop_row(FmcSource *source, int line, const char *format, ...);

/* A row without a usable point: an error, or a warning if the options say to skip such rows. */
G_GNUC_PRINTF(4, 5)
gboolean fmc_source_bad_row(FmcSource *source, GError **error, int line, const char *format, ...);
void fmc_source_count_bad_rows(FmcSource *source);

/* Tells of work at each point under this heading, which counts only if the options ask for it. */
void fmc_source_offer_work(FmcSource *source, const char *heading);

/* Moves over the notes, warnings and choices from the reading of a part: a sheet, or one list. */
void fmc_source_take_remarks(FmcSource *source, FmcReading *part);

/* FALSE once the reading is cancelled. */
gboolean fmc_source_proceeds(const FmcSource *source, GError **error);

/* The same, and FALSE too once this many bytes out of an archive are past the limit. */
gboolean fmc_source_check_unpacked(const FmcSource *source, gint64 bytes, GError **error);

void fmc_source_set_format(FmcSource *source, const char *format, const char *label);

/* Whether a regular expression matches a line near the top of the text, in any case. Lines with a
 * comma do not count: in a table, a name may spell any keyword. */
gboolean fmc_source_has_line(const FmcSource *source, const char *pattern);

/* Steps through a text by lines, without changing it. Start with {text}. */
typedef struct {
    const char *rest;
    int number;
    GString *line; /* the current one, trimmed; the caller may cut it up */
} FmcLines;

/* Skips blank lines. NULL at the end. */
char *fmc_lines_next(FmcLines *lines);
void fmc_lines_clear(FmcLines *lines);

/* Cuts the next word out of a line and moves `rest` past it. NULL at the end. */
char *fmc_next_word(char **rest, const char *separators);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcSource, fmc_source_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcLines, fmc_lines_clear)
