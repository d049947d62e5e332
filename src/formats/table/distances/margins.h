/* The lines above and below a table of distances. */
#pragma once

#include "formats/table/table.h"

/* Whether a line above `row` gives this count, alone or among a few others. */
gboolean fmc_grid_announces(const FmcGrid *grid, int row, int count);

/* Whether the rows from `row` on cannot continue those before: there are none, an empty line sets
 * them apart, or none has two numbers. */
gboolean fmc_grid_breaks_at(const FmcGrid *grid, int row);

/* Tells of the lines that are left out around the table's header and data. */
void fmc_table_report_margins(const FmcTable *table, int places);
