#include "formats/text/source.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    TOP_BYTES = 16384,
    LISTED_BAD_ROWS = 5,
    LONGEST_MESSAGE = 400,
};

FmcSource fmc_source_init(const char *name, const FmcReadOptions *options,
                          GCancellable *cancellable)
{
    static const FmcReadOptions automatic = {0};
    return (FmcSource){name, options ? options : &automatic, cancellable,
                       .reading = fmc_reading_new()};
}

void fmc_source_clear(FmcSource *source)
{
    g_clear_pointer(&source->text, g_free);
    g_clear_pointer(&source->reading, fmc_reading_free);
}

/* Messages quote the file, which may hold a line of any length, or codes that steer a terminal. */
G_GNUC_PRINTF(1, 0) static char *compose(const char *format, va_list arguments)
{
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    g_autofree char *text = g_utf8_make_valid(raw, -1);
    for (char *c = text; *c; c++)
        if (g_ascii_iscntrl(*c))
            *c = ' ';
    glong length = g_utf8_strlen(text, -1);
    if (length <= LONGEST_MESSAGE)
        return g_steal_pointer(&text);
    g_autofree char *start = g_utf8_substring(text, 0, LONGEST_MESSAGE / 2);
    return g_strconcat(start, "…", g_utf8_offset_to_pointer(text, length - LONGEST_MESSAGE / 2),
                       NULL);
}

static char *locate(const FmcSource *source, int line, const char *text)
{
    if (line == 0)
        return g_strdup_printf("%s: %s", source->name, text);
    return g_strdup_printf(_("%s, line %d: %s"), source->name, line, text);
}

gboolean fmc_source_fail(const FmcSource *source, GError **error, FmcError code, int line,
                         const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = compose(format, arguments);
    va_end(arguments);
    g_autofree char *message = locate(source, line, text);
    g_set_error_literal(error, FMC_ERROR, code, message);
    return FALSE;
}

void fmc_source_warn(FmcSource *source, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = compose(format, arguments);
    va_end(arguments);
    g_ptr_array_add(source->reading->warnings, locate(source, line, text));
}

void fmc_source_doubt(FmcSource *source, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = compose(format, arguments);
    va_end(arguments);
    g_ptr_array_add(source->reading->warnings, locate(source, line, text));
    g_ptr_array_add(source->reading->doubts, locate(source, line, text));
}

void fmc_source_drop_row(FmcSource *source, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = compose(format, arguments);
    va_end(arguments);
    if (source->options->skip_bad_rows)
        fmc_source_warn(source, line, "%s", text);
    else
        fmc_source_doubt(source, line, _("%s; if that is right, give --skip-bad-rows"), text);
}

void fmc_source_note(FmcSource *source, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(source->reading->notes, compose(format, arguments));
    va_end(arguments);
}

gboolean fmc_source_bad_row(FmcSource *source, GError **error, int line, const char *format, ...)
{
    if (++source->bad_rows > LISTED_BAD_ROWS && source->options->skip_bad_rows)
        return TRUE;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = compose(format, arguments);
    va_end(arguments);
    if (!source->options->skip_bad_rows)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, line,
                               _("%s. Mend it, or leave such rows out with --skip-bad-rows"),
                               cause);
    fmc_source_warn(source, line, _("%s, so the row is skipped"), cause);
    return TRUE;
}

void fmc_source_count_bad_rows(FmcSource *source)
{
    if (source->bad_rows > 1)
        fmc_source_warn(source, 0,
                        ngettext("%d bad row is skipped in all", "%d bad rows are skipped in all",
                                 source->bad_rows),
                        source->bad_rows);
}

void fmc_source_offer_work(FmcSource *source, const char *heading)
{
    FmcReading *reading = source->reading;
    if (reading->choices & FMC_CHOICE_WORK)
        return;
    reading->choices |= FMC_CHOICE_WORK;
    reading->layout.work_heading = g_strdup(heading);
    if (!source->options->work_column)
        fmc_source_warn(source, 0,
                        _("“%s” looks like work at each point, and is left out; name it with "
                          "--work-column to count it"),
                        heading);
}

static void add_new_lines(GPtrArray *lines, GPtrArray *more)
{
    for (guint i = 0; i < more->len; i++)
        if (!g_ptr_array_find_with_equal_func(lines, more->pdata[i], g_str_equal, NULL))
            g_ptr_array_add(lines, g_steal_pointer(&more->pdata[i]));
    g_ptr_array_set_size(more, 0);
}

void fmc_source_take_remarks(FmcSource *source, FmcReading *part)
{
    FmcReading *reading = source->reading;
    add_new_lines(reading->notes, part->notes);
    add_new_lines(reading->warnings, part->warnings);
    add_new_lines(reading->doubts, part->doubts);
    reading->choices |= part->choices;
    if (part->measure != FMC_MEASURE_AUTO)
        reading->measure = part->measure;
    if (part->work_unit != FMC_UNIT_NONE)
        reading->work_unit = part->work_unit;
    if (!reading->layout.work_heading)
        reading->layout.work_heading = g_steal_pointer(&part->layout.work_heading);
}

gboolean fmc_source_proceeds(const FmcSource *source, GError **error)
{
    return !g_cancellable_set_error_if_cancelled(source->cancellable, error);
}

gboolean fmc_source_check_unpacked(const FmcSource *source, gint64 bytes, GError **error)
{
    if (bytes <= FMC_MAX_FILE_BYTES)
        return fmc_source_proceeds(source, error);
    return fmc_source_fail(source, error, FMC_ERROR_LIMIT, 0,
                           _("Unpacked, the file is larger than the limit of %d MiB"),
                           FMC_MAX_FILE_BYTES >> 20);
}

void fmc_source_set_format(FmcSource *source, const char *format, const char *label)
{
    source->reading->format = format;
    source->reading->format_label = label;
}

gboolean fmc_source_has_line(const FmcSource *source, const char *pattern)
{
    g_autofree char *anchored = g_strconcat("^(?!.*,)[ \\t]*+(", pattern, ")", NULL);
    g_autofree char *top =
        g_utf8_make_valid(source->text, (gssize)strnlen(source->text, TOP_BYTES));
    return g_regex_match_simple(anchored, top, G_REGEX_MULTILINE | G_REGEX_CASELESS, 0);
}

char *fmc_lines_next(FmcLines *lines)
{
    if (!lines->line)
        lines->line = g_string_new(NULL);
    while (*lines->rest) {
        const char *start = lines->rest + strspn(lines->rest, " \t");
        const char *end = strchrnul(start, '\n');
        lines->rest = *end ? end + 1 : end;
        lines->number++;
        if (end > start) {
            g_string_append_len(g_string_truncate(lines->line, 0), start, end - start);
            return g_strchomp(lines->line->str);
        }
    }
    return NULL;
}

void fmc_lines_clear(FmcLines *lines)
{
    if (lines->line)
        g_string_free(g_steal_pointer(&lines->line), TRUE);
}

char *fmc_next_word(char **rest, const char *separators)
{
    char *word = *rest + strspn(*rest, separators);
    char *end = word + strcspn(word, separators);
    *rest = *end ? end + 1 : end;
    *end = '\0';
    return *word ? word : NULL;
}
