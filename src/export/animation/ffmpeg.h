/* Running ffmpeg, and choosing among the encoders that it was built with. */
#pragma once

#include <gio/gio.h>

typedef struct {
    const char *name;
    const char *flags; /* for sharp lines and text */
    gboolean is_h264;
} FmcEncoder;

/* The best that works here. If none does, it is the last resort, whose failure then says why. */
const FmcEncoder *fmc_ffmpeg_choose_encoder(GCancellable *cancellable);

/* A running ffmpeg. Cancelling or freeing it kills it, with any process that it has started. */
typedef struct {
    GSubprocess *process;
    GCancellable *cancellable;
    gulong handler;
} FmcFfmpeg;

/* `arguments` have single spaces between them. `launcher` gives the descriptors. */
FmcFfmpeg *fmc_ffmpeg_start(GSubprocessLauncher *launcher, const char *arguments,
                            GCancellable *cancellable, GError **error);

/* Waits for its end, and returns whether it succeeded. */
gboolean fmc_ffmpeg_wait(FmcFfmpeg *ffmpeg);
void fmc_ffmpeg_free(FmcFfmpeg *ffmpeg);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcFfmpeg, fmc_ffmpeg_free)
