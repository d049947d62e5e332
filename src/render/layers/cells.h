/* The Voronoi cells of the points: the part of the map that is nearer to each than to any other. */
#pragma once

#include "base/geometry.h"

typedef struct FmcCells FmcCells;

/* No cell reaches farther from its point than `reach`. The points must outlive the cells. */
FmcCells *fmc_cells_new(const FmcXY *points, int count, double reach);
void fmc_cells_free(FmcCells *cells);

/* The FmcXY corners of one cell, which last until the next call. */
GArray *fmc_cells_outline(FmcCells *cells, int point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcCells, fmc_cells_free)
