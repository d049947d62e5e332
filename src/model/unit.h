/* The units of lengths, and lengths as text. */
#pragma once

#include <glib.h>

/* A table keeps its own numbers, so a router's metres and seconds are units too. */
typedef enum {
    FMC_UNIT_NONE,
    FMC_UNIT_KM,
    FMC_UNIT_MINUTES,
    FMC_UNIT_METRES,
    FMC_UNIT_SECONDS,
    FMC_UNIT_MILES,
    FMC_UNIT_COUNT,
} FmcUnit;

/* A length in the user's locale, with its unit: "1,604 km", "6.286". Pass the problem's unit. */
char *fmc_unit_format(FmcUnit unit, double length);

/* The same for a number that is already text. */
char *fmc_unit_append(FmcUnit unit, const char *number);

/* For people, as on an axis: "km", "min". NULL for no unit. */
const char *fmc_unit_symbol(FmcUnit unit);

/* For files: "km", "minutes". NULL for no unit, which is also what an unknown name gives. */
const char *fmc_unit_name(FmcUnit unit);
FmcUnit fmc_unit_from_name(const char *name);
