/* The forms that distances take in a table: whether a table has each, and how it is read. */
#pragma once

#include "formats/table/distances/cell.h"

gboolean fmc_table_find_distances(FmcTable *table);
gboolean fmc_table_find_pairs(FmcTable *table);
void fmc_table_square_chart(FmcTable *table);
void fmc_table_align_matrix(FmcTable *table);
gboolean fmc_table_find_matrix(FmcTable *table);
gboolean fmc_table_guess_pairs(FmcTable *table);

/* In a list of pairs, the columns of x and y for each end, if all four are there. */
gboolean fmc_table_find_pair_positions(const FmcTable *table, gboolean geo, int columns[2][2]);

gboolean fmc_table_read_matrix(FmcTable *table, GError **error);
gboolean fmc_table_read_pairs(FmcTable *table, GError **error);

/* For the source's points, which came from these `rows`. */
gboolean fmc_table_read_distances(FmcTable *table, const GArray *rows, GError **error);
