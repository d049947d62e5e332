/* The position in one row of a table. */
#pragma once

#include "formats/table/table.h"

/* The cells of x and y as they stand. Returns the column whose cell cannot be read, or −1. */
int fmc_table_read_position(const FmcTable *table, int row, char decimal, FmcCoordinate pair[2]);

/* Those two in their order, with the signs that the headings and the hemispheres give them. */
FmcXY fmc_table_arrange_position(const FmcTable *table, const FmcCoordinate pair[2]);
