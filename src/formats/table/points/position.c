#include "formats/table/points/position.h"

int fmc_table_read_position(const FmcTable *table, int row, char decimal, FmcCoordinate pair[2])
{
    if (table->x == table->y)
        return fmc_cell_pair(fmc_grid_cell(table->grid, row, table->x), decimal, pair) ? -1
                                                                                       : table->x;
    for (int i = 0; i < 2; i++) {
        int column = i == 0 ? table->x : table->y;
        if (!fmc_cell_coordinate(fmc_grid_cell(table->grid, row, column), decimal, &pair[i]) ||
            (pair[i].notation == FMC_NOTATION_MAYBE_ANGLE && table->kind != FMC_POINTS_GEO))
            return column;
    }
    /* Without a letter on the latitude too, the O of “12.5O” is a mistyped zero. */
    if (pair[0].hemisphere == 'O' && pair[0].notation != FMC_NOTATION_ANGLE && !pair[1].axis)
        return table->x;
    return pair[1].hemisphere == 'O' && !pair[0].axis ? table->y : -1;
}

static double signed_value(const FmcTable *table, const FmcCoordinate *coordinate, char axis)
{
    gboolean reversed = coordinate->hemisphere ? coordinate->hemisphere == 'O' && table->o_is_west
                                               : (axis == 'x' ? table->westward : table->southward);
    return reversed ? 0 - coordinate->value : coordinate->value;
}

FmcXY fmc_table_arrange_position(const FmcTable *table, const FmcCoordinate pair[2])
{
    /* Hemisphere letters outrank the order of the columns. */
    gboolean y_first =
        pair[0].axis || pair[1].axis ? pair[0].axis == 'y' || pair[1].axis == 'x' : table->y_first;
    return (FmcXY){signed_value(table, &pair[y_first], 'x'),
                   signed_value(table, &pair[!y_first], 'y')};
}
