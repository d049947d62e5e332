/* Where a list of pairs starts and ends, among titles, counts and footers. */
#include "formats/table/distances/pairs/steps.h"
#include "formats/table/header.h"

static int last_amount(const FmcGrid *grid, int row)
{
    int column = MIN(fmc_grid_row(grid, row)->count, FMC_SAMPLE_CELLS) - 1;
    while (column >= 0 && !fmc_distance_is_stated(fmc_grid_cell(grid, row, column)))
        column--;
    return column;
}

/* Matrix Market's “5 5 10” and DIMACS's “p sp 5 10” count the places and the rows that follow. */
static gboolean gives_counts(const FmcTable *table, int row)
{
    const FmcGrid *grid = table->grid;
    int rows = table->end - row - 1;
    const char *first = fmc_grid_cell(grid, row, 0);
    return fmc_cell_integer(fmc_grid_cell(grid, row, fmc_grid_row(grid, row)->count - 1), rows,
                            rows, &(int){0}) &&
           (g_str_equal(first, "p") || g_str_equal(first, fmc_grid_cell(grid, row, 1)));
}

/* A flawed row still names a place that other rows name too, as a header or a footer does not. */
static gboolean names_known_place(const FmcGrid *grid, int row)
{
    const int end_columns = 3;
    int start = MAX(row - FMC_SAMPLE_ROWS, 0);
    for (int column = 0; column < end_columns; column++) {
        const char *cell = fmc_grid_cell(grid, row, column);
        for (int i = start * end_columns; *cell && i < (row + FMC_SAMPLE_ROWS) * end_columns; i++)
            if (i / end_columns != row &&
                g_str_equal(cell, fmc_grid_cell(grid, i / end_columns, i % end_columns)))
                return TRUE;
    }
    return FALSE;
}

static gboolean is_footer(const FmcGrid *grid, int row)
{
    gboolean is_total = fmc_heading_read(fmc_grid_cell(grid, row, 0)).role == FMC_ROLE_TOTAL &&
                        *fmc_grid_cell(grid, row, 1) == '\0';
    gboolean is_end = g_ascii_strcasecmp(fmc_grid_cell(grid, row, 0), "end") == 0 &&
                      fmc_cell_is_name(fmc_grid_cell(grid, row, 2));
    return is_total || is_end || fmc_grid_row(grid, row)->count < 2 ||
           (fmc_grid_row(grid, row)->span < 3 && !names_known_place(grid, row));
}

void fmc_pairs_trim_ends(FmcTable *table)
{
    if (table->first + 1 < table->end)
        fmc_table_skip_units(table);
    /* Every row of a table of x and y would pass for a footer, and each try reads many rows. */
    int lowest = MAX(table->first + 1, table->end - FMC_TITLE_ROWS);
    while (table->end > lowest && is_footer(table->grid, table->end - 1))
        table->end--;
}

/* The data starts at the first row that is like one from its middle. */
void fmc_pairs_find_rows(FmcTable *table)
{
    const FmcGrid *grid = table->grid;
    int model = MIN(table->end, FMC_SAMPLE_ROWS) / 2;
    while (model < MIN(table->end - 1, FMC_SAMPLE_ROWS) && last_amount(grid, model) < 0)
        model++;
    int amount = last_amount(grid, model);
    table->width = fmc_grid_row(grid, model)->span;
    int row = 0;
    while (row < model && (fmc_grid_row(grid, row)->count < 2 ||
                           fmc_grid_row(grid, row)->span < MIN(table->width, amount + 1) ||
                           !fmc_cell_is_distance(fmc_grid_cell(grid, row, amount))))
        row++;
    FmcHeaderRow asked = table->source->options->header;
    gboolean has_counts = row < model && gives_counts(table, row);
    while (!has_counts && row > (asked == FMC_HEADER_YES) &&
           fmc_grid_row(grid, row - 1)->span == table->width &&
           (asked == FMC_HEADER_NO || names_known_place(grid, row - 1)))
        row--;
    table->first = row + has_counts;

    gboolean has_header = row == table->first && row > 0 &&
                          fmc_grid_row(grid, row - 1)->span == table->width &&
                          fmc_grid_count_coordinates(grid, row - 1) == 0;
    table->header = has_header ? row - 1 : -1;
    if (!has_header && asked == FMC_HEADER_YES && table->first < table->end - 1)
        table->header = table->first++;
    fmc_pairs_trim_ends(table);
}
