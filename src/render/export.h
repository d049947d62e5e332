/* A figure on a page with its title and caption, as PNG, SVG or PDF. Any thread may export. */
#pragma once

#include "render/figure.h"

/* `page` with what it leaves open chosen to suit the figure: the font size, and with a width of 0
 * the size. The functions below do this themselves. */
FmcPage fmc_figure_page(const FmcFigure *figure, const FmcPage *page);

/* Within `box`, in the theme's units. */
void fmc_figure_draw(cairo_t *cr, FmcBox box, const FmcFigure *figure, GCancellable *cancellable);

/* The chart alone, of a figure that is not a map. */
void fmc_figure_draw_chart(cairo_t *cr, FmcBox box, const FmcFigure *figure);

GBytes *fmc_figure_export(const FmcFigure *figure, FmcImageFormat format, const FmcPage *page,
                          GCancellable *cancellable, GError **error);

/* For the clipboard or a preview; see fmc_image_render(). */
cairo_surface_t *fmc_figure_render(const FmcFigure *figure, const FmcPage *page, int longer_side,
                                   GCancellable *cancellable, GError **error);
