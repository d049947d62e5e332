/* What GPX and KML have in common. */
#pragma once

#include "base/number.h"
#include "model/snapshot.h"

/* Exact, and with no exponent, which the schemas' decimals do not allow. Returns `text`. */
const char *fmc_xml_format_degrees(char text[FMC_NUMBER_SIZE], double degrees);

/* `text` may be any bytes. */
void fmc_xml_add_text(GString *xml, const char *element, const char *text);

/* Of one of the best tours, in any language: "12.5 km". */
void fmc_xml_add_length(GString *xml, const char *element, const FmcSnapshot *snapshot, int tour);
