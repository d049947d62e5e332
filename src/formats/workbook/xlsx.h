/* Excel's workbooks (ECMA-376): the values of the cells, as they were last worked out. */
#pragma once

#include "formats/archive/zip.h"
#include "formats/workbook/workbook.h"

gboolean fmc_workbook_load_xlsx(FmcWorkbook *workbook, FmcZip *zip, GError **error);
