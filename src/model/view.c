#include "model/view.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *name;
    const char *label;
    gboolean shown;
} layers[FMC_LAYER_COUNT] = {
    [FMC_LAYER_TOURS] = {"tours", N_("Tours"), TRUE},
    [FMC_LAYER_TERRITORY] = {"territory", N_("Territories"), TRUE},
    [FMC_LAYER_ANTS] = {"ants", N_("Ants"), TRUE},
    [FMC_LAYER_TINT] = {"tint", N_("Cluster tint"), TRUE},
    [FMC_LAYER_JUMPS] = {"jumps", N_("Jumps"), TRUE},
    [FMC_LAYER_HEATMAP] = {"heat", N_("Pheromone"), TRUE},
    [FMC_LAYER_FIRMNESS] = {"firmness", N_("Disputed points"), FALSE},
    [FMC_LAYER_NAMES] = {"names", N_("Names"), TRUE},
    [FMC_LAYER_LAND] = {"land", N_("Land"), TRUE},
    [FMC_LAYER_BORDERS] = {"borders", N_("Country borders"), TRUE},
    [FMC_LAYER_ROADS] = {"roads", N_("Streets and water"), TRUE},
    [FMC_LAYER_COMPARISON] = {"comparison", N_("Tour file"), TRUE},
    [FMC_LAYER_REFERENCE] = {"reference", N_("Best known tours"), FALSE},
    [FMC_LAYER_ORDER] = {"order", N_("Direction and stop numbers"), FALSE},
    [FMC_LAYER_LEGEND] = {"legend", N_("Legend"), TRUE},
    [FMC_LAYER_SCALE] = {"scale", N_("Scale bar"), TRUE},
};

FmcView fmc_view_default(void)
{
    FmcView view = {.zoom = 1};
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++)
        view.layers[layer] = layers[layer].shown;
    return view;
}

const char *fmc_layer_name(FmcLayer layer)
{
    return layers[layer].name;
}

const char *fmc_layer_label(FmcLayer layer)
{
    return layers[layer].label;
}

gboolean fmc_layer_find(const char *name, FmcLayer *layer)
{
    for (FmcLayer row = 0; row < FMC_LAYER_COUNT; row++) {
        if (g_str_equal(layers[row].name, name)) {
            *layer = row;
            return TRUE;
        }
    }
    return FALSE;
}
