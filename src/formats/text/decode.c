/* From bytes as they were saved to the one form of text that the readers see. */
#include "formats/archive/gzip.h"
#include "formats/memory.h"
#include "formats/text/encoding.h"
#include "formats/text/source.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    PIECE_BYTES = 1 << 16,
};

static int line_at(const char *data, gsize offset)
{
    int line = 1;
    for (gsize i = 0; i < offset; i++)
        line += data[i] == '\n';
    return line;
}

static gboolean starts_with(const char *data, gsize size, const char *prefix)
{
    return size >= strlen(prefix) && memcmp(data, prefix, strlen(prefix)) == 0;
}

static gboolean check_is_text(FmcSource *source, const char *data, gsize size, GError **error)
{
    if (starts_with(data, size, "PK\3\4") || starts_with(data, size, "\x1F\x8B"))
        return fmc_source_fail(source, error, FMC_ERROR_LIMIT, 0,
                               _("This is an archive inside an archive; unpack the outer one"));
    if (starts_with(data, size, "\xD0\xCF\x11\xE0"))
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("This is an old .xls workbook, or one with a password; save it "
                                 "as .xlsx or CSV without one"));
    gsize sample = MIN(size, 4096);
    gsize controls = 0;
    for (gsize i = 0; i < sample; i++)
        controls += g_ascii_iscntrl(data[i]) && !g_ascii_isspace(data[i]) && data[i] != '\0';
    if (controls > 4 + sample / 32 || starts_with(data, size, "%PDF") ||
        starts_with(data, size, "\x89PNG"))
        return fmc_source_fail(
            source, error, FMC_ERROR_INPUT, 0,
            _("This is not a text file; points are read from CSV, workbooks, TSPLIB, JSON, "
              "GPX and KML"));
    return TRUE;
}

/* Counts the characters beyond ASCII that are good UTF-8, and the bytes that are not. */
static void survey_utf8(const char *data, gsize size, gsize *good, gsize *bad)
{
    *good = *bad = 0;
    for (gsize i = 0; i < size;) {
        if ((guchar)data[i] < 0x80) {
            i++;
        } else if (g_unichar_validate(g_utf8_get_char_validated(data + i, (gssize)(size - i)))) {
            i = g_utf8_next_char(data + i) - data;
            ++*good;
        } else {
            i++;
            ++*bad;
        }
    }
}

static char *choose_encoding(FmcSource *source, const char *data, gsize size)
{
    if (source->options->encoding)
        return g_strdup(source->options->encoding);
    const char *marked = fmc_encoding_marked(data, size);
    if (marked)
        return g_strdup(marked);
    gsize good = 0;
    gsize bad = 0;
    survey_utf8(data, size, &good, &bad);
    /* UTF-8 with a stray byte is reported as that: a code page would garble every other name. */
    if (bad == 0 || good >= 2 * bad)
        return g_strdup("UTF-8");
    char *encoding = fmc_encoding_declared(data, size);
    if (encoding)
        return encoding;
    encoding = fmc_encoding_guess(data, size);
    fmc_source_warn(source, 0,
                    _("The text is not UTF-8 and is read as %s; if names look wrong, give "
                      "--encoding"),
                    encoding);
    return encoding;
}

static gboolean convert_pieces(FmcSource *source, GIConv converter, const char *data, gsize size,
                               FmcBuffer *text, GError **error)
{
    g_autofree char *piece = g_malloc(PIECE_BYTES);
    char *rest = (char *)data;
    gsize left = size;
    for (gboolean is_last = FALSE; !is_last;) {
        /* A last call without input gives up a letter that was waiting for its accent. */
        is_last = left == 0;
        char *end = piece;
        gsize room = PIECE_BYTES;
        if (g_iconv(converter, is_last ? NULL : &rest, &left, &end, &room) == (gsize)-1 &&
            errno != E2BIG)
            return fmc_source_fail(source, error, FMC_ERROR_AMBIGUOUS, line_at(data, size - left),
                                   _("The text is not valid %s here; mend it, or name its encoding "
                                     "with --encoding"),
                                   source->reading->layout.encoding);
        if (text->size + (end - piece) > FMC_MAX_FILE_BYTES)
            return fmc_source_fail(source, error, FMC_ERROR_LIMIT, 0,
                                   _("As UTF-8, the text is larger than the limit of %d MiB"),
                                   FMC_MAX_FILE_BYTES >> 20);
        if (!fmc_buffer_append(text, piece, end - piece, source->name, error) ||
            !fmc_source_proceeds(source, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean convert(FmcSource *source, const char *data, gsize size, FmcBuffer *text,
                        GError **error)
{
    const char *encoding = source->reading->layout.encoding;
    GIConv converter = g_iconv_open("UTF-8", encoding);
    if ((gintptr)converter == -1)
        return fmc_source_fail(source, error, FMC_ERROR_AMBIGUOUS, 0,
                               _("The encoding “%s” is not known; give another with --encoding"),
                               encoding);
    gboolean converted = convert_pieces(source, converter, data, size, text, error);
    g_iconv_close(converter);
    return converted;
}

/* Makes line ends and no-break spaces plain, and drops byte-order marks, padding and Markdown's
 * code fences. */
static void tidy(char *text, gsize length)
{
    char *out = text;
    for (const char *in = text, *end = text + length; in < end; in++) {
        if (*in == '\r') {
            in += in[1] == '\r' && in[2] == '\n'; /* a line end that was converted twice */
            in += in[1] == '\n';
            *out++ = '\n';
        } else if (*in == '\xEF' && in[1] == '\xBB' && in[2] == '\xBF') {
            in += 2;
        } else if (*in == '`' && (out == text || out[-1] == '\n') && in[1] == '`' && in[2] == '`') {
            in += strcspn(in, "\r\n") - 1;
        } else if (*in == '\f' || *in == '\v' || (*in == '\xC2' && in[1] == '\xA0')) {
            in += *in == '\xC2';
            *out++ = ' ';
        } else if (*in != '\0' && *in != '\x1A') {
            *out++ = *in;
        }
    }
    *out = '\0';
}

/* About the most that a reader takes beside the text: a copy cut into cells, their index, and
 * several copies of any one cell, to fold it or to quote it. */
static gsize working_memory(const char *text)
{
    const gsize largest_index = 256 << 20;
    const gsize copies_of_a_cell = 12;
    gsize longest = 0;
    const char *at = text;
    while (*at) {
        gsize length = strcspn(at, ",\n>");
        longest = MAX(longest, length);
        at += length + (at[length] != '\0');
    }
    gsize capacity = fmc_memory_capacity(at - text);
    return capacity + MIN(2 * capacity, largest_index) + copies_of_a_cell * longest;
}

static gboolean decode(FmcSource *source, GBytes *bytes, FmcBuffer *text, GError **error)
{
    g_autoptr(GBytes) plain = fmc_gzip_unpack(source, bytes, error);
    if (!plain)
        return FALSE;
    gsize size = g_bytes_get_size(plain);
    const char *data = size > 0 ? g_bytes_get_data(plain, NULL) : "";
    if (!fmc_encoding_marked(data, size) && !source->options->encoding &&
        !check_is_text(source, data, size, error))
        return FALSE;

    source->reading->layout.encoding = choose_encoding(source, data, size);
    fmc_source_note(source, _("Encoding: %s"), source->reading->layout.encoding);
    return convert(source, data, size, text, error);
}

gboolean fmc_source_decode(FmcSource *source, GBytes *bytes, GError **error)
{
    g_auto(FmcBuffer) text = {0};
    if (!decode(source, bytes, &text, error))
        return FALSE;
    gsize length = text.size;
    source->text = fmc_buffer_steal_text(&text);
    tidy(source->text, length);
    /* iconv lets through code points past Unicode's last. */
    const char *invalid = NULL;
    if (!g_utf8_validate(source->text, -1, &invalid))
        return fmc_source_fail(source, error, FMC_ERROR_INPUT,
                               line_at(source->text, invalid - source->text),
                               _("There is a character here that is not Unicode"));
    if (source->text[strspn(source->text, " \t\n")] == '\0')
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0, _("The file is empty"));
    return fmc_memory_check(working_memory(source->text), source->name, error);
}
