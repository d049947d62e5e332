/* What the map's legend says. */
#pragma once

#include "render/drawing/key.h"
#include "render/layers/canvas.h"

/* Adds an entry for each kind of mark that the canvas draws. */
void fmc_legend_fill(FmcKey *key, const FmcCanvas *canvas);
