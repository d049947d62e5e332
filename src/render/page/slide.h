/* One frame of an animation: the map, and beside it a heading, a few words, the curve and the
 * legend. Each has a fixed place, so that nothing shifts from frame to frame. */
#pragma once

#include "render/export.h"

/* It borrows its pointers. */
typedef struct {
    FmcFigure figure; /* with no panels. A map has the curve beside it if there is a `progress` */
    const char *heading, *text;
} FmcSlide;

/* As fmc_figure_page(), but 1280 × 720 by default and with type for the back of a room. */
FmcPage fmc_slide_page(const FmcPage *page);

/* All but the walking ants. Returns the map's box, for them. */
FmcBox fmc_slide_draw(cairo_t *cr, FmcXY size, const FmcSlide *slide, FmcSceneCache *cache,
                      GCancellable *cancellable);
void fmc_slide_draw_ants(cairo_t *cr, FmcBox map_box, const FmcScene *scene);
