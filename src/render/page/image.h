/* Any drawing on a page, as PNG, SVG or PDF. Any thread may call these. */
#pragma once

#include "render/page/size.h"

#include <cairo.h>
#include <gio/gio.h>

enum {
    FMC_IMAGE_MIN_SIDE = 16,
    FMC_IMAGE_MAX_SIDE = 32767,     /* Cairo's limit */
    FMC_IMAGE_MAX_MEGAPIXELS = 500, /* Cairo addresses an image's bytes with an int */
};

typedef enum {
    FMC_IMAGE_PNG,
    FMC_IMAGE_SVG,
    FMC_IMAGE_PDF,
} FmcImageFormat;

/* `size` is fmc_page_layout_size(). In a PDF, cairo_show_page() starts another page. */
typedef struct {
    void (*draw)(cairo_t *cr, FmcXY size, gconstpointer data, GCancellable *cancellable);
    gconstpointer data;
} FmcDrawing;

/* By the path's ending, in any case. FALSE if it is not an image's. */
gboolean fmc_image_format_from_path(const char *path, FmcImageFormat *format);

/* Fails with FMC_ERROR_LIMIT. The others check this too; call it to refuse before a long run. */
gboolean fmc_image_check_page(FmcImageFormat format, const FmcPage *page, GError **error);

/* These need a page with a font size. A PNG carries its DPI, and SVG and PDF their true size. */
GBytes *fmc_image_encode(FmcImageFormat format, const FmcPage *page, FmcDrawing drawing,
                         GCancellable *cancellable, GError **error);

/* As a CAIRO_FORMAT_ARGB32 surface. A `longer_side` other than 0 gives a preview: the same layout
 * in that many pixels. */
cairo_surface_t *fmc_image_render(const FmcPage *page, int longer_side, FmcDrawing drawing,
                                  GCancellable *cancellable, GError **error);

/* Draws over an image that shows the whole page. */
gboolean fmc_image_draw(cairo_surface_t *image, const FmcPage *page, FmcDrawing drawing,
                        GCancellable *cancellable, GError **error);

/* What fmc_image_render() gave, as PNG. See fmc_png_encode() for `hasty`. */
GBytes *fmc_image_to_png(cairo_surface_t *image, const FmcPage *page, gboolean hasty,
                         GCancellable *cancellable, GError **error);
