/* Reads a grid as points or as distances. */
#pragma once

#include "formats/table/table.h"

/* Takes over the grid and works out its layout, as far as it can even when it fails. */
gboolean fmc_table_open(FmcTable *table, FmcSource *source, FmcGrid *grid, GError **error);

/* Opens the grid and reads its points into the source's reading. */
gboolean fmc_table_read_grid(FmcSource *source, FmcGrid *grid, GError **error);
