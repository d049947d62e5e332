/* Each tour's number, set on its line. */
#pragma once

#include "render/layers/label-space.h"

typedef struct {
    int tour;
    FmcBox box;
    FmcXY anchor; /* on the tour: the box's centre, or where a leader from it ends */
} FmcTourNumber;

/* As FmcTourNumber: at least one for each tour in sight, and more along a long one. */
GArray *fmc_place_tour_numbers(FmcLabelSpace *space);

void fmc_draw_tour_numbers(const FmcCanvas *canvas, const GArray *numbers);
