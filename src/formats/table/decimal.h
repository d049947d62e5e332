/* Which mark is the decimal one, in the cells that are to be read. */
#pragma once

#include "formats/table/table.h"

gboolean fmc_table_find_decimal(FmcTable *table, GError **error);
