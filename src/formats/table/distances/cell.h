/* One cell of a table of distances. */
#pragma once

#include "formats/table/table.h"

/* Nothing, “null”, a dash and their like. */
gboolean fmc_distance_is_blank(const char *cell);
gboolean fmc_distance_is_infinite(const char *cell);

/* An amount, or infinity. */
gboolean fmc_distance_is_stated(const char *cell);

/* Stated or blank. */
gboolean fmc_cell_is_distance(const char *cell);

/* Text that is no distance. */
gboolean fmc_cell_is_name(const char *cell);

/* What stands between a place and itself: 0, a blank or infinity. */
gboolean fmc_distance_is_none(const char *cell);

/* As fmc_matrix_finish() takes it. A unit in the cell becomes that of the source's points. */
gboolean fmc_table_read_distance(FmcTable *table, int row, int column, double *distance,
                                 GError **error);
