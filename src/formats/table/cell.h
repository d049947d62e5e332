/* What one cell of text can hold: a number, an angle, or a pair of them. */
#pragma once

#include <glib.h>

/* In all of these, `decimal` is '.' or ',', and the other mark may then group thousands. With 0,
 * each number shows its own mark, and “1,234” is taken to have a decimal one. */

/* Only finite numbers within FMC_MAX_COORDINATE. */
gboolean fmc_cell_number(const char *text, char decimal, double *value);

/* A whole number from `low` to `high`, which may be written as 12.0. */
gboolean fmc_cell_integer(const char *text, int low, int high, int *value);

/* The decimal mark that a number shows, or 0. `doubtful` is set for the likes of “1,234”. */
char fmc_cell_decimal_mark(const char *text, gboolean *doubtful);

typedef enum {
    FMC_NOTATION_NUMBER,
    FMC_NOTATION_ANGLE,       /* 12°03′S, 4.71 N */
    FMC_NOTATION_MAYBE_ANGLE, /* 12:03:00, 12 03, S12: could as well be a time or a name */
} FmcNotation;

typedef struct {
    double value;
    FmcNotation notation;
    char hemisphere; /* its letter in capitals, or 0. O is east or west, and is left positive. */
    char axis;       /* 'x' with E, W or O, 'y' with N or S, else 0 */
} FmcCoordinate;

gboolean fmc_cell_coordinate(const char *text, char decimal, FmcCoordinate *coordinate);

/* Both coordinates, in the order written: “50.45, 30.52”, “(1 2)”, “POINT (30.52 50.45)”. */
gboolean fmc_cell_pair(const char *text, char decimal, FmcCoordinate pair[2]);
gboolean fmc_cell_is_wkt(const char *text);

typedef enum {
    FMC_CELL_EMPTY,
    FMC_CELL_TEXT,
    FMC_CELL_COORDINATE,
    FMC_CELL_PAIR,
    FMC_CELL_TYPE_COUNT,
} FmcCellType;

FmcCellType fmc_cell_type(const char *text);
