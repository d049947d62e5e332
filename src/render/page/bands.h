/* The parts of a page around its figure. Each takes its band from `room`, and leaves the rest. */
#pragma once

#include "render/drawing/text.h"
#include "render/scene.h"

/* Between the parts of a page, and at its edges: less on a small one. */
double fmc_band_gap(FmcBox page);

/* Paints the scene's background over `room`, and draws its title and its caption, if it has them.
 */
void fmc_band_draw_words(cairo_t *cr, const FmcScene *scene, FmcBox *room);

/* Moves the origin to the corner of `box`. On an image, both that corner and the size that it
 * returns are whole pixels, so that a map's edges are crisp. */
FmcXY fmc_band_enter(cairo_t *cr, FmcBox box);
