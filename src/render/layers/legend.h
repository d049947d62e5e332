/* What the map's legend says. */
#pragma once

#include "render/drawing/key.h"
#include "render/layers/canvas.h"

/* Adds an entry for each kind of mark that the canvas draws. */
void fmc_legend_fill(FmcKey *key, const FmcCanvas *canvas);

/* The same without the tours and their lengths, which a page lists in its own way. */
void fmc_legend_add_marks(FmcKey *key, const FmcCanvas *canvas);
