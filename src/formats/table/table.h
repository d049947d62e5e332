/* A table on its way to points: first its rows are sorted out, then its columns. */
#pragma once

#include "formats/table/grid.h"
#include "formats/table/heading.h"
#include "formats/table/topic.h"

typedef struct {
    FmcSource *source;
    FmcGrid *grid;  /* owned */
    int header;     /* a row, or −1 */
    int shift;      /* 1 if the header leaves out the heading of the first column */
    int first, end; /* the rows of data */
    int width;
    FmcPointsKind kind;
    int x, y, name;      /* columns, or −1; x and y are the same if one cell holds both */
    gboolean y_first;    /* within that cell */
    char decimal;        /* 0 if each number shows its own */
    gboolean by_compass; /* x and y are headed E and N */
    int work;            /* a column, or −1 */
    gboolean westward, southward; /* the headings say that the degrees count that way */
    gboolean o_is_west;

    /* Where the distances are, if there are any. */
    FmcUnit unit;
    int left;       /* a square's first column */
    int *distances; /* beside the points: the column for each row of data; else NULL */
    struct {
        int ends[2]; /* from and to */
        int values;  /* −1 unless there is a row for each pair */
    } pairs;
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

/* The steps of opening, in order. Those without an error say whether they found anything. */
void fmc_table_drop_remarks(FmcTable *table);
void fmc_table_head_geonames(FmcTable *table);
void fmc_table_find_header(FmcTable *table);
gboolean fmc_table_find_distances(FmcTable *table);
gboolean fmc_table_find_pairs(FmcTable *table);
void fmc_table_square_chart(FmcTable *table);
void fmc_table_align_matrix(FmcTable *table);
gboolean fmc_table_find_matrix(FmcTable *table);
gboolean fmc_table_guess_pairs(FmcTable *table);
void fmc_table_find_data(FmcTable *table);
void fmc_table_join_angles(FmcTable *table);
gboolean fmc_table_find_columns(FmcTable *table, GError **error);
void fmc_table_find_kind(FmcTable *table);
gboolean fmc_table_find_hemispheres(FmcTable *table, GError **error);
gboolean fmc_table_find_decimal(FmcTable *table, GError **error);

/* In a list of pairs, the columns of x and y for each end, if all four are there. */
gboolean fmc_table_find_pair_positions(const FmcTable *table, gboolean geo, int columns[2][2]);

/* The cells of x and y as they stand. Returns the column whose cell cannot be read, or −1. */
int fmc_table_read_position(const FmcTable *table, int row, char decimal, FmcCoordinate pair[2]);

/* Its value once the headings and the meaning of O are allowed for. */
double fmc_table_signed(const FmcTable *table, const FmcCoordinate *coordinate, char axis);

/* An amount, or what stands for a missing one: “inf”, “null”, a dash, nothing. */
gboolean fmc_cell_is_distance(const char *cell);
gboolean fmc_table_holds_distances(const FmcTable *table, int column);

/* As fmc_matrix_finish() takes it. A unit in the cell becomes that of the source's points. */
gboolean fmc_table_read_distance(FmcTable *table, int row, int column, double *distance,
                                 GError **error);

gboolean fmc_table_read_points(FmcTable *table, GError **error);
gboolean fmc_table_read_matrix(FmcTable *table, GError **error);
gboolean fmc_table_read_pairs(FmcTable *table, GError **error);

/* For the source's points, which came from these `rows`. */
gboolean fmc_table_read_distances(FmcTable *table, const GArray *rows, GError **error);

/* Routes as they are exported have a row for each stop, and so are tours as well as points.
 * Reading does nothing to any other table. */
gboolean fmc_table_holds_routes(const FmcTable *table);
gboolean fmc_table_read_routes(FmcTable *table, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcTable, fmc_table_clear)
