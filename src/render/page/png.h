/* PNG that says its resolution, which Cairo's own writer leaves out. */
#pragma once

#include <cairo.h>
#include <gio/gio.h>

/* `image` is CAIRO_FORMAT_ARGB32. A `dpi` of 0 states none. `hasty` trades size for time, as for
 * the frames of an animation. NULL if cancelled or out of memory. */
GBytes *fmc_png_encode(cairo_surface_t *image, double dpi, gboolean hasty,
                       GCancellable *cancellable);
