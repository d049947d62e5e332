/* The coasts and the borders that come with the program. data/land/README.md has their format. */
#pragma once

#include "render/layers/canvas.h"

/* Those of "land.bin" or "borders.bin" that reach into `sight`, each an array of FmcXY in pixels.
 */
GPtrArray *fmc_outlines_find(const FmcCanvas *canvas, const char *file, FmcBox sight);
