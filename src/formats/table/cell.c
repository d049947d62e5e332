#include "formats/table/cell.h"

#include "model/points.h"

#include <math.h>
#include <string.h>

#define DIGITS "0123456789"
#define DEGREE '\1' /* stands for the degree sign in simplified text */

enum {
    LONGEST = 128,
};

static char simplify_character(gunichar c)
{
    static const struct {
        char plain;
        gunichar forms[5];
    } signs[] = {
        {DEGREE, {U'°', U'º', U'˚'}},
        {'\'', {U'′', U'’', U'‘', U'´', U'ʹ'}},
        {'"', {U'″', U'”', U'“', U'ʺ'}},
        {'-', {U'−', U'–', U'‒', U'‐', U'‑'}},
    };
    if (c < 0x80)
        return c == '\t' ? ' ' : (char)c;
    for (gsize i = 0; i < G_N_ELEMENTS(signs); i++)
        for (gsize j = 0; j < G_N_ELEMENTS(signs[i].forms); j++)
            if (c == signs[i].forms[j])
                return signs[i].plain;
    if (c >= 0xFF01 && c <= 0xFF5E) /* full-width forms */
        return (char)(c - 0xFF01 + '!');
    return g_unichar_isspace(c) ? ' ' : '\0';
}

/* Spells typographic signs in ASCII. FALSE if the text cannot be numeric. */
static gboolean simplify(const char *text, char plain[LONGEST])
{
    int length = 0;
    for (; *text; text = g_utf8_next_char(text)) {
        char c = simplify_character(g_utf8_get_char(text));
        if (c == '\0' || length == LONGEST - 1)
            return FALSE;
        plain[length++] = c;
    }
    plain[length] = '\0';
    g_strstrip(plain);
    return TRUE;
}

/* Most cells are short plain decimals. Up to 15 digits, one division gives the nearest double. */
static gboolean read_short_number(const char *text, char decimal, double *value)
{
    const char *c = text + (*text == '-');
    double whole = 0;
    double scale = 1;
    int digits = 0;
    for (; g_ascii_isdigit(*c) && digits < 15; c++, digits++)
        whole = 10 * whole + (*c - '0');
    if (*c == (decimal ? decimal : '.')) {
        for (c++; g_ascii_isdigit(*c) && digits < 15; c++, digits++) {
            whole = 10 * whole + (*c - '0');
            scale *= 10;
        }
    }
    *value = (*text == '-' ? -whole : whole) / scale;
    return digits > 0 && *c == '\0';
}

char fmc_cell_decimal_mark(const char *text, gboolean *doubtful)
{
    *doubtful = FALSE;
    const char *first = strpbrk(text, ".,");
    if (!first)
        return 0;
    const char *last = first;
    for (const char *c = first; *c; c++)
        if (*c == '.' || *c == ',')
            last = c;
    if (last != first && *last == *first)
        return *last == '.' ? ',' : '.';

    const char *start = text;
    while (start < first && !g_ascii_isdigit(*start))
        start++;
    gsize before = strspn(start, DIGITS);
    *doubtful = start + before == last && before >= 1 && before <= 3 && *start != '0' &&
                strspn(last + 1, DIGITS) == 3 && last[4] == '\0';
    return *last;
}

static gboolean read_number(const char *plain, char decimal, double *value)
{
    gboolean doubtful = FALSE;
    if (!decimal)
        decimal = fmc_cell_decimal_mark(plain, &doubtful);
    char bare[LONGEST];
    char *out = bare;
    const char *in = plain;
    if (*in == '-' || *in == '+')
        *out++ = *in++;

    gsize leading = strspn(in, DIGITS);
    gboolean may_group = leading >= 1 && leading <= 3 && *in != '0';
    for (; g_ascii_isdigit(*in); in++) {
        *out++ = *in;
        if (may_group && in[1] && in[1] != decimal && strchr(".,' ", in[1]) &&
            strspn(in + 2, DIGITS) == 3)
            in++;
    }
    if (*in && *in == decimal) {
        *out++ = '.';
        in++;
    }
    if (in[strspn(in, DIGITS "eE+-")] != '\0')
        return FALSE;
    g_strlcpy(out, in, bare + LONGEST - out);

    char *end = NULL;
    *value = g_ascii_strtod(bare, &end);
    return end != bare && *end == '\0' && fabs(*value) <= FMC_MAX_COORDINATE;
}

gboolean fmc_cell_number(const char *text, char decimal, double *value)
{
    char plain[LONGEST];
    return read_short_number(text, decimal, value) ||
           (simplify(text, plain) && read_number(plain, decimal, value));
}

gboolean fmc_cell_integer(const char *text, int low, int high, int *value)
{
    double number = 0;
    if (!fmc_cell_number(text, '.', &number) || number != floor(number) || number < low ||
        number > high)
        return FALSE;
    *value = (int)number;
    return TRUE;
}

/* Cuts a hemisphere letter off either end, and returns it in capitals, or 0. */
static char take_hemisphere(char *plain)
{
    gsize length = strlen(plain);
    if (length < 2)
        return 0;
    char *letter = g_ascii_isalpha(plain[0]) ? plain : plain + length - 1;
    char hemisphere = g_ascii_toupper(*letter);
    if ((!strchr("NSEW", hemisphere) && *letter != 'O') || (*letter == 's' && strchr(plain, 'm')))
        return 0;
    *letter = ' ';
    g_strstrip(plain);
    return hemisphere;
}

/* Degrees, then perhaps minutes, then perhaps seconds; only the last may have a fraction. */
static gboolean read_sexagesimal(const char *in, double *degrees)
{
    static const char *const signs[] = {"\1d: ", "'m: ", "\"'s "};
    static const double per_degree[] = {1, 60, 3600};
    *degrees = 0;
    for (int part = 0; part < 3; part++) {
        char digits[LONGEST];
        gsize length = strspn(in, DIGITS ".,");
        g_strlcpy(digits, in, length + 1);
        double value = 0;
        g_strdelimit(digits, ",", '.');
        if (!(read_short_number(digits, '.', &value) || read_number(digits, '.', &value)) ||
            (part > 0 && value > 60))
            return FALSE;
        *degrees += value / per_degree[part];
        in += length + strspn(in + length, signs[part]);
        if (*in == '\0')
            return TRUE;
        if (strchr(digits, '.'))
            return FALSE;
    }
    return FALSE;
}

static gboolean read_angle(const char *text, FmcCoordinate *coordinate)
{
    char plain[LONGEST];
    g_strlcpy(plain, text, LONGEST);
    char hemisphere = take_hemisphere(plain);
    gboolean negative = plain[0] == '-';
    gboolean south_or_west = hemisphere == 'S' || hemisphere == 'W';
    if (negative && hemisphere && !south_or_west)
        return FALSE;
    if (!read_sexagesimal(plain + (negative || plain[0] == '+'), &coordinate->value))
        return FALSE;
    if (negative || south_or_west)
        coordinate->value = -coordinate->value;
    coordinate->hemisphere = hemisphere;
    if (hemisphere)
        coordinate->axis = strchr("NS", hemisphere) ? 'y' : 'x';
    /* “12.5O” may be a slip for 12.50. */
    gboolean sure =
        strchr(text, DEGREE) || (hemisphere && strpbrk(text, hemisphere == 'O' ? ": " : ".,: "));
    coordinate->notation = sure ? FMC_NOTATION_ANGLE : FMC_NOTATION_MAYBE_ANGLE;
    /* A bare number that was not read as one has the wrong decimal mark. */
    return text[strspn(text, DIGITS ".,+-")] != '\0';
}

static gboolean read_coordinate(const char *plain, char decimal, FmcCoordinate *coordinate)
{
    *coordinate = (FmcCoordinate){0};
    return read_number(plain, decimal, &coordinate->value) || read_angle(plain, coordinate);
}

gboolean fmc_cell_coordinate(const char *text, char decimal, FmcCoordinate *coordinate)
{
    char plain[LONGEST];
    *coordinate = (FmcCoordinate){0};
    return read_short_number(text, decimal, &coordinate->value) ||
           (simplify(text, plain) && read_coordinate(plain, decimal, coordinate));
}

gboolean fmc_cell_is_wkt(const char *text)
{
    if (g_str_has_prefix(text, "SRID=") && strchr(text, ';'))
        text = strchr(text, ';') + 1;
    return g_ascii_strncasecmp(text, "POINT", 5) == 0 && text[5 + strspn(text + 5, " ZM")] == '(';
}

static gboolean read_halves(const char *plain, const char *cut, char decimal, FmcCoordinate pair[2])
{
    char halves[2][LONGEST];
    g_strlcpy(halves[0], plain, cut - plain + 1);
    g_strlcpy(halves[1], cut + 1, LONGEST);
    for (int i = 0; i < 2; i++)
        if (!read_coordinate(g_strstrip(halves[i]), decimal, &pair[i]) ||
            pair[i].notation == FMC_NOTATION_MAYBE_ANGLE)
            return FALSE;
    return TRUE;
}

static gboolean read_wkt(char *plain, FmcCoordinate pair[2])
{
    char *rest = strchr(plain, '(') + 1;
    for (int i = 0; i < 2; i++) {
        const char *word = strtok_r(i == 0 ? rest : NULL, " )", &rest);
        pair[i] = (FmcCoordinate){0};
        if (!word || !read_number(word, '.', &pair[i].value))
            return FALSE;
    }
    return TRUE;
}

gboolean fmc_cell_pair(const char *text, char decimal, FmcCoordinate pair[2])
{
    static const char *const cuts[] = {";", "/ ", ", ", " ", ","};
    char plain[LONGEST];
    if (!strpbrk(text, DIGITS) || !simplify(text, plain))
        return FALSE;
    if (fmc_cell_is_wkt(plain))
        return read_wkt(plain, pair);
    g_strstrip(g_strdelimit(plain, "()[]{}", ' '));
    for (gsize i = 0; i < G_N_ELEMENTS(cuts); i++) {
        /* Where a bare comma parts the two, a second one leaves open which does. */
        if (g_str_equal(cuts[i], ",") && strchr(plain, ',') != strrchr(plain, ','))
            break;
        for (const char *cut = strstr(plain, cuts[i]); cut; cut = strstr(cut + 1, cuts[i]))
            if (read_halves(plain, cut, decimal, pair))
                return TRUE;
    }
    return FALSE;
}

FmcCellType fmc_cell_type(const char *text)
{
    FmcCoordinate pair[2];
    if (*text == '\0')
        return FMC_CELL_EMPTY;
    if (fmc_cell_coordinate(text, 0, pair) && pair->notation != FMC_NOTATION_MAYBE_ANGLE)
        return FMC_CELL_COORDINATE;
    return fmc_cell_pair(text, 0, pair) ? FMC_CELL_PAIR : FMC_CELL_TEXT;
}
