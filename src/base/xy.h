/* A position or a vector in the plane. */
#pragma once

typedef struct {
    double x, y;
} FmcXY;
