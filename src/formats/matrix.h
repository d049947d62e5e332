/* What every table of distances goes through, whichever format it came in. */
#pragma once

#include "formats/text/source.h"

/* A matrix with no values yet, which is NAN in every cell. NULL past the limit. */
FmcPoints *fmc_matrix_new(const FmcSource *source, int n, int line, GError **error);

/* Gives the source's points such a matrix. Fails past the limit. */
gboolean fmc_matrix_add(FmcSource *source, GError **error);

/* For reading a table that goes with other points: only the options that are about distances.
 * Their strings are borrowed. */
FmcReadOptions fmc_matrix_options(const FmcReadOptions *given);

/* Whether to read a file's times and not its distances, by the options and by what it has. */
gboolean fmc_matrix_takes_time(FmcSource *source, gboolean has_distance, gboolean has_time);

/* Takes NAN for a cell left blank and INFINITY for a road that is said to be missing. Mirrors a
 * triangle, settles zeros and directions by the options, and goes round missing roads. Without
 * `has_positions`, it lays the points out. */
gboolean fmc_matrix_finish(FmcSource *source, FmcPoints *points, gboolean has_positions,
                           GError **error);

/* The same for a format that means its zeros and directions as they are, unless the options say
 * otherwise. */
gboolean fmc_matrix_finish_literally(FmcSource *source, FmcPoints *points, gboolean has_positions,
                                     GError **error);

/* Gives the source's points the distances of `table`, matched by name or else by order. */
gboolean fmc_matrix_attach(FmcSource *source, const FmcPoints *table, GError **error);

static inline double *fmc_matrix_cell(const FmcPoints *points, int from, int to)
{
    return &points->matrix[(gsize)from * points->n + to];
}
