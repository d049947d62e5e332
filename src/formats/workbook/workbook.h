/* A workbook as a grid for each sheet, which is then read as any table is. */
#pragma once

#include "formats/workbook/sheet.h"

typedef struct {
    FmcSource *source;
    GArray *sheets; /* FmcSheet */
    gsize bytes;    /* that the finished grids take */
} FmcWorkbook;

void fmc_workbook_clear(FmcWorkbook *workbook);

static inline FmcSheet *fmc_workbook_sheet(const FmcWorkbook *workbook, int index)
{
    return &g_array_index(workbook->sheets, FmcSheet, index);
}

/* Gives it a grid if it may be wanted. NULL past the limit. */
FmcSheet *fmc_workbook_add_sheet(FmcWorkbook *workbook, const char *name, GError **error);
gboolean fmc_workbook_end_sheet(FmcWorkbook *workbook, FmcSheet *sheet, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcWorkbook, fmc_workbook_clear)
