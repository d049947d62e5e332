/* A cell of xlsx holds a date or a time as a number of days, and only its style tells. */
#pragma once

#include "formats/archive/zip.h"

typedef enum {
    FMC_SHOWN_AS_NUMBER,
    FMC_SHOWN_AS_DATE,
    FMC_SHOWN_AS_TIME,
} FmcShownAs;

/* Adds a byte for each of the cells' styles. */
gboolean fmc_xlsx_read_styles(FmcZip *zip, GByteArray *styles, GError **error);
