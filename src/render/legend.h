/* What the map's legend says. */
#pragma once

#include "render/canvas.h"
#include "render/key.h"

/* Adds an entry for each kind of mark that the canvas draws. */
void fmc_legend_fill(FmcKey *key, const FmcCanvas *canvas);
