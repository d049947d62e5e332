/* One sheet of a workbook, as its cells become a grid. */
#pragma once

#include "formats/table/grid.h"

typedef struct {
    FmcSource *source;
    char *name;
    gboolean is_hidden;
    FmcGrid *grid;     /* NULL if the options ask for another sheet */
    int hidden_rows;   /* that are not empty, whether the grid keeps them or not */
    GHashTable *shown; /* how numbers are shown, where the grid spells them otherwise */

    /* Of the row being added. */
    gboolean row_is_hidden, row_has_cells;
} FmcSheet;

void fmc_sheet_clear(FmcSheet *sheet);

/* Adds a cell to the open row, after empty ones up to its column. */
gboolean fmc_sheet_put_text(FmcSheet *sheet, int column, const char *text, GError **error);

/* `stored` is the number as the file has it, and `shown`, unless NULL, as the sheet shows it. */
gboolean fmc_sheet_put_number(FmcSheet *sheet, int column, const char *stored, const char *shown,
                              GError **error);

/* As “1:30:00”, which is how tables spell a length of time. */
gboolean fmc_sheet_put_time(FmcSheet *sheet, int column, double seconds, GError **error);

/* Ends the row, which stands for `count` equal ones from `line` on. */
gboolean fmc_sheet_end_rows(FmcSheet *sheet, int line, int count, GError **error);

/* Names that came from numbers in this column become what the sheet shows: 012-345 for 12345. */
void fmc_sheet_show_names(const FmcSheet *sheet, int column, FmcPoints *points);
