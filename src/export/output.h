/* Writes a run, a sweep or a tuning to a path, as the path's ending asks. Both programs write
 * through here alone, so that an ending means the same in each. Any thread may call these. */
#pragma once

#include "export/animation/animation.h"
#include "export/ending.h"
#include "export/moments.h"

/* It borrows its pointers, and must stay where it was filled. */
typedef struct {
    /* What there is to write, which the functions below fill in. The window then adds to the figure
     * what it alone has: other curves, the ticked runs and a race. */
    FmcFigure figure; /* data takes the points, the run and the view from its scene */
    FmcSweepChart sweep;
    const FmcSettings *chosen;
    FmcStudies *studies;
    GPtrArray *colonies;

    /* How it is written. All zeros is the default. */
    FmcPage page;
    const FmcWriter *writer;      /* outranks the path's ending */
    const GPtrArray *moments;     /* without them, an animation is of the scene's traced ant */
    FmcMomentChoice side_by_side; /* in a still map, in place of the scene's snapshot */
    FmcTiming timing;
    FmcProgressHook progress;
} FmcOutput;

/* `chosen`, `studies` and `colonies` are as in FmcExperiment. The last two may be NULL. */
void fmc_output_init(FmcOutput *output, FmcFigureKind kind, const FmcScene *scene,
                     const FmcSettings *chosen, FmcStudies *studies, GPtrArray *colonies);

/* What FMC_FIGURE_SWEEP and FMC_FIGURE_TUNING show. Either may be NULL. */
void fmc_output_set_study(FmcOutput *output, FmcSweepTable *sweep, const FmcTuning *tuning);

/* Those of a picture for which the user gives none. Either may be NULL. */
char *fmc_output_dup_title(const FmcOutput *output);
char *fmc_output_dup_caption(const FmcOutput *output);

FmcEnding fmc_output_get_ending(const FmcOutput *output, const char *path);

/* What can be told before a long run, and so needs no snapshot or table yet: the ending
 * (FMC_ERROR_SETTING), the size, the kind of points if the scene has a map, and the folder. */
gboolean fmc_output_check(const FmcOutput *output, const char *path, GError **error);

/* The same without the folder. */
gboolean fmc_output_check_format(const FmcOutput *output, const char *path, GError **error);

/* The page of an image or an animation, with all that was left open chosen. */
FmcPage fmc_output_get_page(const FmcOutput *output, const char *path);

/* Adds a sentence for each thing that a reader of the file would miss, unless it is there. */
void fmc_output_add_warnings(const FmcOutput *output, const char *path, GPtrArray *warnings,
                             GCancellable *cancellable);

/* The picture, or an animation's frame at `share` of the way through; see fmc_image_render(). */
cairo_surface_t *fmc_output_render(const FmcOutput *output, const char *path, double share,
                                   int longer_side, GCancellable *cancellable, GError **error);

/* What the file would hold. Not for an animation. */
GBytes *fmc_output_encode(const FmcOutput *output, const char *path, GCancellable *cancellable,
                          GError **error);

/* Replaces the file, or leaves it whole and says why not. */
gboolean fmc_output_write(const FmcOutput *output, const char *path, GCancellable *cancellable,
                          GError **error);
