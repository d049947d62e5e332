/* A grid, and what is known so far of its layout. */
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
    gboolean is_square;
    int left;       /* a square's first column */
    int *distances; /* beside the points: the column for each row of data; else NULL */
    struct {
        int values;          /* −1 unless there is a row for each pair */
        gboolean is_guessed; /* no heading or option named that column */
        int ends[2];         /* from and to; −1 if they have only positions */
        int positions[2][2]; /* x and y of each end, as for points; else −1 */
    } pairs;
} FmcTable;

/* Takes over the grid. Nothing is known of it yet. */
FmcTable fmc_table_init(FmcSource *source, FmcGrid *grid);
void fmc_table_clear(FmcTable *table);

static inline const char *fmc_table_heading(const FmcTable *table, int column)
{
    return fmc_grid_cell(table->grid, table->header, column - table->shift);
}

/* For messages: the heading in quotes, or else the number. */
char *fmc_table_column_label(const FmcTable *table, int column);

/* Whether this is one of the columns of distances beside the points. */
gboolean fmc_table_holds_distances(const FmcTable *table, int column);

/* Whether the column numbers the rows of data. */
gboolean fmc_table_counts_rows(const FmcTable *table, int column);

/* The column that the user gave to `flag`, by heading or number. A NULL `choice` changes nothing.
 */
gboolean fmc_table_find_chosen(const FmcTable *table, const char *choice, const char *flag,
                               int *column, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcTable, fmc_table_clear)
