/* An edge or a tour as the map draws it, to find places along it. */
#pragma once

#include "render/layers/canvas.h"

/* Straight segments in pixels, end to end but for where they leave the map to go round the world.
 */
typedef struct FmcPath FmcPath;

FmcPath *fmc_path_of_edge(const FmcCanvas *canvas, int from, int to);

/* Only what lies inside the picture. */
FmcPath *fmc_path_of_tour(const FmcCanvas *canvas, int tour);

void fmc_path_free(FmcPath *path);

double fmc_path_length(const FmcPath *path);

/* The path must not be empty. */
FmcXY fmc_path_at(const FmcPath *path, double distance);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcPath, fmc_path_free)
