/* A file within the limits may still be too large for the memory at hand. GLib aborts when an
 * allocation fails, so whatever grows with a file asks here first. `name` is the file's. */
#pragma once

#include <glib.h>

/* Bytes that come piece by piece. Start with {0}. */
typedef struct {
    char *data;
    gsize size, room;
} FmcBuffer;

gboolean fmc_buffer_append(FmcBuffer *buffer, const void *piece, gsize size, const char *name,
                           GError **error);

/* Both leave the buffer empty. The text has a NUL after its last byte. */
char *fmc_buffer_steal_text(FmcBuffer *buffer);
GBytes *fmc_buffer_steal_bytes(FmcBuffer *buffer);

void fmc_buffer_clear(FmcBuffer *buffer);

/* Whether so many more bytes could be allocated now. */
gboolean fmc_memory_check(gsize bytes, const char *name, GError **error);

/* What a GString or a GArray allocates to hold so many bytes. */
gsize fmc_memory_capacity(gsize bytes);

/* Whether one that holds `used` bytes could take `more`. Cheap enough to ask for each value. */
gboolean fmc_memory_check_growth(gsize used, gsize more, const char *name, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcBuffer, fmc_buffer_clear)
