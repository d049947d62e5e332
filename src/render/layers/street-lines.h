/* The lines of a street map as the canvas sees them. */
#pragma once

#include "model/street-map.h"
#include "render/layers/canvas.h"

typedef struct {
    const FmcCanvas *canvas;
    const FmcStreetMap *map;
    FmcBox sight;  /* in degrees */
    double metres; /* that one of the theme's units covers */
} FmcStreetView;

/* The scene must show streets. */
FmcStreetView fmc_street_view(const FmcCanvas *canvas);

/* Fills `pixels` with the line's corners as FmcXY, but for those that would move it by less than
 * `tolerance` of the theme's units. */
void fmc_street_view_project(const FmcStreetView *view, const FmcMapLine *line, double tolerance,
                             GArray *pixels);

void fmc_draw_street_names(const FmcStreetView *view);
