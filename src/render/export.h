/* A figure on a page with its title and caption, as PNG, SVG or PDF. Any thread may export. */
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

/* `page` with what it leaves open chosen to suit the figure: the font size, and with a width of 0
 * the size. The functions below do this themselves. */
FmcPage fmc_figure_page(const FmcFigure *figure, const FmcPage *page);

/* Within `box`, in the theme's units. */
void fmc_figure_draw(cairo_t *cr, FmcBox box, const FmcFigure *figure, GCancellable *cancellable);

/* The chart alone, of a figure that is not a map. */
void fmc_figure_draw_chart(cairo_t *cr, FmcBox box, const FmcFigure *figure);

GBytes *fmc_figure_export(const FmcFigure *figure, FmcImageFormat format, const FmcPage *page,
                          GCancellable *cancellable, GError **error);

/* For the clipboard or a preview; see fmc_image_render(). */
cairo_surface_t *fmc_figure_render(const FmcFigure *figure, const FmcPage *page, int longer_side,
                                   GCancellable *cancellable, GError **error);
