/* A run, or one ant's walk, as a GIF, an MP4 or numbered pictures. Any thread may call these. */
#pragma once

#include "render/export.h"

enum {
    FMC_ANIMATION_MAX_SECONDS = 600, /* a GIF's picture lasts 655 s at most */
    FMC_ANIMATION_DEFAULT_RATE = 20,
    FMC_ANIMATION_MAX_RATE = 50, /* browsers slow a faster GIF down */
    FMC_ANIMATION_MAX_SIDE = 8192,
};

/* 0 leaves either to the default. With a rate, numbered pictures are one a frame; without, one for
 * each change. */
typedef struct {
    double seconds;
    int rate; /* frames a second */
} FmcTiming;

/* Called in the thread that writes. `tell` may be NULL. */
typedef struct {
    void (*tell)(double share, gpointer data);
    gpointer data;
} FmcProgressHook;

/* It borrows its pointers. */
typedef struct {
    FmcFigure figure;         /* its kind, and its scene for the look */
    const GPtrArray *moments; /* see moments.h; NULL for the steps of the scene's traced ant */
    FmcPage page;
    FmcTiming timing;
    FmcProgressHook progress;
} FmcAnimation;

/* The seconds that it lasts, which by default suit what it shows. */
double fmc_animation_get_seconds(const FmcAnimation *animation);

/* Whether it ends in ".gif" or ".mp4", or is an image's like "name-%03d.png". */
gboolean fmc_is_animation_path(const char *path);

/* What can be told before a long run: the size, and whether there is ffmpeg if it is needed. */
gboolean fmc_animation_check(const FmcPage *page, const char *path, GError **error);

/* A sentence if the file will be less than it could be with another ffmpeg; else NULL. */
char *fmc_animation_dup_warning(const char *path, GCancellable *cancellable);

/* If it fails or is cancelled while drawing, it leaves no file, and any old one as it was. */
gboolean fmc_animation_write(const FmcAnimation *animation, const char *path,
                             GCancellable *cancellable, GError **error);

/* The frame at `share` of the way through; see fmc_image_render(). */
cairo_surface_t *fmc_animation_preview(const FmcAnimation *animation, double share, int longer_side,
                                       GCancellable *cancellable, GError **error);
