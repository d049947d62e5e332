/* From the points' own coordinates to places on a flat map, and back. */
#pragma once

#include "model/points.h"

typedef enum {
    FMC_PROJECTION_PLANE,
    FMC_PROJECTION_MERCATOR,        /* a region: true shapes, and north up, everywhere */
    FMC_PROJECTION_EQUIRECTANGULAR, /* the world or a polar region, where Mercator's fails */
} FmcProjectionKind;

typedef struct {
    FmcProjectionKind kind;
    double meridian; /* the longitude in the middle; the map is cut opposite it */
    double squeeze;  /* the width of a degree of longitude, in projected units */
    FmcXY centre;    /* of the frame, in projected units */
    double extent;   /* the frame's longer side, in projected units */
} FmcProjection;

/* Frames the points. `size` receives the frame's sides, in places. */
FmcProjection fmc_projection_fit(const FmcPoints *points, FmcXY *size);

gboolean fmc_projection_equal(const FmcProjection *a, const FmcProjection *b);

FmcXY fmc_projection_forward(const FmcProjection *projection, FmcXY coordinates);
FmcXY fmc_projection_inverse(const FmcProjection *projection, FmcXY place);

/* As forward, but longitudes run on past the cut, so that an outline stays in one piece. */
FmcXY fmc_projection_unrolled(const FmcProjection *projection, FmcXY coordinates);

/* The width of the whole world in places, or 0 on a plane. */
double fmc_projection_period(const FmcProjection *projection);

/* The ground covered by one unit of place, eastward from `place`: in kilometres, or plane units. */
double fmc_projection_ground(const FmcProjection *projection, FmcXY place);
