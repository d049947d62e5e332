/* Tells comments from data, and finds a header that names coordinates. */
#pragma once

#include "formats/table/table.h"

void fmc_table_drop_remarks(FmcTable *table);
void fmc_table_find_header(FmcTable *table);
