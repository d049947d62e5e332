#include "formats/json/json.h"

#include "base/number.h"
#include "formats/memory.h"
#include "formats/table/cell.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

enum {
    MAX_VALUES = 32 * 1000 * 1000,
};

typedef struct {
    FmcSource *source;
    char *at;
    int line;
    GArray *values;
    GError **error;
} Parser;

static gboolean expected(const Parser *parser, const char *what)
{
    if (*parser->at == '\0')
        return fmc_source_fail(parser->source, parser->error, FMC_ERROR_INPUT, parser->line,
                               _("The JSON ends too early; the file may have been cut short"));
    g_autofree char *found = g_strndup(parser->at, MIN(strcspn(parser->at, "\n"), 20));
    return fmc_source_fail(parser->source, parser->error, FMC_ERROR_INPUT, parser->line,
                           /* Translators: the first %s is a sign such as “:”, or "a value". */
                           _("This is not valid JSON: expected %s, but found “%s”"), what, found);
}

/* People who edit JSON leave comments in it. 0x1E parts the values of a text sequence. */
static char peek(Parser *parser)
{
    for (;; parser->at++) {
        if (parser->at[0] == '/' && parser->at[1] == '/')
            parser->at = strchrnul(parser->at, '\n');
        if (*parser->at == '\n')
            parser->line++;
        else if (*parser->at != ' ' && *parser->at != '\t' && *parser->at != '\x1E')
            return *parser->at;
    }
}

static gboolean accept(Parser *parser, char sign)
{
    gboolean found = peek(parser) == sign;
    parser->at += found;
    return found;
}

/* The code unit of “\uXXXX” at `at`, or −1. */
static int read_code_unit(const char *at)
{
    if (at[0] != '\\' || at[1] != 'u')
        return -1;
    int unit = 0;
    for (int i = 2; i < 6; i++) {
        if (!g_ascii_isxdigit(at[i]))
            return -1;
        unit = 16 * unit + g_ascii_xdigit_value(at[i]);
    }
    return unit;
}

static gboolean read_escape(Parser *parser, char **out)
{
    static const char signs[] = "\"\\/bfnrt";
    const char *sign = parser->at[1] ? strchr(signs, parser->at[1]) : NULL;
    if (sign) {
        *(*out)++ = "\"\\/\b\f\n\r\t"[sign - signs];
        parser->at += 2;
        return TRUE;
    }
    int c = read_code_unit(parser->at);
    if (c < 0)
        return expected(parser, "“\\\\”");
    parser->at += 6;
    int low = read_code_unit(parser->at);
    if (c >= 0xD800 && c < 0xDC00 && low >= 0xDC00 && low < 0xE000) {
        c = 0x10000 + ((c - 0xD800) << 10) + (low - 0xDC00);
        parser->at += 6;
    }
    if (c != 0)
        *out += g_unichar_to_utf8(g_unichar_validate(c) ? c : 0xFFFD, *out);
    return TRUE;
}

static gboolean read_string(Parser *parser, const char **string)
{
    if (!accept(parser, '"'))
        return expected(parser, "“\"”");
    char *out = parser->at;
    *string = out;
    while (*parser->at != '"') {
        if (*parser->at == '\0' || *parser->at == '\n')
            return expected(parser, "“\"”");
        if (*parser->at != '\\')
            *out++ = *parser->at++;
        else if (!read_escape(parser, &out))
            return FALSE;
    }
    parser->at++;
    *out = '\0';
    return TRUE;
}

static gboolean read_word(Parser *parser, FmcJson *value)
{
    /* Python writes the last three, though JSON has no such words. */
    static const struct {
        const char *word;
        FmcJsonType type;
        double number;
    } words[] = {
        {"true", FMC_JSON_BOOLEAN, 1}, {"false", FMC_JSON_BOOLEAN}, {"null", FMC_JSON_NULL},
        {"NaN", FMC_JSON_NULL},        {"Infinity", FMC_JSON_NULL}, {"-Infinity", FMC_JSON_NULL},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(words); i++) {
        if (strncmp(parser->at, words[i].word, strlen(words[i].word)) == 0) {
            value->type = words[i].type;
            value->number = words[i].number;
            parser->at += strlen(words[i].word);
            return TRUE;
        }
    }
    return expected(parser, _("a value"));
}

static gboolean read_number(Parser *parser, FmcJson *value)
{
    char *limit = parser->at + strspn(parser->at, "0123456789+-.eE");
    char after = *limit;
    char *end = limit;
    *limit = '\0';
    if (!fmc_cell_number(parser->at, '.', &value->number))
        value->number = g_ascii_strtod(parser->at, &end);
    *limit = after;
    value->type = FMC_JSON_NUMBER;
    parser->at = end;
    return TRUE;
}

static FmcJson *entry(const Parser *parser, guint index)
{
    return &g_array_index(parser->values, FmcJson, index);
}

static gboolean read_value(Parser *parser, const char *key, int depth);

/* The values up to `closing`, which is '\0' for those at the top. */
static gboolean read_content(Parser *parser, guint index, char closing, int depth)
{
    if (depth > FMC_MAX_NESTING)
        return fmc_source_fail(parser->source, parser->error, FMC_ERROR_LIMIT, parser->line,
                               _("The nesting is deeper than the limit of %d"), FMC_MAX_NESTING);
    guint last = 0;
    int count = 0;
    while (peek(parser) != closing) {
        const char *key = NULL;
        if (closing == '}' && !read_string(parser, &key))
            return FALSE;
        if (closing == '}' && !accept(parser, ':'))
            return expected(parser, "“:”");
        last = parser->values->len;
        count++;
        if (!read_value(parser, key, depth))
            return FALSE;
        if (!accept(parser, ',') && closing && peek(parser) != closing)
            return expected(parser, "“,”");
    }
    parser->at += closing != '\0';
    entry(parser, last)->last = TRUE;
    entry(parser, index)->count = count;
    entry(parser, index)->size = parser->values->len - index;
    return fmc_source_proceeds(parser->source, parser->error);
}

static gboolean read_value(Parser *parser, const char *key, int depth)
{
    guint index = parser->values->len;
    if (index == MAX_VALUES)
        return fmc_source_fail(parser->source, parser->error, FMC_ERROR_LIMIT, parser->line,
                               _("There are more values than the limit of %d"), MAX_VALUES);
    if (!fmc_memory_check_growth(index * sizeof(FmcJson), sizeof(FmcJson), parser->source->name,
                                 parser->error))
        return FALSE;
    char first = peek(parser);
    FmcJson blank = {key, .size = 1, .line = parser->line};
    g_array_append_val(parser->values, blank);
    FmcJson *value = entry(parser, index);
    if (first == '{' || first == '[') {
        value->type = first == '{' ? FMC_JSON_OBJECT : FMC_JSON_ARRAY;
        parser->at++;
        return read_content(parser, index, first == '{' ? '}' : ']', depth + 1);
    }
    if (first == '"') {
        value->type = FMC_JSON_STRING;
        return read_string(parser, &value->string);
    }
    return g_ascii_isdigit(parser->at[first == '-']) ? read_number(parser, value)
                                                     : read_word(parser, value);
}

GArray *fmc_json_parse(FmcSource *source, GError **error)
{
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(FmcJson));
    FmcJson top = {.type = FMC_JSON_ARRAY, .line = 1, .last = TRUE};
    g_array_append_val(values, top);
    Parser parser = {source, source->text, 1, values, error};
    if (!read_content(&parser, 0, '\0', 0))
        return NULL;
    if (entry(&parser, 0)->count == 1)
        g_array_remove_index(values, 0);
    return g_steal_pointer(&values);
}

const FmcJson *fmc_json_member(const FmcJson *object, const char *key)
{
    if (!fmc_json_is(object, FMC_JSON_OBJECT))
        return NULL;
    const FmcJson *member = fmc_json_first(object);
    while (member && !g_str_equal(member->key, key))
        member = fmc_json_next(member);
    return member;
}

const char *fmc_json_string(const FmcJson *value)
{
    return fmc_json_is(value, FMC_JSON_STRING) ? value->string : NULL;
}

double fmc_json_number(const FmcJson *value)
{
    return fmc_json_is(value, FMC_JSON_NUMBER) ? value->number : NAN;
}

gboolean fmc_json_is_true(const FmcJson *value)
{
    return fmc_json_is(value, FMC_JSON_BOOLEAN) && value->number != 0;
}

gboolean fmc_json_integer(const FmcJson *value, gint64 low, gint64 high, gint64 *integer)
{
    double number = fmc_json_number(value);
    if (!(number >= (double)low && number <= (double)high) || number != floor(number))
        return FALSE;
    *integer = (gint64)number;
    return TRUE;
}

const char *fmc_json_text(const FmcJson *value, char buffer[G_ASCII_DTOSTR_BUF_SIZE])
{
    return fmc_json_is(value, FMC_JSON_NUMBER) ? fmc_number_format(buffer, value->number)
                                               : fmc_json_string(value);
}

gboolean fmc_json_equal(const FmcJson *a, const FmcJson *b)
{
    if (!a || !b || a->size != b->size)
        return a == b;
    for (guint i = 0; i < a->size; i++)
        if (a[i].type != b[i].type ||
            (a[i].type == FMC_JSON_NUMBER && a[i].number != b[i].number) ||
            (a[i].type == FMC_JSON_STRING && !g_str_equal(a[i].string, b[i].string)))
            return FALSE;
    return TRUE;
}
