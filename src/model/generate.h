/* Made-up points in the plane. The same shape, count and seed give the same points. */
#pragma once

#include "model/points.h"

typedef enum {
    FMC_SHAPE_NORMAL,
    FMC_SHAPE_UNIFORM,
    FMC_SHAPE_BLOBS,
    FMC_SHAPE_RING,
    FMC_SHAPE_GRID,
    FMC_SHAPE_COUNT,
} FmcShape;

/* The name on the command line, and the untranslated label. */
const char *fmc_shape_name(FmcShape shape);
const char *fmc_shape_label(FmcShape shape);
gboolean fmc_shape_find(const char *name, FmcShape *shape, GError **error);

/* `count` is from 1 to FMC_MAX_POINTS. The title is the shape's label. */
FmcPoints *fmc_points_generate(FmcShape shape, int count, guint64 seed);
