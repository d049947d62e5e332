/* Numbers as text: exact for files, and brief for people. */
#pragma once

#include "model/points.h"

enum {
    FMC_NUMBER_SIZE = G_ASCII_DTOSTR_BUF_SIZE,
};

/* The fewest digits that read back as the same value, in any locale. Returns `text`. */
const char *fmc_number_format(char text[FMC_NUMBER_SIZE], double value);

/* A length in the user's locale, with its unit: "1,604 km", "6.286". Pass the problem's unit. */
char *fmc_unit_format(FmcUnit unit, double length);

/* The same for a number that is already text. */
char *fmc_unit_append(FmcUnit unit, const char *number);

/* Three digits of a plain number that is not negative, never with an exponent: "0.0412", "1.5". */
char *fmc_factor_format(double value);

/* Two digits of an amount of pheromone, with an exponent only if the lengths are extreme. */
char *fmc_level_format(double level);

/* For people, as on an axis: "km", "min". NULL for no unit. */
const char *fmc_unit_symbol(FmcUnit unit);

/* For files: "km", "minutes". NULL for no unit, which is also what an unknown name gives. */
const char *fmc_unit_name(FmcUnit unit);
FmcUnit fmc_unit_from_name(const char *name);
