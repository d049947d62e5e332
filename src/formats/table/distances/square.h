/* Some rows of a grid, tried as a square of distances. */
#pragma once

#include "formats/table/distances/cell.h"

/* The n rows from `first` on, whose distances start in column `left`. */
typedef struct {
    const FmcGrid *grid;
    int first, left, n;
} FmcSquare;

/* Row −1 is the one above, and column −1 the one before. */
static inline const char *fmc_square_entry(const FmcSquare *square, int a, int b)
{
    return fmc_grid_cell(square->grid, square->first + a, square->left + b);
}

/* Where the row above has its names: from column 0 or, after a corner cell, from 1. Else −1. */
int fmc_square_heading_offset(const FmcSquare *square);

/* Whether the row above and the column before have the same names in the same order. */
gboolean fmc_square_edges_agree(const FmcSquare *square);

/* Whether the column before holds 1, 2, 3 … or 0, 1, 2 … */
gboolean fmc_square_is_numbered(const FmcSquare *square);

/* Zeros, blanks, one word, or one stand-in such as 9999: the largest, or any if the first row
 * mirrors the first column. */
gboolean fmc_square_has_diagonal(const FmcSquare *square);
