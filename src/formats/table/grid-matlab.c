/* Matrices as MATLAB, Octave and Julia spell them: “C = [412 877; 1530 264]”. */
#include "formats/table/distances/cell.h"
#include "formats/table/grid.h"

#include <string.h>

typedef struct {
    FmcGrid *grid;
    const char *at;
    int line;
} Scanner;

/* Leaves the line's end, unless the line is continued. */
static gboolean skip_remark(Scanner *scanner)
{
    gboolean is_continued = g_str_has_prefix(scanner->at, "...");
    if (!is_continued && *scanner->at != '%' && *scanner->at != '#')
        return FALSE;
    scanner->at = strchrnul(scanner->at, '\n');
    if (is_continued && *scanner->at == '\n') {
        scanner->at++;
        scanner->line++;
    }
    return TRUE;
}

static void take_number(Scanner *scanner)
{
    const char *start = scanner->at;
    while (!strchr(" \t\n,;[]%#", *scanner->at) && !g_str_has_prefix(scanner->at, "..."))
        scanner->at++;
    fmc_grid_add_cell(scanner->grid, start, scanner->at - start);
}

/* From after the opening bracket to after the closing one. FALSE at what belongs to another
 * notation: a list in a list, or one that goes on after a comma. */
static gboolean take_rows(Scanner *scanner)
{
    char last = '[';
    while (!fmc_grid_is_full(scanner->grid)) {
        if (skip_remark(scanner))
            continue;
        char c = *scanner->at;
        if (strchr("[({", c) || (c == '\n' && last == ','))
            return FALSE;
        if (strchr(" \t\n,;]", c))
            scanner->at++;
        else
            take_number(scanner);
        if (strchr(";\n]", c))
            fmc_grid_end_row(scanner->grid, scanner->line, FMC_REMARK_NONE);
        if (c == ']')
            return *scanner->at != '\''; /* transposed */
        scanner->line += c == '\n';
        last = c == ' ' || c == '\t' ? last : c;
    }
    return TRUE;
}

/* Nothing but “name =” may stand before the bracket. */
static gboolean opens_matrix(const char *statement, const char *bracket)
{
    while (bracket > statement && g_ascii_isspace(bracket[-1]))
        bracket--;
    return bracket == statement || bracket[-1] == '=';
}

static gboolean is_matrix(const FmcGrid *grid, int first)
{
    return fmc_grid_height(grid) >= first + 2 &&
           fmc_distance_is_stated(fmc_grid_cell(grid, first, 0)) &&
           fmc_grid_count_coordinates(grid, first) >= 2 &&
           fmc_grid_count_coordinates(grid, first + 1) >= 2;
}

FmcGrid *fmc_grid_split_matlab(const char *text)
{
    if (!strchr(text, '['))
        return NULL;
    g_autoptr(FmcGrid) grid = fmc_grid_new(',');
    Scanner scanner = {grid, text, 1};
    const char *statement = text;
    gboolean has_matrix = FALSE;
    while (*scanner.at && !fmc_grid_is_full(grid)) {
        if (skip_remark(&scanner))
            continue;
        char c = *scanner.at++;
        scanner.line += c == '\n';
        if (c == '\n' || c == ';')
            statement = scanner.at;
        if (c != '[')
            continue;
        if (!opens_matrix(statement, scanner.at - 1))
            return NULL;
        /* Its name keeps a second matrix from passing for more rows of the first. */
        if (has_matrix) {
            fmc_grid_add_cell(grid, statement, scanner.at - statement);
            fmc_grid_end_row(grid, scanner.line, FMC_REMARK_NONE);
        }
        int first = fmc_grid_height(grid);
        if (!take_rows(&scanner))
            return NULL;
        has_matrix |= is_matrix(grid, first);
        statement = scanner.at;
    }
    return has_matrix || fmc_grid_is_full(grid) ? g_steal_pointer(&grid) : NULL;
}
