/* The steps of reading a table that has a point in each row, in order. */
#pragma once

#include "formats/table/table.h"

void fmc_table_head_geonames(FmcTable *table);
void fmc_table_find_data(FmcTable *table);
void fmc_table_join_angles(FmcTable *table);
gboolean fmc_table_find_columns(FmcTable *table, GError **error);
void fmc_table_find_kind(FmcTable *table);
gboolean fmc_table_find_hemispheres(FmcTable *table, GError **error);

/* Returns the row of each point that was read, or NULL. */
GArray *fmc_table_read_points(FmcTable *table, GError **error);

/* Once they are read: points that mostly repeat come from the wrong columns, or from pairs. */
void fmc_table_doubt_repeated_points(const FmcTable *table);
