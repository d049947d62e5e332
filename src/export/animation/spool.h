/* A temporary file in which an animation is gathered, so that it takes no memory and reaches its
 * path only when it is whole. It has no name, so not even a crash leaves it behind. */
#pragma once

#include <gio/gio.h>

typedef struct {
    int descriptor;
} FmcSpool;

FmcSpool *fmc_spool_new(GError **error);
void fmc_spool_free(FmcSpool *spool);

gboolean fmc_spool_add(FmcSpool *spool, const void *data, gsize size, GError **error);
gsize fmc_spool_size(const FmcSpool *spool);

/* Writes the bytes from `start` up to `end` as fmc_write_atomically() does. */
gboolean fmc_spool_deliver(const FmcSpool *spool, gsize start, gsize end, const char *path,
                           GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcSpool, fmc_spool_free)
