#include "formats/read-options.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* A word of a flag, and what it stands for. Lists of them end with a NULL word. */
typedef struct {
    const char *word;
    int value;
} Word;

static const Word separators[] = {
    {"auto", 0},    {"comma", ','}, {"semicolon", ';'}, {"tab", '\t'},
    {"space", ' '}, {"bar", '|'},   {"\\t", '\t'},      {NULL},
};
static const Word decimals[] = {
    {"auto", 0}, {"point", '.'}, {"comma", ','}, {".", '.'}, {",", ','}, {NULL},
};
static const Word headers[] = {
    {"auto", FMC_HEADER_AUTO},
    {"yes", FMC_HEADER_YES},
    {"no", FMC_HEADER_NO},
    {NULL},
};
static const Word kinds[] = {
    {"auto", FMC_READ_AUTO},
    {"plane", FMC_READ_PLANE},
    {"geo", FMC_READ_GEO},
    {"matrix", FMC_READ_MATRIX},
    {NULL},
};
static const Word hidden_rows[] = {
    {"auto", FMC_HIDDEN_ROWS_AUTO},
    {"keep", FMC_HIDDEN_ROWS_KEEP},
    {"skip", FMC_HIDDEN_ROWS_SKIP},
    {NULL},
};

static const Word triangles[] = {
    {"auto", FMC_TRIANGLE_AUTO},
    {"lower", FMC_TRIANGLE_LOWER},
    {"upper", FMC_TRIANGLE_UPPER},
    {NULL},
};
static const Word diagonals[] = {
    {"auto", FMC_DIAGONAL_AUTO},
    {"yes", FMC_DIAGONAL_YES},
    {"no", FMC_DIAGONAL_NO},
    {NULL},
};
static const Word measures[] = {
    {"auto", FMC_MEASURE_AUTO},
    {"distance", FMC_MEASURE_DISTANCE},
    {"time", FMC_MEASURE_TIME},
    {NULL},
};
static const Word directions[] = {
    {"auto", FMC_DIRECTIONS_AUTO},
    {"keep", FMC_DIRECTIONS_KEEP},
    {"average", FMC_DIRECTIONS_AVERAGE},
    {NULL},
};
static const Word zeros[] = {
    {"auto", FMC_ZEROS_AUTO},
    {"real", FMC_ZEROS_REAL},
    {"missing", FMC_ZEROS_MISSING},
    {NULL},
};
static const Word huge[] = {
    {"auto", FMC_HUGE_AUTO},
    {"real", FMC_HUGE_REAL},
    {"missing", FMC_HUGE_MISSING},
    {NULL},
};
static const Word units[] = {
    {"auto", FMC_UNIT_NONE},
    {"km", FMC_UNIT_KM},
    {"metres", FMC_UNIT_METRES},
    {"miles", FMC_UNIT_MILES},
    {"minutes", FMC_UNIT_MINUTES},
    {"seconds", FMC_UNIT_SECONDS},
    {NULL},
};

typedef enum {
    TEXT,
    PATH,
    CHOICE, /* an enum */
    CHARACTER,
    SWITCH,
} Type;

typedef struct {
    const char *flag;
    Type type;
    gsize offset;
    const Word *words;
    const char *help, *argument;
} Option;

#define AT(member) offsetof(FmcReadOptions, member)

static const Option table[] = {
    {"encoding", TEXT, AT(encoding), NULL, N_("The file’s encoding, such as UTF-8 or WINDOWS-1251"),
     "NAME"},
    {"separator", CHARACTER, AT(separator), separators,
     N_("What separates cells: comma, semicolon, tab, space, bar, or a character"), "NAME"},
    {"decimal", CHARACTER, AT(decimal), decimals, N_("The decimal mark"), "point|comma"},
    {"header", CHOICE, AT(header), headers, N_("Whether the table has a row of headings"),
     "yes|no"},
    {"x-column", TEXT, AT(x_column), NULL, N_("The column of x or longitude, by heading or number"),
     "COLUMN"},
    {"y-column", TEXT, AT(y_column), NULL, N_("The column of y or latitude, by heading or number"),
     "COLUMN"},
    {"name-column", TEXT, AT(name_column), NULL,
     N_("The column or GeoJSON property of the names, or none"), "COLUMN"},
    {"name-language", TEXT, AT(language), NULL,
     N_("Prefer names in this language: uk picks a column name_uk"), "CODE"},
    {"kind", CHOICE, AT(kind), kinds, N_("Whether the numbers are x and y, degrees, or distances"),
     "plane|geo|matrix"},
    {"skip-bad-rows", SWITCH, AT(skip_bad_rows), NULL,
     N_("Leave out rows that hold no point, and say which"), NULL},
    {"sheet", TEXT, AT(sheet), NULL, N_("The sheet of a workbook, by name or number"), "SHEET"},
    {"hidden-rows", CHOICE, AT(hidden_rows), hidden_rows,
     N_("What to do with rows that a workbook hides or filters out"), "keep|skip"},
    {"work-column", TEXT, AT(work_column), NULL,
     N_("The column of the work at each point, by heading or number"), "COLUMN"},
    {"matrix", PATH, AT(matrix), NULL,
     N_("A file with the distances between the points, matched by name or else by order"), "FILE"},
    {"from-column", TEXT, AT(from_column), NULL,
     N_("In a list of pairs, the column of where each starts, by heading or number"), "COLUMN"},
    {"to-column", TEXT, AT(to_column), NULL,
     N_("In a list of pairs, the column of where each ends"), "COLUMN"},
    {"distance-column", TEXT, AT(distance_column), NULL,
     N_("In a list of pairs, the column of the distance or time"), "COLUMN"},
    {"triangle", CHOICE, AT(triangle), triangles,
     N_("Which half of a table of distances the numbers fill, row by row"), "lower|upper"},
    {"diagonal", CHOICE, AT(diagonal), diagonals, N_("Whether that triangle includes its diagonal"),
     "yes|no"},
    {"measure", CHOICE, AT(measure), measures,
     N_("What to measure tours by, where both are offered"), "distance|time"},
    {"directions", CHOICE, AT(directions), directions,
     N_("What to do with distances that differ by direction"), "keep|average"},
    {"zeros", CHOICE, AT(zeros), zeros,
     N_("Whether a 0 in a table of distances is a distance or a missing road"), "real|missing"},
    {"huge", CHOICE, AT(huge), huge,
     N_("The same for a number such as 9999 or 1e9, far above all the others"), "real|missing"},
    {"unit", CHOICE, AT(unit), units,
     N_("The unit of a table of distances: km, metres, miles, minutes or seconds"), "UNIT"},
};

#define MEMBER(type, options, option) G_STRUCT_MEMBER(type, options, (option)->offset)

static const Option *find_option(const char *flag)
{
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++)
        if (g_str_equal(table[i].flag, flag))
            return &table[i];
    g_assert_not_reached();
}

static gboolean is_string(const Option *option)
{
    return option->type == TEXT || option->type == PATH;
}

static const char *word_for(const Word *words, int value)
{
    while (words->word && words->value != value)
        words++;
    return words->word;
}

const char *fmc_separator_name(char separator)
{
    return separator ? word_for(separators, separator) : NULL;
}

void fmc_read_options_copy(FmcReadOptions *copy, const FmcReadOptions *options)
{
    *copy = *options;
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++)
        if (is_string(&table[i]))
            MEMBER(char *, copy, &table[i]) = g_strdup(MEMBER(char *, options, &table[i]));
}

void fmc_read_options_clear(FmcReadOptions *options)
{
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++)
        if (is_string(&table[i]))
            g_free(MEMBER(char *, options, &table[i]));
    *options = (FmcReadOptions){0};
}

static gboolean parse_word(const Word *words, const char *flag, const char *text, int *value,
                           GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    for (; words->word; words++) {
        if (g_str_equal(words->word, text)) {
            *value = words->value;
            return TRUE;
        }
        if (g_ascii_isalpha(*words->word))
            g_string_append_printf(known, "%s%s", known->len > 0 ? ", " : "", words->word);
    }
    g_autofree char *typed = g_strconcat("--", flag, NULL);
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("%s must be one of %s, not “%s”"), typed, known->str, text);
    return FALSE;
}

gboolean fmc_read_options_set(FmcReadOptions *options, const char *flag, const char *text,
                              GError **error)
{
    const Option *option = find_option(flag);
    if (is_string(option)) {
        g_free(MEMBER(char *, options, option));
        MEMBER(char *, options, option) = g_strdup(text);
        return TRUE;
    }
    int value = text ? (guchar)*text : 0;
    gboolean is_itself = option->words == separators && text && strlen(text) == 1 && value != '"' &&
                         (g_ascii_ispunct(value) || value == ' ' || value == '\t');
    if (option->type == SWITCH)
        value = text != NULL;
    else if (text && !is_itself && !parse_word(option->words, flag, text, &value, error))
        return FALSE;
    if (option->type == CHARACTER)
        MEMBER(char, options, option) = (char)value;
    else
        MEMBER(int, options, option) = value;
    return TRUE;
}

char *fmc_read_options_dup(const FmcReadOptions *options, const char *flag)
{
    const Option *option = find_option(flag);
    if (is_string(option))
        return g_strdup(MEMBER(char *, options, option));
    int value =
        option->type == CHARACTER ? MEMBER(guchar, options, option) : MEMBER(int, options, option);
    if (value == 0 || option->type == SWITCH)
        return value ? g_strdup("") : NULL;
    const char *word = word_for(option->words, value);
    return word ? g_strdup(word) : g_strdup_printf("%c", value);
}

static gboolean parse_flag(const char *typed, const char *text, gpointer options, GError **error)
{
    return fmc_read_options_set(options, typed + strlen("--"), text, error);
}

GOptionGroup *fmc_read_options_group(FmcReadOptions *options)
{
    static const GOptionArg arguments[] = {[TEXT] = G_OPTION_ARG_STRING,
                                           [PATH] = G_OPTION_ARG_FILENAME,
                                           [CHOICE] = G_OPTION_ARG_CALLBACK,
                                           [CHARACTER] = G_OPTION_ARG_CALLBACK,
                                           [SWITCH] = G_OPTION_ARG_NONE};
    GOptionEntry entries[G_N_ELEMENTS(table) + 1] = {G_OPTION_ENTRY_NULL};
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++) {
        const Option *option = &table[i];
        entries[i] = (GOptionEntry){option->flag,
                                    0,
                                    0,
                                    arguments[option->type],
                                    option->words ? (gpointer)parse_flag
                                                  : G_STRUCT_MEMBER_P(options, option->offset),
                                    option->help,
                                    option->argument};
    }
    GOptionGroup *group = g_option_group_new(
        "input", N_("Reading a file:"), N_("Show the options for reading a file"), options, NULL);
    g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
    g_option_group_add_entries(group, entries);
    return group;
}

GStrv fmc_read_options_to_flags(const FmcReadOptions *options)
{
    GPtrArray *words = g_ptr_array_new();
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++) {
        g_autofree char *value = fmc_read_options_dup(options, table[i].flag);
        if (value && (*value || table[i].type == SWITCH))
            g_ptr_array_add(words,
                            g_strconcat("--", table[i].flag, *value ? "=" : "", value, NULL));
    }
    g_ptr_array_add(words, NULL);
    return (GStrv)g_ptr_array_free(words, FALSE);
}
