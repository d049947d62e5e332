/* The kinds of file that frames can become. Each writes nothing unless all frames were drawn. */
#pragma once

#include "export/animation/frames.h"

gboolean fmc_gif_write(FmcFrames *frames, const char *path, GError **error);

/* Fails with G_IO_ERROR_NOT_SUPPORTED, saying what to do, where ffmpeg is not installed. */
gboolean fmc_mp4_check(GError **error);
char *fmc_mp4_dup_warning(GCancellable *cancellable);
gboolean fmc_mp4_write(FmcFrames *frames, const char *path, GError **error);

/* For a `pattern` whose file name holds "%d" or the like of "%03d"; otherwise NULL. */
char *fmc_numbered_path(const char *pattern, int number);

/* Numbered from 1. A picture that lasts for several frames is written once, unless `repeat`. */
gboolean fmc_numbered_write(FmcFrames *frames, FmcImageFormat format, gboolean repeat,
                            const char *pattern, GError **error);
