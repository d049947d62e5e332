#include "formats/text/encoding.h"

#include <string.h>
#include <uchardet.h>

enum {
    SAMPLE_BYTES = 16384,
};

const char *fmc_encoding_marked(const char *data, gsize size)
{
    static const struct {
        const char *mark;
        gsize size;
        const char *encoding;
    } marks[] = {
        {"\xEF\xBB\xBF", 3, "UTF-8"},    {"\xFF\xFE\0\0", 4, "UTF-32LE"},
        {"\0\0\xFE\xFF", 4, "UTF-32BE"}, {"\xFF\xFE", 2, "UTF-16LE"},
        {"\xFE\xFF", 2, "UTF-16BE"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
        if (size >= marks[i].size && memcmp(data, marks[i].mark, marks[i].size) == 0)
            return marks[i].encoding;

    /* In UTF-16, every digit and separator has a zero on the same side. */
    gsize sample = MIN(size, SAMPLE_BYTES);
    gsize zeros[2] = {0, 0};
    for (gsize i = 0; i < sample; i++)
        zeros[i % 2] += data[i] == '\0';
    if (zeros[1] > sample / 8 + 1 && zeros[0] <= zeros[1] / 16)
        return "UTF-16LE";
    if (zeros[0] > sample / 8 + 1 && zeros[1] <= zeros[0] / 16)
        return "UTF-16BE";
    return NULL;
}

char *fmc_encoding_declared(const char *data, gsize size)
{
    g_autofree char *start = g_strndup(data, MIN(size, 200));
    g_autofree char *text = g_utf8_make_valid(start, -1);
    g_autoptr(GRegex) declaration =
        g_regex_new("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([-\\w]+)", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(declaration, text, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

/* Numbers would drown the few letters that tell code pages apart: keep the words that have any. */
static GString *sample_words(const char *data, gsize size)
{
    GString *words = g_string_new(NULL);
    for (gsize start = 0, end = 0; start < size && words->len < SAMPLE_BYTES; start = end + 1) {
        gboolean foreign = FALSE;
        for (end = start; end < size && (guchar)data[end] >= '@'; end++)
            foreign |= (guchar)data[end] >= 0x80;
        if (foreign) {
            g_string_append_len(words, data + start, (gssize)MIN(end - start, SAMPLE_BYTES));
            g_string_append_c(words, ' ');
        }
    }
    return words;
}

/* Japanese words mix three scripts. */
static GUnicodeScript writing_of(gunichar c)
{
    GUnicodeScript script = g_unichar_get_script(c);
    gboolean kana = script == G_UNICODE_SCRIPT_HIRAGANA || script == G_UNICODE_SCRIPT_KATAKANA;
    return kana ? G_UNICODE_SCRIPT_HAN : script;
}

/* Counts what real words seldom have: symbols, a capital after a small letter, a change of
 * script, and a run of accented Latin letters. */
static int count_oddities(const GString *words, const char *encoding)
{
    g_autofree char *text =
        g_convert(words->str, (gssize)words->len, "UTF-8", encoding, NULL, NULL, NULL);
    if (!text)
        return G_MAXINT;
    int oddities = 0;
    int accented = 0;
    gunichar before = ' ';
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        GUnicodeScript script = g_unichar_get_script(c);
        accented = c >= 0x80 && script == G_UNICODE_SCRIPT_LATIN ? accented + 1 : 0;
        oddities += accented > 2 || (c >= 0xFF61 && c <= 0xFF9F); /* or half-width katakana */
        if (!g_unichar_isalpha(c))
            oddities += c >= 0x80 && !g_utf8_strchr("°’‘“”«»–—№\u00a0", -1, c);
        else if (g_unichar_isalpha(before))
            oddities += (g_unichar_isupper(c) && g_unichar_islower(before)) +
                        (writing_of(c) != writing_of(before));
        before = c;
    }
    return oddities;
}

/* The detector names standards, but files come from Windows, whose code pages extend them. */
static char *detect(const GString *words)
{
    static const char *const wider[][2] = {
        {"ISO-8859-1", "WINDOWS-1252"},
        {"ISO-8859-15", "WINDOWS-1252"},
        {"ISO-8859-3", "WINDOWS-1252"},
        {"ISO-8859-9", "WINDOWS-1254"},
        {"MAC-CYRILLIC", "WINDOWS-1251"},
        {"KOI8-R", "KOI8-U"},
        {"SHIFT_JIS", "CP932"},
        {"EUC-KR", "CP949"},
        {"UHC", "CP949"},
        {"", "WINDOWS-1252"},
    };
    uchardet_t detector = uchardet_new();
    uchardet_handle_data(detector, words->str, words->len);
    uchardet_data_end(detector);
    const char *found = uchardet_get_charset(detector);
    for (gsize i = 0; i < G_N_ELEMENTS(wider); i++)
        if (g_str_equal(found, wider[i][0]))
            found = wider[i][1];
    char *encoding = g_strdup(found);
    uchardet_delete(detector);
    return encoding;
}

/* The detector's statistics need prose, and a list of names is little of that. So its answer must
 * also read at least as well as the common code pages. */
char *fmc_encoding_guess(const char *data, gsize size)
{
    static const char *const common[] = {
        "WINDOWS-1252", "WINDOWS-1251", "WINDOWS-1250", "WINDOWS-1253", "CP932",
        "CP949",        "GB18030",      "IBM850",       "MACINTOSH",
    };
    g_autoptr(GString) words = sample_words(data, size);
    g_autofree char *detected = detect(words);
    const char *best = detected;
    int fewest = count_oddities(words, detected);
    /* A word or two is no evidence for a rare code page. */
    if (words->len < 16 && fewest < G_MAXINT && !g_str_has_prefix(detected, "WINDOWS"))
        fewest++;
    for (gsize i = 0; i < G_N_ELEMENTS(common); i++) {
        int oddities = count_oddities(words, common[i]);
        if (oddities < fewest) {
            best = common[i];
            fewest = oddities;
        }
    }
    return g_strdup(best);
}
