#pragma once

#include "formats/archive/zip.h"

/* Reads the sheet that the options name, or else the one that most surely holds points. The
 * layout says which it was, even after a failure. */
gboolean fmc_read_workbook(FmcZip *zip, GError **error);
