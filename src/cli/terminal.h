/* Results go to standard output; progress, warnings and errors to standard error. */
#pragma once

#include <glib.h>

/* One line for people. Control characters, which a file's names may hold, become spaces. */
G_GNUC_PRINTF(1, 2) void fmc_terminal_print(const char *format, ...);

/* Data for programs, byte for byte. Takes the reference. */
void fmc_terminal_emit(GBytes *bytes);

/* Fails if any of the output was lost, as on a full disk. */
gboolean fmc_terminal_flush(GError **error);

void fmc_terminal_warn(const char *message);
void fmc_terminal_complain(const char *message);

/* For another thread than the main one, which may itself be waiting to print. */
void fmc_terminal_complain_unless_blocked(const char *message);

/* Pads with spaces to a width in columns, as printf's widths count bytes. */
void fmc_append_padded(GString *line, const char *text, int width);

/* A line that rewrites itself, on a terminal only. All zeros is the start. */
typedef struct {
    gint64 due;
    gboolean shown;
} FmcProgressLine;

/* Whether to show a new line now. */
gboolean fmc_progress_line_is_due(FmcProgressLine *line);
G_GNUC_PRINTF(2, 3) void fmc_progress_line_show(FmcProgressLine *line, const char *format, ...);

/* Says at once what a long step is doing, which gives no progress of its own. */
void fmc_progress_line_announce(FmcProgressLine *line, const char *step);
void fmc_progress_line_erase(FmcProgressLine *line);
