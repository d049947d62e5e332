/* Finds the separator by trying each on the top of the text. */
#include "formats/table/grid.h"

#include <string.h>

/* Excel's first line “sep=;”. */
static char announced_separator(const char *text)
{
    text += *text == '"';
    if (g_ascii_strncasecmp(text, "sep=", 4) != 0)
        return 0;
    return g_ascii_ispunct(text[4]) || text[4] == '\t' ? text[4] : 0;
}

static int score_row(const FmcGrid *grid, int row)
{
    int counts[FMC_CELL_TYPE_COUNT] = {0};
    for (int column = 0; column < MIN(fmc_grid_row(grid, row)->count, FMC_SAMPLE_CELLS); column++) {
        const char *cell = fmc_grid_cell(grid, row, column);
        FmcCellType type = fmc_cell_type(cell);
        /* A word that holds another separator shows that white space is not the one. */
        if (grid->separator == ' ' && type == FMC_CELL_TEXT && strpbrk(cell, ",;"))
            return 0;
        counts[type]++;
    }
    return counts[FMC_CELL_COORDINATE] >= 2 ? 4 : counts[FMC_CELL_PAIR] > 0;
}

static int score(const FmcGrid *grid)
{
    int share = 0;
    int span = fmc_grid_usual_span(grid, &share);
    int total = 0;
    for (int row = 0; row < fmc_grid_height(grid); row++) {
        const FmcRow *cells = fmc_grid_row(grid, row);
        if (cells->remark == FMC_REMARK_SURE)
            continue;
        int points = score_row(grid, row);
        total += points + (points > 0 && cells->span == span);
    }
    /* A header with the same separator settles it for “name;position” over “A;1.5, 2.5”. */
    if (span > 1 && grid->separator != ' ' && fmc_grid_row(grid, 0)->span == span &&
        fmc_grid_count_coordinates(grid, 0) == 0)
        total += 4 * share;
    return total;
}

static gboolean has_comma_and_space(const FmcGrid *grid, const char *text)
{
    return g_strstr_len(text, (gssize)grid->text->len, ", ") != NULL;
}

static char guess_separator(const char *text)
{
    /* The earlier wins a tie: “1,5;2,5” and “1,5 2,5” have decimal commas. */
    static const char candidates[] = "\t;| ,";
    char best = 0;
    int highest = 0;
    for (const char *separator = candidates; *separator; separator++) {
        g_autoptr(FmcGrid) sample = fmc_grid_split(text, *separator, FMC_SAMPLE_ROWS);
        int points = score(sample);
        gboolean wins_tie = *separator == ',' && best == ' ' && has_comma_and_space(sample, text);
        if (points > highest || (points == highest && wins_tie)) {
            best = *separator;
            highest = points;
        }
    }
    if (best)
        return best;
    /* No row holds a point. The errors that follow still read best with the right separator. */
    const char *first = strpbrk(text, "\t;|,");
    return first ? *first : ' ';
}

/* Python's brackets would be taken for those of a row. */
static char *respell_infinity(const char *text)
{
    g_autoptr(GRegex) pattern =
        g_regex_new("float\\(['\"]inf['\"]\\)", G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
    return g_regex_replace_literal(pattern, text, -1, 0, "inf", 0, NULL);
}

FmcGrid *fmc_grid_split_source(const FmcSource *source)
{
    char announced = announced_separator(source->text);
    const char *text = announced ? strchrnul(source->text, '\n') : source->text;
    char separator = source->options->separator ? source->options->separator : announced;
    static FmcGrid *(*const notations[])(const char *) = {
        fmc_grid_split_edges, fmc_grid_split_adjacency, fmc_grid_split_matlab,
        fmc_grid_split_tuples};
    g_autofree char *respelt = strstr(text, "float(") ? respell_infinity(text) : NULL;
    text = respelt ? respelt : text;
    for (gsize i = 0; !separator && i < G_N_ELEMENTS(notations); i++) {
        FmcGrid *grid = notations[i](text);
        if (grid)
            return grid;
    }
    return fmc_grid_split(text, separator ? separator : guess_separator(text), G_MAXINT);
}
