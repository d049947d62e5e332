/* Reads a square table of distances whose place in the grid is known. */
#include "formats/matrix.h"
#include "formats/point-list.h"
#include "formats/table/distances/forms.h"
#include "formats/write/csv.h"

#include <glib/gi18n-lib.h>

/* From the corner, or from a title such as “Distances in km”. */
static FmcUnit find_unit(const FmcTable *table)
{
    for (int row = table->first - 1; row >= 0; row--) {
        gboolean is_name = row == table->header && (table->shift > 0 || table->left == 0);
        FmcUnit unit = fmc_heading_unit(fmc_grid_cell(table->grid, row, 0));
        /* A lone s in a title is more often the end of “Tom’s”. */
        if (!is_name && unit != FMC_UNIT_NONE && (unit != FMC_UNIT_SECONDS || row == table->header))
            return unit;
    }
    return FMC_UNIT_NONE;
}

static const char *row_name(const FmcTable *table, int a)
{
    return fmc_grid_cell(table->grid, table->first + a, table->name);
}

static const char *column_name(const FmcTable *table, int b)
{
    return fmc_table_heading(table, table->left + b);
}

/* If most names differ, the headings are short forms or numbers, and nothing is amiss. */
static void warn_of_two_spellings(const FmcTable *table, int n)
{
    int count = 0;
    int first = 0;
    for (int a = 0; a < n; a++)
        if (*row_name(table, a) && *column_name(table, a) &&
            !fmc_headings_match(row_name(table, a), column_name(table, a)) && count++ == 0)
            first = a;
    if (table->left > 0 && table->header >= 0 && count > 0 && 2 * count <= n)
        fmc_source_warn(table->source, fmc_grid_row(table->grid, table->first + first)->line,
                        _("The row “%s” is taken to be the same place as the column “%s”"),
                        row_name(table, first), column_name(table, first));
}

/* Rows are matched to columns by position, which is wrong if their names are in another order. */
static gboolean check_order(const FmcTable *table, int n, GError **error)
{
    g_autoptr(GHashTable) strays = g_hash_table_new(g_str_hash, g_str_equal);
    for (int b = 0; b < n && table->left > 0; b++)
        if (!g_str_equal(row_name(table, b), column_name(table, b)) &&
            fmc_cell_is_name(column_name(table, b)))
            g_hash_table_add(strays, (gpointer)column_name(table, b));
    for (int a = 0; a < n; a++)
        if (!g_str_equal(row_name(table, a), column_name(table, a)) &&
            g_hash_table_contains(strays, row_name(table, a)))
            return fmc_table_check_edges(table, error) &&
                   fmc_source_fail(table->source, error, FMC_ERROR_INPUT,
                                   fmc_grid_row(table->grid, table->first + a)->line,
                                   _("The row of “%s” is not in the place of its column; put the "
                                     "rows and the columns in the same order"),
                                   row_name(table, a));
    return TRUE;
}

static gboolean read_row(FmcTable *table, int a, FmcPoints *points, GError **error)
{
    const char *name = *row_name(table, a) ? row_name(table, a) : column_name(table, a);
    if (g_strcmp0(table->source->options->name_column, "none") != 0)
        points->names[a] = fmc_name_tidy(fmc_csv_unguard(name));

    /* Between spaces, a gap would move the distances after it. */
    const FmcRow *row = fmc_grid_row(table->grid, table->first + a);
    int count = row->count - table->left;
    if (table->grid->separator == ' ' && count > a + 1 && row->span - table->left < points->n)
        return fmc_source_fail(table->source, error, FMC_ERROR_INPUT, row->line,
                               _("A distance is missing from this row"));
    for (int b = 0; b < count; b++)
        if (a != b && !fmc_table_read_distance(table, table->first + a, table->left + b,
                                               fmc_matrix_cell(points, a, b), error))
            return FALSE;
    return fmc_source_proceeds(table->source, error);
}

gboolean fmc_table_read_square(FmcTable *table, GError **error)
{
    FmcPoints *points = fmc_matrix_new(table->source, table->end - table->first, 0, error);
    if (!points)
        return FALSE;
    table->source->reading->points = points;
    points->unit = find_unit(table);
    if (!check_order(table, points->n, error))
        return FALSE;
    for (int a = 0; a < points->n; a++)
        if (!read_row(table, a, points, error))
            return FALSE;
    warn_of_two_spellings(table, points->n);
    return fmc_matrix_finish(table->source, points, FALSE, error);
}
