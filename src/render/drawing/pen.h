/* Lines and dots by the thousand: into the pixels of an image, and as paths on anything else. */
#pragma once

#include "render/drawing/raster.h"
#include "render/theme.h"

typedef struct {
    FmcColour colour;
    double width;
    double dash, gap; /* both 0 for a solid line; round ends add `width` to each dash */
} FmcStroke;

typedef struct {
    cairo_t *cr;
    FmcBox bounds; /* what lies outside is skipped */
    FmcRaster raster;
    gboolean direct;
    FmcStroke stroke;
    guint32 pixel;
    int pending;  /* segments in Cairo's path */
    FmcXY end;    /* of the last line */
    double phase; /* how far into a dash and its gap that line ended */
} FmcPen;

FmcPen fmc_pen_new(cairo_t *cr);

void fmc_pen_set(FmcPen *pen, FmcStroke stroke);
void fmc_pen_line(FmcPen *pen, FmcXY a, FmcXY b);
void fmc_pen_dot(FmcPen *pen, FmcXY centre, double radius, FmcColour colour);

/* Finishes the lines so far. Call it before drawing with Cairo again. */
void fmc_pen_lift(FmcPen *pen);

/* Whether `cr` writes SVG or PDF, which should hold no bitmap. */
gboolean fmc_is_vector(cairo_t *cr);

/* The nearest corner of a pixel, in user space. */
FmcXY fmc_snap_to_pixel(cairo_t *cr, FmcXY xy);

void fmc_clip_to_box(cairo_t *cr, FmcBox box);
void fmc_fill_box(cairo_t *cr, FmcBox box, double corner_radius, FmcColour colour);
void fmc_outline_box(cairo_t *cr, FmcBox box, double corner_radius, FmcStroke stroke);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcPen, fmc_pen_lift)
