/* Rewrites distances that come one after another as a square, with the missing half left empty. */
#pragma once

#include "formats/table/table.h"

/* Which cells of a table of n places are given. With no `half`, all are. */
typedef struct {
    int n;
    FmcTriangle half;
    gboolean has_diagonal;
} FmcMatrixShape;

typedef struct {
    const char *text;
    int line;
} FmcEntry;

static inline gboolean fmc_matrix_shape_has(const FmcMatrixShape *shape, int a, int b)
{
    if (a == b)
        return shape->has_diagonal;
    return shape->half == FMC_TRIANGLE_AUTO || (b < a) == (shape->half == FMC_TRIANGLE_LOWER);
}

static inline gint64 fmc_matrix_shape_count(const FmcMatrixShape *shape)
{
    gint64 n = shape->n;
    return n * (n - 1) / (shape->half ? 2 : 1) + (shape->has_diagonal ? n : 0);
}

/* Replaces the table's rows of data. `entries` go row by row. `names` has n names or is NULL. */
void fmc_table_unfold(FmcTable *table, const FmcMatrixShape *shape, const FmcEntry *entries,
                      const char *const *names);
