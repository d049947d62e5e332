/* Routes as they are exported have a row for each stop, and so are tours as well as points. */
#pragma once

#include "formats/table/table.h"

gboolean fmc_table_holds_routes(const FmcTable *table);

/* Does nothing to any other table. */
gboolean fmc_table_read_routes(FmcTable *table, GError **error);
