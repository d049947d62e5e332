/* Points in the shapes that algorithms get wrong, for the property tests. */
#pragma once

#include "base/random.h"
#include "model/points.h"

typedef enum {
    SHAPE_UNIFORM,
    SHAPE_ALL_EQUAL,
    SHAPE_COINCIDENT, /* a few places, each many times */
    SHAPE_COLLINEAR,
    SHAPE_TINY,
    SHAPE_HUGE,
    SHAPE_OUTLIER,
    SHAPE_ROUNDED, /* so close together that rounding breaks the triangle inequality */
    SHAPE_GLOBE,
    SHAPE_WILD_MATRIX, /* with no triangle inequality at all */
    SHAPE_GRID,        /* in order, and full of equal distances */
    SHAPE_CHAIN,       /* in order along a line, with gaps that grow */
    SHAPE_CLUMPS,      /* a few, far apart */
    SHAPE_COUNT,
} Shape;

FmcPoints *fixture_shaped_points(Shape shape, int n, FmcRandom *random);

/* From `fewest` to `most`, and one time in four among the three lowest. */
int fixture_awkward_count(int fewest, int most, FmcRandom *random);

/* Of any shape, and of such a count. */
FmcPoints *fixture_awkward_points(int fewest, int most, FmcRandom *random);

/* The first coordinates of such points: sorted, tied, tiny or huge. Free them with g_free(). */
double *fixture_awkward_numbers(int count, FmcRandom *random);

/* Lowest first, by the C library. */
void fixture_sort(double *numbers, int count);
