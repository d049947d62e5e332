/* The maps of a page, one or several, with their labels and legends. */
#pragma once

#include "render/figure.h"

/* In `room`, which is what the title and the caption leave of `page`. */
void fmc_maps_draw(cairo_t *cr, FmcBox page, FmcBox room, const FmcFigure *figure,
                   GCancellable *cancellable);

/* How many tours a legend would have no room to list there. It only measures with `cr`. */
int fmc_maps_count_unlisted(cairo_t *cr, FmcBox page, FmcBox room, const FmcFigure *figure);

/* One map with its scale bar and notes, but no legend. `cache` may be NULL. */
void fmc_maps_draw_bare(cairo_t *cr, FmcBox box, const FmcScene *scene, gboolean framed,
                        FmcSceneCache *cache, GCancellable *cancellable);

/* The scene as that draws it, whose camera leaves no room for a legend. It borrows. */
FmcScene fmc_maps_bare_scene(const FmcScene *scene);
