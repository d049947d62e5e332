/* Tells comments from data, and finds a header that names coordinates. */
#pragma once

#include "formats/table/table.h"

void fmc_table_drop_remarks(FmcTable *table);
void fmc_table_find_header(FmcTable *table);

/* Steps over a row of units under the header. Returns whether there is one. */
gboolean fmc_table_skip_units(FmcTable *table);
