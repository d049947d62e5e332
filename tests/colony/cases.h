/* Random problems and settings for the property tests, awkward ones included. */
#pragma once

#include "base/random.h"
#include "colony/harness.h"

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
    SHAPE_COUNT,
} Shape;

FmcPoints *case_points(Shape shape, int n, FmcRandom *random);

/* Salesmen, depot, objective and limits that this colony takes and n points can meet. */
char *case_problem(const FmcColonyClass *colony, int n, FmcRandom *random);

/* Each of the colony's settings at its default, at an end of its range or in between; few ants. */
char *case_rule(const FmcColonyClass *colony, FmcRandom *random);

/* The exact colony on one of these problems; the number picks it. */
Harness *case_exact(int number, int most_points);
