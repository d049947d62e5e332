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
    copy->encoding = g_strdup(options->encoding);
    copy->x_column = g_strdup(options->x_column);
    copy->y_column = g_strdup(options->y_column);
    copy->name_column = g_strdup(options->name_column);
    copy->language = g_strdup(options->language);
    copy->sheet = g_strdup(options->sheet);
    copy->work_column = g_strdup(options->work_column);
    copy->matrix = g_strdup(options->matrix);
    copy->from_column = g_strdup(options->from_column);
    copy->to_column = g_strdup(options->to_column);
    copy->distance_column = g_strdup(options->distance_column);
}

void fmc_read_options_clear(FmcReadOptions *options)
{
    g_free(options->encoding);
    g_free(options->x_column);
    g_free(options->y_column);
    g_free(options->name_column);
    g_free(options->language);
    g_free(options->sheet);
    g_free(options->work_column);
    g_free(options->matrix);
    g_free(options->from_column);
    g_free(options->to_column);
    g_free(options->distance_column);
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
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("%s must be one of %s, not “%s”"), flag, known->str, text);
    return FALSE;
}

static gboolean parse_separator(const char *flag, const char *text, gpointer data, GError **error)
{
    int value = (guchar)*text;
    gboolean itself = strlen(text) == 1 && *text != '"' &&
                      (g_ascii_ispunct(*text) || *text == ' ' || *text == '\t');
    if (!itself && !parse_word(separators, flag, text, &value, error))
        return FALSE;
    ((FmcReadOptions *)data)->separator = (char)value;
    return TRUE;
}

static gboolean parse_decimal(const char *flag, const char *text, gpointer data, GError **error)
{
    int value = 0;
    if (!parse_word(decimals, flag, text, &value, error))
        return FALSE;
    ((FmcReadOptions *)data)->decimal = (char)value;
    return TRUE;
}

static gboolean parse_choice(const char *flag, const char *text, gpointer data, GError **error)
{
    FmcReadOptions *options = data;
    const struct {
        const char *name;
        const Word *words;
        int *value;
    } choices[] = {
        {"header", headers, (int *)&options->header},
        {"kind", kinds, (int *)&options->kind},
        {"hidden-rows", hidden_rows, (int *)&options->hidden_rows},
        {"triangle", triangles, (int *)&options->triangle},
        {"diagonal", diagonals, (int *)&options->diagonal},
        {"measure", measures, (int *)&options->measure},
        {"directions", directions, (int *)&options->directions},
        {"zeros", zeros, (int *)&options->zeros},
        {"huge", huge, (int *)&options->huge},
        {"unit", units, (int *)&options->unit},
    };
    gsize i = 0;
    while (i + 1 < G_N_ELEMENTS(choices) && !g_str_has_suffix(flag, choices[i].name))
        i++;
    return parse_word(choices[i].words, flag, text, choices[i].value, error);
}

GOptionGroup *fmc_read_options_group(FmcReadOptions *options)
{
    const GOptionEntry entries[] = {
        {"encoding", 0, 0, G_OPTION_ARG_STRING, &options->encoding,
         N_("The file’s encoding, such as UTF-8 or WINDOWS-1251"), "NAME"},
        {"separator", 0, 0, G_OPTION_ARG_CALLBACK, parse_separator,
         N_("What separates cells: comma, semicolon, tab, space, bar, or a character"), "NAME"},
        {"decimal", 0, 0, G_OPTION_ARG_CALLBACK, parse_decimal, N_("The decimal mark"),
         "point|comma"},
        {"header", 0, 0, G_OPTION_ARG_CALLBACK, parse_choice,
         N_("Whether the table has a row of headings"), "yes|no"},
        {"x-column", 0, 0, G_OPTION_ARG_STRING, &options->x_column,
         N_("The column of x or longitude, by heading or number"), "COLUMN"},
        {"y-column", 0, 0, G_OPTION_ARG_STRING, &options->y_column,
         N_("The column of y or latitude, by heading or number"), "COLUMN"},
        {"name-column", 0, 0, G_OPTION_ARG_STRING, &options->name_column,
         N_("The column or GeoJSON property of the names, or none"), "COLUMN"},
        {"name-language", 0, 0, G_OPTION_ARG_STRING, &options->language,
         N_("Prefer names in this language: uk picks a column name_uk"), "CODE"},
        {"kind", 0, 0, G_OPTION_ARG_CALLBACK, parse_choice,
         N_("Whether the numbers are x and y, degrees, or distances"), "plane|geo|matrix"},
        {"skip-bad-rows", 0, 0, G_OPTION_ARG_NONE, &options->skip_bad_rows,
         N_("Leave out rows that hold no point, and say which"), NULL},
        {"sheet", 0, 0, G_OPTION_ARG_STRING, &options->sheet,
         N_("The sheet of a workbook, by name or number"), "SHEET"},
        {"hidden-rows", 0, 0, G_OPTION_ARG_CALLBACK, parse_choice,
         N_("What to do with rows that a workbook hides or filters out"), "keep|skip"},
        {"work-column", 0, 0, G_OPTION_ARG_STRING, &options->work_column,
         N_("The column of the work at each point, by heading or number"), "COLUMN"},
        {"matrix", 0, 0, G_OPTION_ARG_FILENAME, &options->matrix,
         N_("A file with the distances between the points, matched by name or else by order"),
         "FILE"},
        {"from-column", 0, 0, G_OPTION_ARG_STRING, &options->from_column,
         N_("In a list of pairs, the column of where each starts, by heading or number"), "COLUMN"},
        {"to-column", 0, 0, G_OPTION_ARG_STRING, &options->to_column,
         N_("In a list of pairs, the column of where each ends"), "COLUMN"},
        {"distance-column", 0, 0, G_OPTION_ARG_STRING, &options->distance_column,
         N_("In a list of pairs, the column of the distance or time"), "COLUMN"},
        {"triangle", 0, 0, G_OPTION_ARG_CALLBACK, parse_choice,
         N_("Which half of a table of distances the numbers fill, row by row"), "lower|upper"},
        {"diagonal", 0, 0, G_OPTION_ARG_CALLBACK, parse_choice,
         N_("Whether that triangle includes its diagonal"), "yes|no"},
        {"measure", 0, 0, G_OPTION_ARG_CALLBACK, parse_choice,
         N_("What to measure tours by, where both are offered"), "distance|time"},
        {"directions", 0, 0, G_OPTION_ARG_CALLBACK, parse_choice,
         N_("What to do with distances that differ by direction"), "keep|average"},
        {"zeros", 0, 0, G_OPTION_ARG_CALLBACK, parse_choice,
         N_("Whether a 0 in a table of distances is a distance or a missing road"), "real|missing"},
        {"huge", 0, 0, G_OPTION_ARG_CALLBACK, parse_choice,
         N_("The same for a number such as 9999 or 1e9, far above all the others"), "real|missing"},
        {"unit", 0, 0, G_OPTION_ARG_CALLBACK, parse_choice,
         N_("The unit of a table of distances: km, metres, miles, minutes or seconds"), "UNIT"},
        G_OPTION_ENTRY_NULL,
    };
    GOptionGroup *group = g_option_group_new(
        "input", N_("Reading a file:"), N_("Show the options for reading a file"), options, NULL);
    g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
    g_option_group_add_entries(group, entries);
    return group;
}

GStrv fmc_read_options_to_flags(const FmcReadOptions *options)
{
    char character[] = {options->separator, '\0'};
    const char *separator = fmc_separator_name(options->separator);
    const char *const flags[][2] = {
        {"--encoding=", options->encoding},
        {"--separator=", separator ? separator : character},
        {"--decimal=", options->decimal ? word_for(decimals, options->decimal) : NULL},
        {"--header=", options->header ? word_for(headers, options->header) : NULL},
        {"--x-column=", options->x_column},
        {"--y-column=", options->y_column},
        {"--name-column=", options->name_column},
        {"--name-language=", options->language},
        {"--kind=", options->kind ? word_for(kinds, options->kind) : NULL},
        {"--sheet=", options->sheet},
        {"--hidden-rows=",
         options->hidden_rows ? word_for(hidden_rows, options->hidden_rows) : NULL},
        {"--work-column=", options->work_column},
        {"--matrix=", options->matrix},
        {"--from-column=", options->from_column},
        {"--to-column=", options->to_column},
        {"--distance-column=", options->distance_column},
        {"--triangle=", options->triangle ? word_for(triangles, options->triangle) : NULL},
        {"--diagonal=", options->diagonal ? word_for(diagonals, options->diagonal) : NULL},
        {"--measure=", options->measure ? word_for(measures, options->measure) : NULL},
        {"--directions=", options->directions ? word_for(directions, options->directions) : NULL},
        {"--zeros=", options->zeros ? word_for(zeros, options->zeros) : NULL},
        {"--huge=", options->huge ? word_for(huge, options->huge) : NULL},
        {"--unit=", options->unit ? word_for(units, options->unit) : NULL},
    };
    GPtrArray *words = g_ptr_array_new();
    for (gsize i = 0; i < G_N_ELEMENTS(flags); i++)
        if (flags[i][1] && *flags[i][1])
            g_ptr_array_add(words, g_strconcat(flags[i][0], flags[i][1], NULL));
    if (options->skip_bad_rows)
        g_ptr_array_add(words, g_strdup("--skip-bad-rows"));
    g_ptr_array_add(words, NULL);
    return (GStrv)g_ptr_array_free(words, FALSE);
}
