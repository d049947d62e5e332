/* Reads the rows of a table whose layout is known, a point from each. */
#include "formats/point-list.h"
#include "formats/table/points/position.h"
#include "formats/table/points/steps.h"
#include "formats/write/csv.h"

#include <glib/gi18n-lib.h>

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

/* An empty cell is no work. Cells may mix minutes and seconds, so both give minutes. */
static gboolean read_work(FmcTable *table, int row, double *work)
{
    const char *cell = fmc_grid_cell(table->grid, row, table->work);
    FmcUnit unit = FMC_UNIT_NONE;
    *work = 0;
    if (*cell == '\0' || g_str_equal(cell, "-"))
        return TRUE;
    if (!fmc_cell_amount(cell, table->source->options->decimal, work, &unit))
        return FALSE;
    if (unit == FMC_UNIT_SECONDS)
        *work /= 60;
    if (unit == FMC_UNIT_SECONDS || unit == FMC_UNIT_MINUTES)
        table->source->reading->work_unit = FMC_UNIT_MINUTES;
    return *work >= 0;
}

static gboolean read_row(FmcTable *table, int row, FmcPointList *list, GError **error)
{
    const FmcRow *cells = fmc_grid_row(table->grid, row);
    if (is_out_of_line(table, cells))
        return fmc_source_bad_row(table->source, error, cells->line,
                                  _("The number of cells is %d, not %d (a name or a decimal comma "
                                    "that holds the separator needs quotes)"),
                                  cells->count, table->width);
    FmcCoordinate pair[2] = {{0}, {0}};
    int bad_column = table->x < 0 ? -1 : fmc_table_read_position(table, row, table->decimal, pair);
    if (bad_column >= 0)
        return report_cell(table, row, bad_column, error);
    if (pair[0].axis && pair[0].axis == pair[1].axis)
        return fmc_source_bad_row(table->source, error, cells->line,
                                  _("The hemisphere letters do not give one latitude and one "
                                    "longitude"));
    double work = 0;
    if (!read_work(table, row, &work))
        return fmc_source_bad_row(table->source, error, cells->line,
                                  _("The work “%s” is not a number from 0 up"),
                                  fmc_grid_cell(table->grid, row, table->work));
    guint before = list->xy->len;
    const char *name = fmc_csv_unguard(fmc_grid_cell(table->grid, row, table->name));
    return fmc_point_list_add(list, fmc_table_arrange_position(table, pair), name, cells->line,
                              error) &&
           (table->work < 0 || list->xy->len == before ||
            fmc_point_list_add_work(list, work, cells->line, error));
}

GArray *fmc_table_read_points(FmcTable *table, GError **error)
{
    g_auto(FmcPointList) list =
        fmc_point_list_init(table->source, table->kind == FMC_POINTS_GEO ? FMC_METRIC_GREAT_CIRCLE
                                                                         : FMC_METRIC_EUCLIDEAN);
    table->source->reading->work_unit = fmc_heading_unit(fmc_table_heading(table, table->work));
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(int));
    for (int row = table->first; row < table->end; row++) {
        if (!read_row(table, row, &list, error))
            return NULL;
        if (list.xy->len > rows->len)
            g_array_append_val(rows, row);
    }
    return fmc_point_list_finish(&list, error) ? g_steal_pointer(&rows) : NULL;
}
