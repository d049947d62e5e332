/* What every table of distances goes through, whichever format it came in. */
#pragma once

#include "formats/text/source.h"

/* A matrix with no values yet, which is NAN in every cell. NULL past the limit. */
FmcPoints *fmc_matrix_new(const FmcSource *source, int n, int line, GError **error);

/* Mirrors a triangle, averages directions that nearly agree, and refuses the rest. Without
 * `has_positions`, it lays the points out. */
gboolean fmc_matrix_finish(FmcSource *source, FmcPoints *points, gboolean has_positions,
                           GError **error);
