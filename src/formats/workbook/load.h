/* From a zip archive to a workbook, whichever format it has. */
#pragma once

#include "formats/archive/zip.h"
#include "formats/workbook/workbook.h"

gboolean fmc_zip_is_workbook(const FmcZip *zip);

/* Lists the sheets in the source's layout. If the options name one, that is its `sheet`. */
gboolean fmc_workbook_load(FmcWorkbook *workbook, FmcZip *zip, GError **error);
