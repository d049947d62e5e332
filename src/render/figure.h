/* What a picture is of: a map, several maps or a chart. */
#pragma once

#include "base/geometry.h"
#include "render/charts/charts.h"
#include "render/charts/studies.h"
#include "render/page/image.h"

typedef enum {
    FMC_FIGURE_MAP,
    FMC_FIGURE_PROGRESS,
    FMC_FIGURE_TOURS,
    FMC_FIGURE_MATRIX,
    FMC_FIGURE_SWEEP, /* this and any after it are not of one run */
    FMC_FIGURE_TUNING,
    FMC_FIGURE_RUNS,
} FmcFigureKind;

/* One of several maps. It borrows its pointers. */
typedef struct {
    const FmcScene
        *scene;        /* only its map, snapshot, colours and the like: the look is the figure's */
    const char *label; /* under the map; a newline starts a second, paler line */
} FmcPanel;

/* It borrows its pointers. */
typedef struct {
    FmcFigureKind kind;
    const FmcScene *scene; /* gives every kind its theme, view, title, caption and transparency */
    const FmcProgressChart *progress; /* if NULL, the scene's snapshot as its view asks */
    const FmcSweepChart *sweep;       /* for FMC_FIGURE_SWEEP */

    /* For FMC_FIGURE_MAP: maps side by side, in place of the scene's own. */
    const FmcPanel *panels;
    int panel_count;
    gboolean one_legend; /* for them all, with no tours' lengths; otherwise each has its own */

    const FmcTuning *tuning;         /* for FMC_FIGURE_TUNING */
    const FmcRunTable *runs;         /* for FMC_FIGURE_RUNS: all of them, for data */
    const FmcComparison *comparison; /* and the ticked ones, for pictures */
} FmcFigure;
