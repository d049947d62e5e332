/* Numbers as text: exact for files, and brief for people. */
#pragma once

#include <glib.h>

enum {
    FMC_NUMBER_SIZE = G_ASCII_DTOSTR_BUF_SIZE,
};

/* The fewest digits that read back as the same value, in any locale. Returns `text`. */
const char *fmc_number_format(char text[FMC_NUMBER_SIZE], double value);

/* Three digits of a plain number that is not negative, never with an exponent: "0.0412", "1.5". */
char *fmc_factor_format(double value);

/* Two digits of an amount of pheromone, with an exponent only if the lengths are extreme. */
char *fmc_level_format(double level);
