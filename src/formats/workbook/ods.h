/* OpenDocument spreadsheets: the values of the cells, as they were last worked out. */
#pragma once

#include "formats/archive/zip.h"
#include "formats/workbook/workbook.h"

gboolean fmc_workbook_load_ods(FmcWorkbook *workbook, FmcZip *zip, GError **error);
