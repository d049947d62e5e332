#include "formats/table/read.h"

#include "formats/readers.h"
#include "formats/routes-csv.h"
#include "formats/table/decimal.h"
#include "formats/table/distances/forms.h"
#include "formats/table/header.h"
#include "formats/table/points/steps.h"

#include <glib/gi18n-lib.h>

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

static gboolean find_distances_alone(FmcTable *table, gboolean *found, GError **error)
{
    const FmcReadOptions *options = table->source->options;
    *found = FALSE;
    if (options->kind != FMC_READ_MATRIX && (options->kind != FMC_READ_AUTO || options->x_column))
        return TRUE;
    if (fmc_read_options_ask_for_pairs(options)) {
        *found = TRUE;
        return fmc_table_choose_pairs(table, error);
    }
    if (fmc_read_options_ask_for_triangle(options)) {
        *found = fmc_table_find_triangle(table);
        return *found || fmc_table_find_sequence(table, found, error);
    }
    *found = fmc_table_find_pairs(table);
    if (*found)
        return TRUE;
    fmc_table_square_chart(table);
    fmc_table_align_matrix(table);
    *found = fmc_table_find_triangle(table) || fmc_table_find_square(table) ||
             fmc_table_guess_pairs(table);
    return *found || ((table->header >= 0 || fmc_table_check_edges(table, error)) &&
                      fmc_table_find_sequence(table, found, error));
}

static gboolean find_columns(FmcTable *table, GError **error)
{
    if (!fmc_table_find_columns(table, error))
        return FALSE;
    if (table->x >= 0)
        fmc_table_find_kind(table);
    return fmc_table_find_hemispheres(table, error) && fmc_table_find_decimal(table, error);
}

static gboolean find_layout(FmcTable *table, GError **error)
{
    FmcSource *source = table->source;
    fmc_table_drop_remarks(table);
    fmc_table_head_geonames(table);
    table->end = fmc_grid_height(table->grid);
    if (table->end == 0)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0, _("There are no points"));
    if (table->header < 0)
        fmc_table_find_header(table);
    if (table->grid->separator == ' ' && !fmc_read_options_ask_for_pairs(source->options) &&
        !fmc_table_names_pairs(table))
        rejoin_names(table);
    /* With as many stops as columns, routes would pass for a table of distances. */
    gboolean holds_routes = fmc_table_holds_routes(table);
    if (!holds_routes && fmc_table_find_distances(table))
        return find_columns(table, error);
    gboolean has_distances = FALSE;
    gboolean is_settled = holds_routes || find_distances_alone(table, &has_distances, error);
    if (has_distances || !is_settled) {
        table->kind = FMC_POINTS_MATRIX;
        return is_settled && fmc_table_find_decimal(table, error);
    }

    gboolean names_coordinates = table->header >= 0;
    fmc_table_find_data(table);
    if (source->options->kind == FMC_READ_MATRIX) {
        table->kind = FMC_POINTS_MATRIX;
        return fmc_source_fail(
            source, error, FMC_ERROR_AMBIGUOUS, 0,
            _("The table of %d × %d cells is not a square of distances with names along its edges. "
              "For a list of pairs give --from-column, --to-column and --distance-column; for one "
              "half of a table, --triangle"),
            table->end - table->first + (table->header >= 0), table->width);
    }
    if (table->first >= table->end)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("There is a header, but no points under it"));
    /* Routes over a matrix have no coordinates. */
    if (!names_coordinates && fmc_table_holds_routes(table))
        return TRUE;
    fmc_table_join_angles(table);
    return find_columns(table, error);
}

gboolean fmc_table_open(FmcTable *table, FmcSource *source, FmcGrid *grid, GError **error)
{
    *table = fmc_table_init(source, grid);
    gboolean found = fmc_grid_check_size(grid, source, error) && find_layout(table, error);
    FmcLayout *layout = &source->reading->layout;
    layout->separator = table->grid->separator;
    layout->has_header = table->header >= 0;
    layout->x_column = table->x;
    layout->y_column = table->y;
    layout->name_column = table->name;
    layout->from_column = table->pairs.ends[0];
    layout->to_column = table->pairs.ends[1];
    layout->distance_column = table->pairs.values;
    return found;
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
    if (table->work >= 0) {
        g_autofree char *label = fmc_table_column_label(table, table->work);
        fmc_source_note(source, _("Work: column %s"), label);
    }
}

gboolean fmc_table_read_grid(FmcSource *source, FmcGrid *grid, GError **error)
{
    g_auto(FmcTable) table = {0};
    if (!fmc_table_open(&table, source, grid, error))
        return FALSE;
    describe(&table);
    if (table.kind == FMC_POINTS_MATRIX || table.distances)
        fmc_source_set_format(source, "matrix", _("Table of distances"));
    if (table.pairs.values >= 0)
        return fmc_table_read_pairs(&table, error);
    if (table.is_square)
        return fmc_table_read_square(&table, error);
    if (table.x < 0 && !table.distances)
        return fmc_table_read_routes(&table, error);
    g_autoptr(GArray) rows = fmc_table_read_points(&table, error);
    if (!rows)
        return FALSE;
    if (table.distances)
        return fmc_table_read_distances(&table, rows, error);
    if (fmc_table_holds_routes(&table))
        return fmc_table_read_routes(&table, error);
    fmc_table_doubt_repeated_points(&table);
    fmc_table_doubt_chain_of_roads(&table);
    return TRUE;
}

gboolean fmc_read_table(FmcSource *source, GError **error)
{
    fmc_source_set_format(source, "table", _("Table"));
    return fmc_table_read_grid(source, fmc_grid_split_source(source), error);
}
