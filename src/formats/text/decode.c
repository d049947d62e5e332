/* From bytes as they were saved to the one form of text that the readers see. */
#include "formats/archive/gzip.h"
#include "formats/text/encoding.h"
#include "formats/text/source.h"

#include <glib/gi18n-lib.h>
#include <string.h>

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

static char *convert(FmcSource *source, const char *data, gsize size, gsize *length, GError **error)
{
    const char *encoding = source->reading->layout.encoding;
    g_autoptr(GError) failure = NULL;
    gsize read = 0;
    g_autofree char *text =
        g_convert(data, (gssize)size, "UTF-8", encoding, &read, length, &failure);
    if (g_error_matches(failure, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION)) {
        fmc_source_fail(source, error, FMC_ERROR_AMBIGUOUS, 0,
                        _("The encoding “%s” is not known; give another with --encoding"),
                        encoding);
        return NULL;
    }
    if (!text || read < size) {
        fmc_source_fail(source, error, FMC_ERROR_AMBIGUOUS, line_at(data, MIN(read, size)),
                        _("The text is not valid %s here; mend it, or name its encoding with "
                          "--encoding"),
                        encoding);
        return NULL;
    }
    return g_steal_pointer(&text);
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

gboolean fmc_source_decode(FmcSource *source, GBytes *bytes, GError **error)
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
    gsize length = 0;
    source->text = convert(source, data, size, &length, error);
    if (!source->text)
        return FALSE;
    tidy(source->text, length);
    /* iconv lets through code points past Unicode's last. */
    const char *invalid = NULL;
    if (!g_utf8_validate(source->text, -1, &invalid))
        return fmc_source_fail(source, error, FMC_ERROR_INPUT,
                               line_at(source->text, invalid - source->text),
                               _("There is a character here that is not Unicode"));
    if (source->text[strspn(source->text, " \t\n")] == '\0')
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0, _("The file is empty"));
    return TRUE;
}
