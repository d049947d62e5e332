/* A map of one tour alone, with its stops numbered as its itinerary has them. */
#pragma once

#include "base/geometry.h"
#include "render/scene.h"

void fmc_tour_map_draw(cairo_t *cr, FmcBox box, const FmcScene *scene, int tour);
