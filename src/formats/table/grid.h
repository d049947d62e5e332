/* A text cut into rows of cells. */
#pragma once

#include "formats/table/cell.h"
#include "formats/text/source.h"

enum {
    /* How much of a table is looked at to tell how it is laid out. */
    FMC_SAMPLE_ROWS = 200,
    FMC_SAMPLE_CELLS = 256,
};

typedef enum {
    FMC_REMARK_NONE,
    FMC_REMARK_MAYBE, /* “#1 Main Street” */
    FMC_REMARK_SURE,  /* “# by hand” */
} FmcRemark;

typedef struct {
    guint first; /* its first cell in the grid */
    int count;   /* without the empty cells at its end */
    int span;    /* with them */
    int line;
    FmcRemark remark;
} FmcRow;

typedef struct {
    GString *text;            /* the cells end to end, trimmed and unquoted, each with its NUL */
    GArray *cells;            /* guint: where each starts in `text` */
    GArray *rows;             /* FmcRow; empty rows are left out */
    guint open;               /* the first cell of the row being added */
    char separator;           /* 0 if the cells did not come from one text */
    gboolean longitude_first; /* in a cell that holds both, unless its heading says otherwise */
} FmcGrid;

FmcGrid *fmc_grid_new(char separator);
void fmc_grid_free(FmcGrid *grid);

void fmc_grid_add_cell(FmcGrid *grid, const char *text, gsize length);
void fmc_grid_add_text(FmcGrid *grid, const char *text); /* NULL is an empty cell */
void fmc_grid_end_row(FmcGrid *grid, int line, FmcRemark remark);

/* Ends a row, and keeps it even if it is empty. */
void fmc_grid_keep_row(FmcGrid *grid, int line);

/* While it is being filled: whether the grid has outgrown a limit, and the error for that. */
gboolean fmc_grid_is_full(const FmcGrid *grid);
gboolean fmc_grid_check_size(const FmcGrid *grid, const FmcSource *source, GError **error);

/* The same for the grid with so much more, for which there must be the memory too. */
gboolean fmc_grid_check_room(const FmcGrid *grid, const FmcSource *source, gint64 rows,
                             gint64 cells, gint64 bytes, GError **error);

/* Adds copies of the row that was just ended, on the lines after it, if there is room for all. */
gboolean fmc_grid_repeat_row(FmcGrid *grid, const FmcSource *source, int copies, GError **error);

static inline int fmc_grid_height(const FmcGrid *grid)
{
    return (int)grid->rows->len;
}

static inline FmcRow *fmc_grid_row(const FmcGrid *grid, int row)
{
    return &g_array_index(grid->rows, FmcRow, row);
}

/* "" for a cell that is not there, as in row or column −1. */
const char *fmc_grid_cell(const FmcGrid *grid, int row, int column);

/* Joins a cell and the next with a space between. */
void fmc_grid_join(FmcGrid *grid, int row, int column);

/* How many coordinates a row holds, a pair counting as two. */
int fmc_grid_count_coordinates(const FmcGrid *grid, int row);

/* The commonest span among the first rows that could hold a point, or 0. `share` may be NULL, and
 * gets how many rows have that span. */
int fmc_grid_usual_span(const FmcGrid *grid, int *share);

/* Cuts at most `max_rows` rows, comments not counted. ' ' stands for any run of white space. */
FmcGrid *fmc_grid_split(const char *text, char separator, int max_rows);

/* A row for each group in brackets, as programs print lists. NULL if the text is not like that. */
FmcGrid *fmc_grid_split_tuples(const char *text);

/* The rows of MATLAB's and Julia's “C = [1 2; 3 4]”. NULL if the text is not like that. */
FmcGrid *fmc_grid_split_matlab(const char *text);

/* The edges that networkx writes, “0 1 {'weight': 56}”, under a header. NULL if it is not that. */
FmcGrid *fmc_grid_split_edges(const char *text);

/* The same from each place's neighbours, “{'A': {'B': 75}, …}” or “{'A': [('B', 75)], …}”. */
FmcGrid *fmc_grid_split_adjacency(const char *text);

/* By the options, a “sep=” line, or whichever separator gives the most rows of coordinates. */
FmcGrid *fmc_grid_split_source(const FmcSource *source);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcGrid, fmc_grid_free)
