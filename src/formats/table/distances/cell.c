#include "formats/table/distances/cell.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

static gboolean is_one_of(const char *words, const char *cell)
{
    g_autofree char *small = g_ascii_strdown(cell, -1);
    return !strchr(cell, ' ') && fmc_words_include(words, small);
}

gboolean fmc_distance_is_blank(const char *cell)
{
    return *cell == '\0' || is_one_of(" - -- – — x × na n/a #n/a nan null none nil ", cell);
}

gboolean fmc_distance_is_infinite(const char *cell)
{
    return is_one_of(" inf +inf infinity infinite ∞ np.inf numpy.inf math.inf int_max ", cell);
}

gboolean fmc_distance_is_stated(const char *cell)
{
    return fmc_cell_amount(cell, 0, &(double){0}, &(FmcUnit){0}) || fmc_distance_is_infinite(cell);
}

gboolean fmc_cell_is_distance(const char *cell)
{
    return fmc_distance_is_stated(cell) || fmc_distance_is_blank(cell);
}

gboolean fmc_cell_is_name(const char *cell)
{
    return fmc_cell_type(cell) == FMC_CELL_TEXT && !fmc_cell_is_distance(cell);
}

gboolean fmc_distance_is_none(const char *cell)
{
    double value = 0;
    if (fmc_cell_amount(cell, 0, &value, &(FmcUnit){0}))
        return value == 0;
    return fmc_distance_is_blank(cell) || fmc_distance_is_infinite(cell);
}

gboolean fmc_table_read_distance(FmcTable *table, int row, int column, double *distance,
                                 GError **error)
{
    const char *cell = fmc_grid_cell(table->grid, row, column);
    int line = fmc_grid_row(table->grid, row)->line;
    FmcPoints *points = table->source->reading->points;
    FmcUnit unit = points->unit;
    if (!fmc_cell_amount(cell, table->decimal, distance, &unit)) {
        *distance = fmc_distance_is_infinite(cell) ? INFINITY : NAN;
        return fmc_distance_is_infinite(cell) || fmc_distance_is_blank(cell) ||
               fmc_source_fail(table->source, error, FMC_ERROR_INPUT, line,
                               _("The distance “%s” in column %d is not a number"), cell,
                               column + 1);
    }
    if (points->unit != FMC_UNIT_NONE && unit != points->unit)
        return fmc_source_fail(table->source, error, FMC_ERROR_INPUT, line,
                               _("The distance “%s” in column %d is in another unit than the rest"),
                               cell, column + 1);
    points->unit = unit;
    return TRUE;
}
