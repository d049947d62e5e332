/* Writes a run, a sweep or a tuning to a path, as the path's ending asks. Any thread may call
 * these. */
#pragma once

#include "export/animation/animation.h"
#include "export/moments.h"
#include "export/study-output.h"
#include "formats/json/experiment.h"

/* It borrows its pointers. */
typedef struct {
    /* What an image shows, unless its name ends like "x.chart.png", "x.bars.svg" or "x.matrix.pdf".
     * Other files take the points, snapshot and view from its scene, which needs a map. With
     * FMC_FIGURE_SWEEP or a later kind, ".csv" and ".json" hold its numbers, and need no map. */
    FmcFigure figure;
    FmcPage page;                /* all zeros for the default */
    const FmcSettings *settings; /* those chosen, for an experiment file; NULL for the snapshot's */
    const FmcExperiment *opened; /* NULL, or one whose studies an experiment file takes over */

    /* Without moments, an animation is of the scene's traced ant. */
    const GPtrArray *moments;
    FmcMomentChoice side_by_side; /* in a still map, in place of the scene's snapshot */
    FmcTiming timing;
    FmcProgressHook progress;
} FmcOutput;

/* What can be told before a long run, and so needs no snapshot or table yet: the ending
 * (FMC_ERROR_SETTING), the size, the kind of points if the scene has a map, and the folder. */
gboolean fmc_output_check(const FmcOutput *output, const char *path, GError **error);

/* The same without the folder. */
gboolean fmc_output_check_format(const FmcOutput *output, const char *path, GError **error);

/* The page of an image or an animation, with all that was left open chosen. */
FmcPage fmc_output_get_page(const FmcOutput *output, const char *path);

/* Adds a sentence for each thing that a reader of the file would miss, unless it is there. */
void fmc_output_add_warnings(const FmcOutput *output, const char *path, GPtrArray *warnings);

/* The picture, or an animation's frame at `share` of the way through; see fmc_image_render(). */
cairo_surface_t *fmc_output_render(const FmcOutput *output, const char *path, double share,
                                   int longer_side, GCancellable *cancellable, GError **error);

/* Replaces the file, or leaves it whole and says why not. */
gboolean fmc_output_write(const FmcOutput *output, const char *path, GCancellable *cancellable,
                          GError **error);
