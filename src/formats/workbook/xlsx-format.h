/* Excel's number formats (ECMA-376, part 1, 18.8.30 and 31). A cell holds a date or a time as a
 * number of days, and only its format tells. */
#pragma once

#include <glib.h>

typedef enum {
    FMC_SHOWN_AS_NUMBER,
    FMC_SHOWN_AS_DATE,
    FMC_SHOWN_AS_TIME,
} FmcShownAs;

/* All zeros are the format “General”. */
typedef struct {
    FmcShownAs kind;
    char *mask; /* a number's literal text and the places of its digits; NULL if it has none */
    gboolean groups_thousands, is_percentage;
} FmcXlsxFormat;

/* From a pattern such as “[h]:mm” or “00000”. */
FmcXlsxFormat fmc_xlsx_format_parse(const char *pattern);

/* The pattern that a workbook need not spell out for this number, or one of its kind. */
const char *fmc_xlsx_format_built_in(int number);

/* The number as the sheet shows it. NULL if it is shown plainly, is negative, or is beyond this
 * reader, as fractions are. */
char *fmc_xlsx_format_show(const FmcXlsxFormat *format, double value);
