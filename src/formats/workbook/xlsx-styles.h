/* The styles of a workbook's cells, of which only the number formats matter here. */
#pragma once

#include "formats/archive/zip.h"
#include "formats/workbook/xlsx-format.h"

/* An FmcXlsxFormat for each style. */
GArray *fmc_xlsx_read_styles(FmcZip *zip, GError **error);
