#include "formats/table/table.h"

#include "formats/point-list.h"
#include "formats/readers.h"
#include "formats/write/csv.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

static gboolean is_word(const FmcGrid *grid, int row, int column)
{
    const char *cell = fmc_grid_cell(grid, row, column);
    return fmc_cell_type(cell) == FMC_CELL_TEXT && !g_str_equal(cell, "-");
}

/* White space also falls inside names: “New York 40.7 -74.0”. */
static void rejoin_names(FmcTable *table)
{
    FmcGrid *grid = table->grid;
    int width = table->header >= 0 ? fmc_grid_row(grid, table->header)->count : 0;
    for (int row = table->header + 1; row < table->end; row++) {
        const FmcRow *cells = fmc_grid_row(grid, row);
        if (cells->count <= MAX(width, 3) || cells->count > FMC_SAMPLE_CELLS ||
            fmc_grid_count_coordinates(grid, row) == 0)
            continue;
        for (int column = 0; column + 1 < cells->count && cells->count > width;) {
            if (is_word(grid, row, column) && is_word(grid, row, column + 1))
                fmc_grid_join(grid, row, column);
            else
                column++;
        }
    }
}

static gboolean find_layout(FmcTable *table, GError **error)
{
    FmcSource *source = table->source;
    fmc_table_drop_remarks(table);
    table->end = fmc_grid_height(table->grid);
    if (table->end == 0)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0, _("There are no points"));
    fmc_table_find_header(table);
    if (table->grid->separator == ' ')
        rejoin_names(table);
    const FmcReadOptions *options = source->options;
    gboolean may_be_matrix =
        options->kind == FMC_READ_MATRIX || (options->kind == FMC_READ_AUTO && !options->x_column);
    if (may_be_matrix) {
        fmc_table_align_matrix(table);
        fmc_table_find_matrix(table);
    }
    if (table->kind == FMC_POINTS_MATRIX)
        return fmc_table_find_decimal(table, error);

    gboolean names_coordinates = table->header >= 0;
    fmc_table_find_data(table);
    if (source->options->kind == FMC_READ_MATRIX)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("A table of distances must be square, but this is %d × %d"),
                               table->end - table->first, table->width);
    if (table->first >= table->end)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("There is a header, but no points under it"));
    /* Routes over a matrix have no coordinates. */
    if (!names_coordinates && fmc_table_holds_routes(table))
        return TRUE;
    if (!fmc_table_find_columns(table, error))
        return FALSE;
    fmc_table_find_kind(table);
    return fmc_table_find_decimal(table, error);
}

gboolean fmc_table_open(FmcTable *table, FmcSource *source, FmcGrid *grid, GError **error)
{
    *table = (FmcTable){source, grid, .header = -1, .x = -1, .y = -1, .name = -1};
    gboolean found = fmc_grid_check_size(grid, source, error) && find_layout(table, error);
    FmcLayout *layout = &source->reading->layout;
    layout->separator = table->grid->separator;
    layout->has_header = table->header >= 0;
    layout->x_column = table->x;
    layout->y_column = table->y;
    layout->name_column = table->name;
    return found;
}

void fmc_table_clear(FmcTable *table)
{
    g_clear_pointer(&table->grid, fmc_grid_free);
}

char *fmc_table_column_label(const FmcTable *table, int column)
{
    const char *heading = fmc_table_heading(table, column);
    return *heading ? g_strdup_printf(_("“%s”"), heading) : g_strdup_printf("%d", column + 1);
}

/* A GPS log keeps the hemisphere in a column of its own, after the number. */
static void apply_hemisphere(const FmcTable *table, int row, int column, FmcCoordinate *coordinate)
{
    const char *next = fmc_grid_cell(table->grid, row, column + 1);
    if (table->kind == FMC_POINTS_GEO && g_str_equal(next, column == table->x ? "W" : "S") &&
        strspn(fmc_grid_cell(table->grid, row, table->x + table->y - column + 1), "NSEW") == 1)
        coordinate->value = -fabs(coordinate->value);
}

/* Returns the column whose cell cannot be read, or −1. */
static int read_coordinates(const FmcTable *table, int row, FmcCoordinate pair[2])
{
    if (table->x == table->y)
        return fmc_cell_pair(fmc_grid_cell(table->grid, row, table->x), table->decimal, pair)
                   ? -1
                   : table->x;
    for (int i = 0; i < 2; i++) {
        int column = i == 0 ? table->x : table->y;
        if (!fmc_cell_coordinate(fmc_grid_cell(table->grid, row, column), table->decimal,
                                 &pair[i]) ||
            (pair[i].notation == FMC_NOTATION_MAYBE_ANGLE && table->kind != FMC_POINTS_GEO))
            return column;
        apply_hemisphere(table, row, column, &pair[i]);
    }
    return -1;
}

static gboolean report_cell(FmcTable *table, int row, int column, GError **error)
{
    const char *cell = fmc_grid_cell(table->grid, row, column);
    int line = fmc_grid_row(table->grid, row)->line;
    /* Files that were joined end to end repeat their header. */
    if (*cell && g_str_equal(cell, fmc_table_heading(table, column)))
        return TRUE;
    g_autofree char *label = fmc_table_column_label(table, column);
    if (*cell == '\0')
        return fmc_source_bad_row(table->source, error, line, _("Column %s has no value"), label);
    return fmc_source_bad_row(table->source, error, line,
                              table->x == table->y
                                  ? _("“%s” in column %s is not a pair of coordinates")
                                  : _("“%s” in column %s is not a number within ±1e100"),
                              cell, label);
}

/* With a cell too many, or between spaces one too few, nobody can tell which value is which. */
static gboolean is_out_of_line(const FmcTable *table, const FmcRow *cells)
{
    if (cells->count > table->width)
        return TRUE;
    return table->grid->separator == ' ' && cells->count < table->width &&
           cells->count > MAX(table->x, table->y) &&
           fmc_cell_type(fmc_grid_cell(table->grid, table->first, table->width - 1)) ==
               FMC_CELL_COORDINATE;
}

static gboolean read_row(FmcTable *table, int row, FmcPointList *list, GError **error)
{
    const FmcRow *cells = fmc_grid_row(table->grid, row);
    if (is_out_of_line(table, cells))
        return fmc_source_bad_row(table->source, error, cells->line,
                                  _("The number of cells is %d, not %d (a name or a decimal comma "
                                    "that holds the separator needs quotes)"),
                                  cells->count, table->width);
    FmcCoordinate pair[2];
    int bad_column = read_coordinates(table, row, pair);
    if (bad_column >= 0)
        return report_cell(table, row, bad_column, error);
    if (pair[0].axis && pair[0].axis == pair[1].axis)
        return fmc_source_bad_row(table->source, error, cells->line,
                                  _("The hemisphere letters do not give one latitude and one "
                                    "longitude"));
    /* Hemisphere letters outrank the order of the columns. */
    int x = table->y_first;
    if (pair[0].axis || pair[1].axis)
        x = pair[0].axis == 'y' || pair[1].axis == 'x';
    const char *name = fmc_csv_unguard(fmc_grid_cell(table->grid, row, table->name));
    return fmc_point_list_add(list, (FmcXY){pair[x].value, pair[1 - x].value}, name, cells->line,
                              error);
}

static gboolean read_points(FmcTable *table, GError **error)
{
    g_auto(FmcPointList) list =
        fmc_point_list_init(table->source, table->kind == FMC_POINTS_GEO ? FMC_METRIC_GREAT_CIRCLE
                                                                         : FMC_METRIC_EUCLIDEAN);
    for (int row = table->first; row < table->end; row++)
        if (!read_row(table, row, &list, error))
            return FALSE;
    return fmc_point_list_finish(&list, error);
}

static void describe(const FmcTable *table)
{
    FmcSource *source = table->source;
    char separator[] = {table->grid->separator, '\0'};
    const char *name = fmc_separator_name(*separator);
    if (*separator) {
        fmc_source_note(source, _("Separator: %s"), name ? name : separator);
        fmc_source_note(source, source->reading->layout.decimal == ',' ? _("Decimal mark: comma")
                                                                       : _("Decimal mark: point"));
    }
    if (table->x >= 0) {
        g_autofree char *x = fmc_table_column_label(table, table->x);
        g_autofree char *y = fmc_table_column_label(table, table->y);
        fmc_source_note(source,
                        table->kind == FMC_POINTS_GEO
                            ? _("Coordinates: longitude in column %s, latitude in column %s")
                            : _("Coordinates: x in column %s, y in column %s"),
                        x, y);
    }
    if (table->name >= 0) {
        g_autofree char *label = fmc_table_column_label(table, table->name);
        fmc_source_note(source, _("Names: column %s"), label);
    }
}

gboolean fmc_table_read_grid(FmcSource *source, FmcGrid *grid, GError **error)
{
    g_auto(FmcTable) table = {0};
    if (!fmc_table_open(&table, source, grid, error))
        return FALSE;
    describe(&table);
    if (table.kind == FMC_POINTS_MATRIX) {
        fmc_source_set_format(source, "matrix", _("Table of distances"));
        return fmc_table_read_matrix(&table, error);
    }
    if (table.x >= 0 && !read_points(&table, error))
        return FALSE;
    return fmc_table_read_routes(&table, error);
}

gboolean fmc_read_table(FmcSource *source, GError **error)
{
    fmc_source_set_format(source, "table", _("Table"));
    return fmc_table_read_grid(source, fmc_grid_split_source(source), error);
}
