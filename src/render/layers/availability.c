#include "render/layers/availability.h"

#include "render/layers/layers.h"

#include <glib/gi18n-lib.h>

static const char *const needs[FMC_LAYER_COUNT] = {
    [FMC_LAYER_TERRITORY] = N_("a colony with a cluster pheromone"),
    [FMC_LAYER_ANTS] = N_("an animation of at least 5 s, of a colony whose ants build whole tours"),
    [FMC_LAYER_TINT] = N_("at most 500 finished tours, with no territories over them"),
    [FMC_LAYER_JUMPS] = N_("a few tours of a colony whose ants jump"),
    [FMC_LAYER_HEATMAP] = N_("a run with pheromone"),
    [FMC_LAYER_FIRMNESS] = N_("finished tours, and recent ants to compare them with"),
    [FMC_LAYER_LAND] = N_("latitudes and longitudes over a whole region"),
    [FMC_LAYER_BORDERS] = N_("latitudes and longitudes over a whole region"),
    [FMC_LAYER_ROADS] = N_("an OpenStreetMap extract"),
    [FMC_LAYER_COMPARISON] = N_("a tour file"),
    [FMC_LAYER_REFERENCE] = N_("finished tours, and a search beside the colony"),
    [FMC_LAYER_ORDER] = N_("the tours layer, and room between the points"),
    [FMC_LAYER_SCALE] = N_("points with true positions"),
};

static gboolean is_drawn(const FmcCanvas *canvas, FmcLayer layer)
{
    const FmcSolution *tours = canvas->trace ? canvas->trace->built : canvas->solution;
    switch (layer) {
    case FMC_LAYER_TERRITORY:
        return canvas->territories != NULL;
    case FMC_LAYER_ANTS:
        return canvas->walking != NULL;
    case FMC_LAYER_TINT:
        return fmc_marks_tint(canvas);
    case FMC_LAYER_JUMPS:
        return tours && fmc_marks_jumps(canvas, tours);
    case FMC_LAYER_HEATMAP:
        return canvas->pheromone != NULL;
    case FMC_LAYER_FIRMNESS:
        return canvas->firmness != NULL;
    case FMC_LAYER_LAND:
        return fmc_scene_shows_land(canvas->scene);
    case FMC_LAYER_BORDERS:
        return fmc_scene_shows_borders(canvas->scene);
    case FMC_LAYER_ROADS:
        return fmc_scene_shows_streets(canvas->scene);
    case FMC_LAYER_COMPARISON:
        return canvas->comparison != NULL;
    case FMC_LAYER_REFERENCE:
        return canvas->reference != NULL;
    case FMC_LAYER_ORDER:
        return fmc_marks_direction(canvas);
    case FMC_LAYER_SCALE:
        return fmc_marks_scale(canvas);
    default:
        return TRUE;
    }
}

const char *fmc_layer_get_lack(const FmcScene *scene, FmcLayer layer, FmcXY size)
{
    FmcCanvas canvas = fmc_canvas_new(NULL, size.x, size.y, scene);
    return is_drawn(&canvas, layer) ? NULL : _(needs[layer]);
}
