/* What the user chose to see of a run. It is saved with an experiment. */
#pragma once

#include "model/effort.h"
#include "model/pheromone-levels.h"
#include "model/points.h"

typedef enum {
    FMC_LAYER_TOURS,
    FMC_LAYER_TERRITORY,
    FMC_LAYER_ANTS,
    FMC_LAYER_TINT,
    FMC_LAYER_JUMPS,
    FMC_LAYER_HEATMAP,
    FMC_LAYER_FIRMNESS,
    FMC_LAYER_NAMES,
    FMC_LAYER_LAND,
    FMC_LAYER_BORDERS,
    FMC_LAYER_ROADS,
    FMC_LAYER_COMPARISON, /* the tours of a tour file */
    FMC_LAYER_REFERENCE,  /* the best tours known */
    FMC_LAYER_ORDER,      /* direction and stop numbers */
    FMC_LAYER_LEGEND,
    FMC_LAYER_SCALE,
    FMC_LAYER_COUNT,
} FmcLayer;

typedef struct {
    gboolean layers[FMC_LAYER_COUNT];
    gboolean iteration_best; /* the colony now, rather than the best so far */
    FmcPheromoneKind pheromone_kind;
    gboolean chart_entropy;
    gboolean chart_log;
    FmcEffort chart_effort; /* along the x axis */
    double zoom;            /* 1 fits all points */
    FmcXY pan; /* the picture's centre from the points' centre, as a share of their extent */
} FmcView;

FmcView fmc_view_default(void);

/* The name in flags, actions and files, and the untranslated label. */
const char *fmc_layer_name(FmcLayer layer);
const char *fmc_layer_label(FmcLayer layer);
gboolean fmc_layer_find(const char *name, FmcLayer *layer);
