/* A figure on a page with its title and caption, as PNG, SVG or PDF. Any thread may export. */
#pragma once

#include "render/charts/charts.h"

enum {
    FMC_IMAGE_MIN_SIDE = 16,
    FMC_IMAGE_MAX_SIDE = 32767,     /* Cairo's limit */
    FMC_IMAGE_MAX_MEGAPIXELS = 500, /* Cairo addresses an image's bytes with an int */
    FMC_IMAGE_DEFAULT_WIDTH = 1600,
    FMC_IMAGE_DEFAULT_HEIGHT = 1100,
};

typedef enum {
    FMC_IMAGE_PNG,
    FMC_IMAGE_SVG,
    FMC_IMAGE_PDF,
} FmcImageFormat;

typedef enum {
    FMC_FIGURE_MAP,
    FMC_FIGURE_PROGRESS,
    FMC_FIGURE_TOURS,
    FMC_FIGURE_MATRIX,
    FMC_FIGURE_SWEEP,
} FmcFigureKind;

/* It borrows its pointers. */
typedef struct {
    FmcFigureKind kind;
    const FmcScene *scene; /* gives every kind its theme, title, caption and transparency */
    const FmcProgressChart *progress; /* if NULL, the scene's snapshot as its view asks */
    const FmcSweepChart *sweep;       /* for FMC_FIGURE_SWEEP */
} FmcFigure;

/* By the path's ending, in any case. FALSE if it is not an image's. */
gboolean fmc_image_format_from_path(const char *path, FmcImageFormat *format);

/* Fails with FMC_ERROR_LIMIT. The exports check this too; call it to refuse before a long run. */
gboolean fmc_image_check_size(FmcImageFormat format, int width, int height, GError **error);

/* Type and lines grow with the page, so pages of one shape look alike at any size: a preview is
 * a small export. Sizes are in pixels, which for PDF are 1/96 inch. */
GBytes *fmc_figure_export(const FmcFigure *figure, FmcImageFormat format, int width, int height,
                          GCancellable *cancellable, GError **error);

/* The same page as a CAIRO_FORMAT_ARGB32 image surface, for a preview or the clipboard. */
cairo_surface_t *fmc_figure_render(const FmcFigure *figure, int width, int height,
                                   GCancellable *cancellable, GError **error);
