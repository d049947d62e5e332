/* A workbook as a grid for each sheet, which is then read as any table is. */
#pragma once

#include "formats/archive/zip.h"
#include "formats/table/grid.h"

typedef struct {
    char *name;
    gboolean is_hidden;
    FmcGrid *grid; /* NULL if the options ask for another sheet */
} FmcSheet;

typedef struct {
    FmcSource *source;
    GArray *sheets; /* FmcSheet */
    gsize bytes;    /* that the finished grids take */
} FmcWorkbook;

gboolean fmc_zip_is_workbook(const FmcZip *zip);

/* Lists the sheets in the source's layout. If the options name one, that is its `sheet`. */
gboolean fmc_workbook_load(FmcWorkbook *workbook, FmcZip *zip, GError **error);
void fmc_workbook_clear(FmcWorkbook *workbook);

/* Reads the sheet that the options name, or else the one that most surely holds points. The
 * layout says which it was, even after a failure. */
gboolean fmc_read_workbook(FmcZip *zip, GError **error);

static inline FmcSheet *fmc_workbook_sheet(const FmcWorkbook *workbook, int index)
{
    return &g_array_index(workbook->sheets, FmcSheet, index);
}

/* For the two formats. */
gboolean fmc_workbook_load_xlsx(FmcWorkbook *workbook, FmcZip *zip, GError **error);
gboolean fmc_workbook_load_ods(FmcWorkbook *workbook, FmcZip *zip, GError **error);

/* Gives it a grid if it may be wanted. NULL past the limit. */
FmcSheet *fmc_workbook_add_sheet(FmcWorkbook *workbook, const char *name, GError **error);
gboolean fmc_workbook_end_sheet(FmcWorkbook *workbook, FmcGrid *grid, GError **error);

/* Adds a cell to the open row, after empty ones up to its column. */
gboolean fmc_workbook_put(const FmcWorkbook *workbook, FmcGrid *grid, int column, const char *text,
                          GError **error);

/* A length of time as “1:30:00”, which is how tables spell it. */
void fmc_workbook_spell_time(GString *text, double seconds);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcWorkbook, fmc_workbook_clear)
