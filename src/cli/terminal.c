#include "cli/terminal.h"

#include <errno.h>
#include <gio/gio.h>
#include <glib/gi18n-lib.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"

enum {
    PROGRESS_INTERVAL = G_USEC_PER_SEC / 10,
};

static char *make_printable(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *printable = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        g_string_append_unichar(printable, g_unichar_iscntrl(character) ? ' ' : character);
    }
    return g_string_free(printable, FALSE);
}

void fmc_terminal_print(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *printable = make_printable(text);
    g_print("%s\n", g_strchomp(printable));
}

void fmc_terminal_emit(GBytes *bytes)
{
    gsize size = 0;
    const void *data = g_bytes_get_data(bytes, &size);
    fwrite(data, 1, size, stdout);
    g_bytes_unref(bytes);
}

gboolean fmc_terminal_flush(GError **error)
{
    errno = 0;
    if (fflush(stdout) == 0 && !ferror(stdout))
        return TRUE;
    int cause = errno ? errno : EIO;
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(cause), _("Cannot write %s: %s"),
                _("standard output"), g_strerror(cause));
    return FALSE;
}

void fmc_terminal_complain(const char *message)
{
    g_autofree char *printable = make_printable(message);
    g_printerr("formicary-cli: %s\n", printable);
}

void fmc_terminal_complain_unless_blocked(const char *message)
{
    struct pollfd target = {STDERR_FILENO, POLLOUT};
    if (poll(&target, 1, 0) == 1)
        dprintf(STDERR_FILENO, "%sformicary-cli: %s\n", isatty(STDERR_FILENO) ? ERASE_LINE : "",
                message);
}

void fmc_terminal_warn(const char *message)
{
    g_autofree char *warning = g_strdup_printf(_("warning: %s"), message);
    fmc_terminal_complain(warning);
}

void fmc_append_padded(GString *line, const char *text, int width)
{
    int padding = MAX(0, width - (int)g_utf8_strlen(text, -1));
    g_string_append_printf(line, "%s%*s  ", text, padding, "");
}

gboolean fmc_progress_line_is_due(FmcProgressLine *line)
{
    gint64 now = g_get_monotonic_time();
    if (now < line->due)
        return FALSE;
    /* The first call only starts the clock, so that a quick run shows nothing. */
    gboolean started = line->due != 0;
    line->due = now + PROGRESS_INTERVAL;
    return started && isatty(STDERR_FILENO);
}

void fmc_progress_line_show(FmcProgressLine *line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_printerr(ERASE_LINE "%s", text);
    line->shown = TRUE;
}

void fmc_progress_line_announce(FmcProgressLine *line, const char *step)
{
    if (!isatty(STDERR_FILENO))
        return;
    fmc_progress_line_show(line, "%s", step);
    line->due = g_get_monotonic_time();
}

void fmc_progress_line_erase(FmcProgressLine *line)
{
    if (line->shown)
        g_printerr(ERASE_LINE);
    line->shown = FALSE;
}
