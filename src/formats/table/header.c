#include "formats/table/header.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static FmcRole role_at(const FmcGrid *grid, int row, int column)
{
    return fmc_heading_read(fmc_grid_cell(grid, row, column)).role;
}

static gboolean names_coordinates(const FmcTable *table, int row)
{
    const char *wanted = table->source->options->x_column;
    if (wanted && fmc_cell_type(wanted) == FMC_CELL_COORDINATE)
        wanted = NULL;
    int coordinates = 0;
    int sure = 0;
    int count = fmc_grid_row(table->grid, row)->count;
    for (int column = 0; column < count; column++) {
        const char *cell = fmc_grid_cell(table->grid, row, column);
        if (*cell == '\0' || (g_ascii_isdigit(cell[*cell == '-']) && !wanted))
            continue;
        if (wanted && fmc_headings_match(cell, wanted))
            return TRUE;
        FmcHeading heading = fmc_heading_read(cell);
        if (!fmc_role_is_coordinate(heading.role))
            continue;
        /* A comment such as “# cities_xy.txt” does not head a column of pairs. */
        gboolean is_remark = fmc_grid_row(table->grid, row)->remark == FMC_REMARK_SURE;
        coordinates += heading.role >= FMC_ROLE_X_Y && !is_remark ? 2 : 1;
        sure += heading.exact ||
                fmc_cell_type(fmc_grid_cell(table->grid, row + 1, column)) == FMC_CELL_COORDINATE;
    }
    /* Headings may be years, but “Lat Krabang, Long Beach, 1, 2” is data. */
    return coordinates >= 2 && (sure >= 2 || fmc_grid_count_coordinates(table->grid, row) == 0);
}

/* “#1 Main Street,3,4” and “#N/A,4” are rows of the table; “#3,4” among numbers is a comment. */
static gboolean is_data_after_all(const FmcGrid *grid, int row, int span, gboolean numbers_first)
{
    const FmcRow *cells = fmc_grid_row(grid, row);
    if (cells->remark != FMC_REMARK_MAYBE || cells->span < span ||
        (cells->span > span && grid->separator != ' '))
        return FALSE;
    const char *first = fmc_grid_cell(grid, row, 0);
    if (numbers_first)
        return cells->span == span && g_ascii_isupper(first[1]) && strpbrk(first, "/!?");
    return fmc_grid_count_coordinates(grid, row) >= 2;
}

/* numpy writes its header as a comment. Returns the row, or −1. */
static int find_commented_header(FmcTable *table, int span)
{
    FmcGrid *grid = table->grid;
    int header = -1;
    for (int row = 0; row < MIN(fmc_grid_height(grid), FMC_SAMPLE_ROWS); row++) {
        FmcRow *cells = fmc_grid_row(grid, row);
        if (cells->remark == FMC_REMARK_NONE)
            return fmc_grid_count_coordinates(grid, row) >= 2 ? header : -1;
        const char *mark = fmc_grid_cell(grid, row, 0);
        if (grid->separator == ' ' && mark[strspn(mark, "#%/")] == '\0' && cells->span > span) {
            cells->first++;
            cells->count--;
            cells->span--;
        }
        if (cells->span == span && names_coordinates(table, row))
            header = row;
    }
    return header;
}

static gboolean has_numbers_first(const FmcGrid *grid)
{
    for (int row = fmc_grid_height(grid) - 1; row >= 0; row--)
        if (fmc_grid_row(grid, row)->remark == FMC_REMARK_NONE)
            return fmc_cell_type(fmc_grid_cell(grid, row, 0)) == FMC_CELL_COORDINATE;
    return FALSE;
}

void fmc_table_drop_remarks(FmcTable *table)
{
    FmcGrid *grid = table->grid;
    int span = fmc_grid_usual_span(grid, NULL);
    gboolean numbers_first = has_numbers_first(grid);
    int header =
        table->source->options->header == FMC_HEADER_NO ? -1 : find_commented_header(table, span);
    int kept = 0;
    int doubtful_line = 0;
    for (int row = 0; row < fmc_grid_height(grid); row++) {
        FmcRow cells = *fmc_grid_row(grid, row);
        if (cells.remark != FMC_REMARK_NONE && row != header) {
            if (!is_data_after_all(grid, row, span, numbers_first))
                continue;
            doubtful_line = doubtful_line ? doubtful_line : cells.line;
        }
        *fmc_grid_row(grid, kept++) = cells;
    }
    if (kept < fmc_grid_height(grid))
        fmc_source_note(table->source, _("Comment lines: %d"), fmc_grid_height(grid) - kept);
    if (doubtful_line)
        fmc_source_warn(table->source, doubtful_line,
                        _("This row starts like a comment but is read as a point; a comment has a "
                          "space after its mark"));
    g_array_set_size(grid->rows, kept);
}

/* White space also falls inside headings: “City name”, “x (km)”. */
static void rejoin_headings(FmcGrid *grid, int row, int span)
{
    const FmcRow *cells = fmc_grid_row(grid, row);
    for (int column = cells->count - 2; column >= 0; column--)
        if (strspn(fmc_grid_cell(grid, row, column + 1), "([") > 0 ||
            (cells->count > span && role_at(grid, row, column + 1) == FMC_ROLE_POSITION))
            fmc_grid_join(grid, row, column);
    for (int column = 0; column + 1 < cells->count && cells->count > span;) {
        if (fmc_role_is_coordinate(role_at(grid, row, column)) ||
            fmc_role_is_coordinate(role_at(grid, row, column + 1)))
            column++;
        else
            fmc_grid_join(grid, row, column);
    }
}

/* A title can mention latitude and longitude too, but its words do not line up with the data. */
static gboolean fits_data(FmcGrid *grid, int row, int span)
{
    const FmcRow *cells = fmc_grid_row(grid, row);
    if (span == 0)
        return cells->count > 1;
    if (grid->separator != ' ')
        return cells->count > 1 || span == 1;
    if (cells->count > FMC_SAMPLE_CELLS)
        return cells->count <= span;
    rejoin_headings(grid, row, span);
    for (int column = span; column < cells->count; column++)
        if (fmc_role_is_coordinate(role_at(grid, row, column)))
            return FALSE;
    return cells->count > 1 || span == 1;
}

void fmc_table_find_header(FmcTable *table)
{
    FmcGrid *grid = table->grid;
    if (table->source->options->header == FMC_HEADER_NO)
        return;
    int span = fmc_grid_usual_span(grid, NULL);
    for (int row = 0; row < MIN(fmc_grid_height(grid), FMC_SAMPLE_ROWS); row++) {
        /* Of a row of group names and a row of column names, the lower is the header. */
        if (table->header >= 0 && fmc_grid_count_coordinates(grid, row) > 0)
            return;
        if (names_coordinates(table, row) && fits_data(grid, row, span))
            table->header = row;
    }
}

static gboolean is_units_row(const FmcGrid *grid, int row)
{
    int units = 0;
    int dashes = 0;
    for (int column = 0; column < fmc_grid_row(grid, row)->count; column++) {
        const char *cell = fmc_grid_cell(grid, row, column);
        units += fmc_heading_read(cell).role == FMC_ROLE_UNIT || strspn(cell, "([") > 0 ||
                 g_str_has_prefix(cell, "°");
        dashes += g_str_equal(cell, "-") || *cell == '\0';
    }
    return (units >= 2 || units + dashes == fmc_grid_row(grid, row)->count) &&
           fmc_grid_count_coordinates(grid, row) == 0;
}

gboolean fmc_table_skip_units(FmcTable *table)
{
    gboolean has_units =
        table->header >= 0 && table->first < table->end && is_units_row(table->grid, table->first);
    table->first += has_units;
    return has_units;
}
