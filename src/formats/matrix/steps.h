/* The steps of fmc_matrix_finish(), in order. */
#pragma once

#include "formats/matrix.h"

/* Doubts a number such as 9999 that may stand for no road, or makes it INFINITY if asked. */
void fmc_matrix_settle_huge(FmcSource *source, FmcPoints *points);

/* Blanks the zeros that stand for no distance, and warns of those that cannot be real. */
void fmc_matrix_settle_zeros(FmcSource *source, FmcPoints *points);

/* Leaves no NAN, and sets `directed`. */
void fmc_matrix_settle_directions(FmcSource *source, FmcPoints *points);

/* Leaves no INFINITY, or fails with the names of the places that cannot be reached. */
gboolean fmc_matrix_add_detours(FmcSource *source, FmcPoints *points, GError **error);
