/* Cuts a text at a separator, as RFC 4180 does and as people do. */
#include "formats/table/grid.h"

#include <string.h>

typedef struct {
    FmcGrid *grid;
    const char *at;
    int line;
    GString *scratch;
} Splitter;

static const char *skip_padding(const char *at, char separator)
{
    return at + strspn(at, separator == '\t' ? " " : " \t");
}

static gboolean ends_cell(const char *at, char separator)
{
    return *at == '\0' || *at == '\n' || *at == separator || (separator == ' ' && *at == '\t');
}

/* Quotes count only if they enclose the whole cell; a stray one is then just a character, and
 * cannot swallow the rows after it. */
static gboolean take_quoted(Splitter *splitter, gboolean within_line)
{
    char separator = splitter->grid->separator;
    GString *cell = g_string_truncate(splitter->scratch, 0);
    int breaks = 0;
    const char *at = splitter->at + 1;
    for (; *at != '"' || at[1] == '"'; at++) {
        if (*at == '\0' || (*at == '\n' && within_line))
            return FALSE;
        breaks += *at == '\n';
        at += *at == '"';
        g_string_append_c(cell, *at);
    }
    at = separator == ' ' ? at + 1 : skip_padding(at + 1, separator);
    if (!ends_cell(at, separator))
        return FALSE;
    fmc_grid_add_cell(splitter->grid, cell->str, cell->len);
    splitter->at = at;
    splitter->line += breaks;
    return TRUE;
}

static void take_cell(Splitter *splitter, FmcRemark remark)
{
    char separator = splitter->grid->separator;
    if (*splitter->at == '"' && take_quoted(splitter, remark != FMC_REMARK_NONE))
        return;
    const char *start = splitter->at;
    while (!ends_cell(splitter->at, separator))
        splitter->at++;
    gsize length = splitter->at - start;
    if (separator == ' ' && length > 1 && start[length - 1] == ',')
        length--;
    fmc_grid_add_cell(splitter->grid, start, length);
}

static FmcRemark classify_remark(const char *line)
{
    gsize marks = *line == '/' ? strspn(line, "/") : strspn(line, "#%");
    if (marks == 0 || (*line == '/' && marks == 1))
        return FMC_REMARK_NONE;
    return marks > 1 || strchr(" \n", line[1]) ? FMC_REMARK_SURE : FMC_REMARK_MAYBE;
}

/* The rules that Markdown and database shells draw across a table. */
static gboolean is_rule(const char *line)
{
    gsize length = strspn(line, "-=+|: ");
    return ends_cell(line + length, '\n') &&
           (memmem(line, length, "--", 2) || memmem(line, length, "==", 2));
}

static FmcRemark take_cells(Splitter *splitter)
{
    char separator = splitter->grid->separator;
    FmcRemark remark = classify_remark(splitter->at);
    if (separator == '|' && *splitter->at == '|')
        splitter->at++;
    for (int column = 0; !fmc_grid_is_full(splitter->grid); column++) {
        splitter->at = skip_padding(splitter->at, separator);
        if (separator == ' ' && ends_cell(splitter->at, '\n'))
            break;
        if (separator == ' ' && column > 0 && splitter->at[0] == '#' &&
            !g_ascii_isupper(splitter->at[1]) && !g_ascii_isdigit(splitter->at[1]))
            break;
        take_cell(splitter, remark);
        if (ends_cell(splitter->at, '\n'))
            break;
        splitter->at += separator != ' ';
    }
    return remark;
}

static gboolean is_hemisphere(const char *cell, const char *letters)
{
    return cell[0] != '\0' && cell[1] == '\0' && strchr(letters, cell[0]);
}

/* Whether `next` is the minutes or seconds of `cell`: digits and then a sign of their own. */
static gboolean continues_angle(const char *cell, const char *next)
{
    const char *sign = next + strspn(next, "0123456789.,");
    return sign > next && (strstr(cell, "°") || strstr(cell, "º")) && *sign != '\0' &&
           g_utf8_strchr("′″'\"’”", -1, g_utf8_get_char(sign));
}

/* White space also falls inside angles: “12° 03′ S”, “N 50.45 E 30.52”. */
static void rejoin_angles(FmcGrid *grid, int row)
{
    const FmcRow *cells = fmc_grid_row(grid, row);
    int north = -1;
    int east = -1;
    for (int column = 0; column < cells->count; column++) {
        const char *cell = fmc_grid_cell(grid, row, column);
        while (continues_angle(cell, fmc_grid_cell(grid, row, column + 1)))
            fmc_grid_join(grid, row, column);
        north = is_hemisphere(cell, "NS") ? column : north;
        east = is_hemisphere(cell, "EW") ? column : east;
    }
    if (north < 0 || east < 0 || ABS(north - east) != 2)
        return;
    int first = MIN(north, east);
    gboolean number_before =
        fmc_cell_type(fmc_grid_cell(grid, row, first - 1)) == FMC_CELL_COORDINATE;
    gboolean number_after =
        fmc_cell_type(fmc_grid_cell(grid, row, first + 3)) == FMC_CELL_COORDINATE;
    if (number_before && (!number_after || strpbrk(fmc_grid_cell(grid, row, first - 1), ".,°")))
        first--;
    else if (!number_after)
        return;
    fmc_grid_join(grid, row, first + 2);
    fmc_grid_join(grid, row, first);
}

FmcGrid *fmc_grid_split(const char *text, char separator, int max_rows)
{
    g_autoptr(GString) scratch = g_string_new(NULL);
    FmcGrid *grid = fmc_grid_new(separator);
    Splitter splitter = {grid, text, 1, scratch};
    for (int rows = 0; *splitter.at && rows < max_rows; splitter.line++) {
        int line = splitter.line;
        int row = fmc_grid_height(grid);
        splitter.at = skip_padding(splitter.at, separator);
        FmcRemark remark = is_rule(splitter.at) ? FMC_REMARK_NONE : take_cells(&splitter);
        if (fmc_grid_is_full(grid))
            break;
        fmc_grid_end_row(grid, line, remark);
        if (fmc_grid_height(grid) > row && remark != FMC_REMARK_SURE) {
            rows++;
            if (separator == ' ' && fmc_grid_row(grid, row)->count <= FMC_SAMPLE_CELLS)
                rejoin_angles(grid, row);
        }
        splitter.at = strchrnul(splitter.at, '\n');
        splitter.at += *splitter.at == '\n';
    }
    return grid;
}
