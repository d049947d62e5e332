/* The forms that distances take in a table: whether a table has each, and how it is read. */
#pragma once

#include "formats/table/distances/cell.h"

enum {
    FMC_TITLE_ROWS = 20, /* the most that may stand above a table of distances */
};

/* Distances beside the points. They are read for the source's points, which came from `rows`. */
gboolean fmc_table_find_distances(FmcTable *table);
gboolean fmc_table_read_distances(FmcTable *table, const GArray *rows, GError **error);

/* A row for each pair: in the columns that the options name, that headings name, or that look so.
 */
gboolean fmc_table_choose_pairs(FmcTable *table, GError **error);
gboolean fmc_table_find_pairs(FmcTable *table);
gboolean fmc_table_guess_pairs(FmcTable *table);
gboolean fmc_table_read_pairs(FmcTable *table, GError **error);

/* Whether two columns of words name places that come up again and again. */
gboolean fmc_table_names_pairs(const FmcTable *table);

/* For a table that is taken as points: “1 2 7 / 2 3 4 / 3 4 9” is as likely three roads. */
void fmc_table_doubt_chain_of_roads(const FmcTable *table);

/* These rewrite the grid as a plain square, if it has their form. */
void fmc_table_square_chart(FmcTable *table);
void fmc_table_align_matrix(FmcTable *table);

/* Fails, with the name, if the two edges of a table of distances differ by a few places. */
gboolean fmc_table_check_edges(const FmcTable *table, GError **error);

/* Each of these leaves a square to read, if it finds its form. A sequence is the numbers of a
 * square or a triangle in lines of any length. */
gboolean fmc_table_find_triangle(FmcTable *table);
gboolean fmc_table_find_square(FmcTable *table);
gboolean fmc_table_find_sequence(FmcTable *table, gboolean *found, GError **error);
gboolean fmc_table_read_square(FmcTable *table, GError **error);
