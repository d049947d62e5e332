#include "formats/table/distances/margins.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_COUNTS = 4, /* in one line: of places, roads, salesmen */
};

static gboolean gives_count(const FmcGrid *grid, int row, int count)
{
    int cells = fmc_grid_row(grid, row)->count;
    for (int column = 0; column < cells && cells <= MOST_COUNTS; column++)
        if (fmc_cell_integer(fmc_grid_cell(grid, row, column), count, count, &(int){0}))
            return TRUE;
    return FALSE;
}

gboolean fmc_grid_announces(const FmcGrid *grid, int row, int count)
{
    for (int above = 0; above < row; above++)
        if (gives_count(grid, above, count))
            return TRUE;
    return FALSE;
}

gboolean fmc_grid_breaks_at(const FmcGrid *grid, int row)
{
    int height = fmc_grid_height(grid);
    gboolean has_gap = row < height && row > 1 &&
                       fmc_grid_row(grid, row)->line - fmc_grid_row(grid, row - 1)->line >
                           fmc_grid_row(grid, row - 1)->line - fmc_grid_row(grid, row - 2)->line;
    for (; !has_gap && row < height; row++)
        if (fmc_grid_count_coordinates(grid, row) >= 2)
            return FALSE;
    return TRUE;
}

static void report_above(const FmcTable *table, int places)
{
    const FmcGrid *grid = table->grid;
    for (int row = 0; row < (table->header >= 0 ? table->header : table->first); row++) {
        int numbers = fmc_grid_count_coordinates(grid, row);
        /* A title may hold a year, but one number is all that a pair has. */
        int fewest = table->pairs.values >= 0 ? 1 : MIN(fmc_grid_row(grid, row)->count, 2);
        if (numbers < fewest || gives_count(grid, row, places) ||
            gives_count(grid, row, table->end - table->first))
            continue;
        fmc_source_drop_row(table->source, fmc_grid_row(grid, row)->line,
                            _("This line has numbers but does not fit the table below it, and is "
                              "left out"));
        return;
    }
}

static void report_below(const FmcTable *table, int places)
{
    const FmcGrid *grid = table->grid;
    int height = fmc_grid_height(grid);
    int numbered = table->end;
    while (numbered < height && fmc_grid_count_coordinates(grid, numbered) == 0)
        numbered++;
    if (numbered < height)
        fmc_source_drop_row(table->source, fmc_grid_row(grid, numbered)->line,
                            _("The distances between %d places end before this line, and the "
                              "numbers from here on are left out"),
                            places);
    else if (table->end < height)
        fmc_source_warn(table->source, fmc_grid_row(grid, table->end)->line,
                        _("The text from this line on is taken as a footer"));
}

void fmc_table_report_margins(const FmcTable *table, int places)
{
    report_above(table, places);
    report_below(table, places);
}
