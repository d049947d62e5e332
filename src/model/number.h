/* Numbers as text: exact for files, and brief for people. */
#pragma once

#include "model/points.h"

enum {
    FMC_NUMBER_SIZE = G_ASCII_DTOSTR_BUF_SIZE,
};

/* The fewest digits that read back as the same value, in any locale. Returns `text`. */
const char *fmc_number_format(char text[FMC_NUMBER_SIZE], double value);

/* A length in the user's locale, with its unit if the points have one: "1,604 km", "6.286". */
char *fmc_length_format(const FmcPoints *points, double length);

/* The same for a number that is already text. */
char *fmc_length_add_unit(const FmcPoints *points, const char *number);
