/* Draws an animation one picture at a time, in memory that does not depend on its length. */
#pragma once

#include "export/animation/animation.h"

typedef struct FmcFrames FmcFrames;

/* It borrows its arguments. `cancellable` may be NULL. */
FmcFrames *fmc_frames_new(const FmcAnimation *animation, gboolean opaque,
                          GCancellable *cancellable);
void fmc_frames_free(FmcFrames *frames);

int fmc_frames_get_rate(const FmcFrames *frames);
FmcXY fmc_frames_get_pixels(const FmcFrames *frames);
GCancellable *fmc_frames_get_cancellable(const FmcFrames *frames);

/* Moves to the next picture, and returns for how many frames it lasts: 0 after the last. */
int fmc_frames_next(FmcFrames *frames);

/* The present picture as CAIRO_FORMAT_ARGB32, row after row. It is lent until the next. */
const guint32 *fmc_frames_paint(FmcFrames *frames, GError **error);

GBytes *fmc_frames_encode(FmcFrames *frames, FmcImageFormat format, GError **error);

/* The picture at `share` of the way through; see fmc_image_render(). */
cairo_surface_t *fmc_frames_preview(FmcFrames *frames, double share, int longer_side,
                                    GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcFrames, fmc_frames_free)
