#include "formats/workbook/xlsx-format.h"

#include <string.h>

/* In a mask. XML cannot hold these codes, so no literal text has them. */
#define DIGIT "\1"
#define OPTIONAL_DIGIT "\2"
#define POINT "\3"

enum {
    LONGEST_PATTERN = 255, /* Excel's own limit */
    MOST_DECIMALS = 30,
};

typedef struct {
    FmcXlsxFormat format;
    GString *mask;
    GString *units;      /* of date and time, one letter each: “ymd”, “hms” */
    gboolean is_elapsed; /* a unit is in brackets, as in “[mm]” */
    gboolean has_digits, is_unsupported;
} Parser;

/* “[h]” is a unit and “[$€-407]” a currency. Colours and conditions show nothing. */
static void read_brackets(Parser *parser, const char *start, const char *end)
{
    if (end > start && start + strspn(start, "hHmMsS") == end)
        parser->is_elapsed = TRUE;
    else if (*start == '$')
        g_string_append_len(parser->mask, start + 1, (gssize)strcspn(start + 1, "-]"));
    else if (strchr("<>=", *start))
        parser->is_unsupported = TRUE;
}

static void read_sign(Parser *parser, const char *at)
{
    char letter = g_ascii_tolower(*at);
    GString *units = parser->units;
    if (strchr("0#?", *at)) {
        parser->has_digits = TRUE;
        g_string_append(parser->mask, *at == '0' ? DIGIT : OPTIONAL_DIGIT);
    } else if (strchr("ymdhs", letter) && !parser->has_digits) {
        if (units->len == 0 || units->str[units->len - 1] != letter)
            g_string_append_c(units, letter);
    } else if (*at == '.' && !strchr(parser->mask->str, *POINT)) {
        g_string_append(parser->mask, POINT);
    } else if (*at == ',' && parser->has_digits) {
        /* Elsewhere than between digits, a comma divides by a thousand. */
        parser->format.groups_thousands = TRUE;
        parser->is_unsupported |= !at[1] || !strchr("0#?", at[1]);
    } else {
        parser->format.is_percentage |= *at == '%';
        parser->is_unsupported |= *at == '/' || letter == 'e';
        g_string_append_c(parser->mask, *at);
    }
}

/* Returns what follows the token. */
static const char *read_token(Parser *parser, const char *at)
{
    if (*at == '"' || *at == '[') {
        const char *end = strchrnul(at + 1, *at == '"' ? '"' : ']');
        if (*at == '"')
            g_string_append_len(parser->mask, at + 1, end - at - 1);
        else
            read_brackets(parser, at + 1, end);
        return *end ? end + 1 : end;
    }
    if (strchr("\\_*", *at) && at[1]) {
        const char *end = g_utf8_next_char(at + 1);
        if (*at == '\\') /* the other two only pad */
            g_string_append_len(parser->mask, at + 1, end - at - 1);
        return end;
    }
    if (g_ascii_strncasecmp(at, "AM/PM", strlen("AM/PM")) == 0)
        return at + strlen("AM/PM");
    read_sign(parser, at);
    return at + 1;
}

/* An m is minutes beside hours or seconds, and else a month. Days before hours are elapsed too. */
static FmcShownAs find_kind(const Parser *parser)
{
    const char *units = parser->units->str;
    if (parser->is_elapsed || (strpbrk(units, "hs") && strstr("dhms", units)))
        return FMC_SHOWN_AS_TIME;
    return *units ? FMC_SHOWN_AS_DATE : FMC_SHOWN_AS_NUMBER;
}

FmcXlsxFormat fmc_xlsx_format_parse(const char *pattern)
{
    g_autoptr(GString) mask = g_string_new(NULL);
    g_autoptr(GString) units = g_string_new(NULL);
    Parser parser = {.mask = mask, .units = units};
    /* The sections after the first are for negative numbers, zero and text. */
    for (const char *at = pattern; *at && *at != ';';)
        at = read_token(&parser, at);
    parser.format.kind = find_kind(&parser);
    if (parser.format.kind == FMC_SHOWN_AS_NUMBER && parser.has_digits && !parser.is_unsupported &&
        mask->len <= LONGEST_PATTERN)
        parser.format.mask = g_strdup(mask->str);
    return parser.format;
}

const char *fmc_xlsx_format_built_in(int number)
{
    /* Those from 27 to 36 and from 50 on are East Asia's. */
    static const struct {
        int first, last;
        const char *pattern;
    } formats[] = {
        {1, 1, "0"},       {2, 2, "0.00"},    {3, 3, "#,##0"},   {4, 4, "#,##0.00"},
        {9, 9, "0%"},      {10, 10, "0.00%"}, {14, 17, "y-m-d"}, {18, 21, "h:mm"},
        {22, 22, "y-m-d"}, {27, 31, "y-m-d"}, {32, 35, "h:mm"},  {36, 36, "y-m-d"},
        {45, 47, "h:mm"},  {50, 58, "y-m-d"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++)
        if (number >= formats[i].first && number <= formats[i].last)
            return formats[i].pattern;
    return "General";
}

static gboolean is_place(char c)
{
    return c == *DIGIT || c == *OPTIONAL_DIGIT;
}

/* Fills the places from the right. The first place takes all digits that are left. */
static void show_whole_part(GString *text, const FmcXlsxFormat *format, int mask_length,
                            const char *digits, int count)
{
    const char *mask = format->mask;
    int first_place = (int)strcspn(mask, DIGIT OPTIONAL_DIGIT);
    for (int i = mask_length - 1, written = 0; i >= 0; i--) {
        if (!is_place(mask[i])) {
            g_string_prepend_c(text, mask[i]);
            continue;
        }
        int taken = i == first_place ? count : MIN(count, 1);
        for (int k = 0; k < MAX(taken, mask[i] == *DIGIT); k++, written++) {
            if (format->groups_thousands && written > 0 && written % 3 == 0)
                g_string_prepend_c(text, ',');
            g_string_prepend_c(text, count > 0 ? digits[--count] : '0');
        }
    }
}

static void show_fraction(GString *text, const char *mask, const char *digits)
{
    for (; *mask; mask++) {
        if (!is_place(*mask))
            g_string_append_c(text, *mask == *POINT ? '.' : *mask);
        else if (*mask == *DIGIT || digits[strspn(digits, "0")] != '\0')
            g_string_append_c(text, *digits);
        digits += is_place(*mask);
    }
}

char *fmc_xlsx_format_show(const FmcXlsxFormat *format, double value)
{
    if (!format->mask || !(value >= 0 && value < 1e15))
        return NULL;
    const char *fraction = strchrnul(format->mask, *POINT);
    int decimals = 0;
    for (const char *at = fraction; *at; at++)
        decimals += is_place(*at);
    if (decimals > MOST_DECIMALS ||
        format->mask + strcspn(format->mask, DIGIT OPTIONAL_DIGIT) > fraction)
        return NULL;

    char conversion[16];
    char digits[2 * MOST_DECIMALS];
    g_snprintf(conversion, sizeof conversion, "%%.%df", decimals);
    /* A sheet rounds halves up, and printf to even. */
    double nudge = decimals < 10 && value < 1e5 ? 1e-14 * value : 0;
    g_ascii_formatd(digits, sizeof digits, conversion,
                    (value + nudge) * (format->is_percentage ? 100 : 1));
    const char *whole = digits + (*digits == '0');
    int count = (int)strcspn(whole, ".");
    GString *text = g_string_new(NULL);
    show_whole_part(text, format, (int)(fraction - format->mask), whole, count);
    show_fraction(text, fraction, whole + count + (decimals > 0));
    return g_string_free(text, FALSE);
}
