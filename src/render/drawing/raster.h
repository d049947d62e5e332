/* Round-ended lines straight into an image's pixels, many times faster than Cairo strokes them. */
#pragma once

#include "base/geometry.h"

#include <cairo.h>

typedef struct {
    guint32 *pixels;
    int stride; /* in pixels */
    double scale;
    FmcXY offset; /* user space times `scale`, plus this, is in pixels */
    FmcBox clip;  /* in whole pixels */
} FmcRaster;

/* FALSE unless `cr` draws upright and unstretched on a 32-bit image. A clip counts as its bounds.
 */
gboolean fmc_raster_open(FmcRaster *raster, cairo_t *cr);

/* In user space, near enough to the image that pixels fit an int. `pixel` is premultiplied. */
void fmc_raster_line(const FmcRaster *raster, FmcXY a, FmcXY b, double width, guint32 pixel);
