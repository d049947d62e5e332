/* A table on its way to points: first its rows are sorted out, then its columns. */
#pragma once

#include "formats/table/grid.h"
#include "formats/table/heading.h"

typedef struct {
    FmcSource *source;
    FmcGrid *grid;  /* owned */
    int header;     /* a row, or −1 */
    int shift;      /* 1 if the header leaves out the heading of the first column */
    int first, end; /* the rows of data */
    int width;
    FmcPointsKind kind;
    int x, y, name;   /* columns, or −1; x and y are the same if one cell holds both */
    gboolean y_first; /* within that cell */
    char decimal;     /* 0 if each number shows its own */
} FmcTable;

/* Takes over the grid and works out its layout, as far as it can even when it fails. */
gboolean fmc_table_open(FmcTable *table, FmcSource *source, FmcGrid *grid, GError **error);
void fmc_table_clear(FmcTable *table);

/* Opens the grid and reads its points into the source's reading. */
gboolean fmc_table_read_grid(FmcSource *source, FmcGrid *grid, GError **error);

static inline const char *fmc_table_heading(const FmcTable *table, int column)
{
    return fmc_grid_cell(table->grid, table->header, column - table->shift);
}

/* For messages: the heading in quotes, or else the number. */
char *fmc_table_column_label(const FmcTable *table, int column);

/* The steps of opening, in order. */
void fmc_table_drop_remarks(FmcTable *table);
void fmc_table_find_header(FmcTable *table);
void fmc_table_align_matrix(FmcTable *table);
void fmc_table_find_matrix(FmcTable *table);
void fmc_table_find_data(FmcTable *table);
gboolean fmc_table_find_columns(FmcTable *table, GError **error);
void fmc_table_find_kind(FmcTable *table);
gboolean fmc_table_find_decimal(FmcTable *table, GError **error);

gboolean fmc_table_read_matrix(FmcTable *table, GError **error);

/* Routes as they are exported have a row for each stop, and so are tours as well as points.
 * Reading does nothing to any other table. */
gboolean fmc_table_holds_routes(const FmcTable *table);
gboolean fmc_table_read_routes(FmcTable *table, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcTable, fmc_table_clear)
