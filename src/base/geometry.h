/* Plane geometry: vectors, boxes, clipping and hulls. */
#pragma once

#include "base/xy.h"

#include <glib.h>
#include <math.h>

typedef struct {
    FmcXY low, high;
} FmcBox;

static inline FmcXY fmc_xy_towards(FmcXY from, FmcXY to, double share)
{
    return (FmcXY){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

static inline double fmc_xy_distance(FmcXY a, FmcXY b)
{
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/* How far along the segment from `a` to `b` its nearest point to `xy` lies, from 0 to 1. */
static inline double fmc_nearest_share(FmcXY a, FmcXY b, FmcXY xy)
{
    FmcXY along = {b.x - a.x, b.y - a.y};
    double square = along.x * along.x + along.y * along.y;
    double share = square > 0 ? ((xy.x - a.x) * along.x + (xy.y - a.y) * along.y) / square : 0;
    return CLAMP(share, 0, 1);
}

static inline FmcBox fmc_box_empty(void)
{
    return (FmcBox){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
}

static inline FmcBox fmc_box_around(FmcXY centre, FmcXY size)
{
    return (FmcBox){{centre.x - size.x / 2, centre.y - size.y / 2},
                    {centre.x + size.x / 2, centre.y + size.y / 2}};
}

static inline void fmc_box_include(FmcBox *box, FmcXY xy)
{
    *box = (FmcBox){{MIN(box->low.x, xy.x), MIN(box->low.y, xy.y)},
                    {MAX(box->high.x, xy.x), MAX(box->high.y, xy.y)}};
}

static inline FmcBox fmc_box_grow(FmcBox box, double margin)
{
    return (FmcBox){{box.low.x - margin, box.low.y - margin},
                    {box.high.x + margin, box.high.y + margin}};
}

static inline FmcXY fmc_box_size(FmcBox box)
{
    return (FmcXY){box.high.x - box.low.x, box.high.y - box.low.y};
}

static inline FmcXY fmc_box_centre(FmcBox box)
{
    return fmc_xy_towards(box.low, box.high, 0.5);
}

static inline gboolean fmc_box_holds(FmcBox box, FmcXY xy)
{
    return xy.x >= box.low.x && xy.x <= box.high.x && xy.y >= box.low.y && xy.y <= box.high.y;
}

static inline gboolean fmc_box_overlaps(FmcBox a, FmcBox b)
{
    return a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;
}

/* The cell under `xy` when the box is cut into side × side; the nearest, if it lies outside. */
int fmc_box_cell(FmcBox box, int side, FmcXY xy);

/* Cuts a segment down to its part inside the box. FALSE if it has none. */
gboolean fmc_clip_segment(FmcBox box, FmcXY *a, FmcXY *b);

/* These rewrite an array of FmcXY in place. A hull runs clockwise on the screen. */
void fmc_clip_polygon(FmcBox box, GArray *corners);
void fmc_convex_hull(GArray *corners);

double fmc_polygon_area(const GArray *corners);
