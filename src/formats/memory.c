#include "formats/memory.h"

#include <formicary/error.h>
#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    SMALL_BYTES = 1 << 20, /* not worth asking for */
};

static gboolean refuse(const char *name, GError **error)
{
    g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                _("%s: The file is too large for the memory that is free"), name);
    return FALSE;
}

gboolean fmc_buffer_append(FmcBuffer *buffer, const void *piece, gsize size, const char *name,
                           GError **error)
{
    gsize needed = buffer->size + size + 1;
    if (needed > buffer->room) {
        /* Doubling would ask for twice the limit on a file's size just before reaching it. */
        gsize room = needed + needed / 4;
        char *data = g_try_realloc(buffer->data, room);
        if (!data)
            return refuse(name, error);
        *buffer = (FmcBuffer){data, buffer->size, room};
    }
    memcpy(buffer->data + buffer->size, piece, size);
    buffer->size += size;
    return TRUE;
}

char *fmc_buffer_steal_text(FmcBuffer *buffer)
{
    char *text = g_realloc(buffer->data, buffer->size + 1);
    text[buffer->size] = '\0';
    *buffer = (FmcBuffer){0};
    return text;
}

GBytes *fmc_buffer_steal_bytes(FmcBuffer *buffer)
{
    gsize size = buffer->size;
    return g_bytes_new_take(fmc_buffer_steal_text(buffer), size);
}

void fmc_buffer_clear(FmcBuffer *buffer)
{
    g_free(buffer->data);
    *buffer = (FmcBuffer){0};
}

gboolean fmc_memory_check(gsize bytes, const char *name, GError **error)
{
    if (bytes <= SMALL_BYTES)
        return TRUE;
    /* Volatile, or the compiler may drop an allocation that nothing uses. */
    void *volatile trial = g_try_malloc(bytes);
    if (!trial)
        return refuse(name, error);
    g_free(trial);
    return TRUE;
}

gsize fmc_memory_capacity(gsize bytes)
{
    return (gsize)1 << g_bit_storage(bytes);
}

gboolean fmc_memory_check_growth(gsize used, gsize more, const char *name, GError **error)
{
    gsize capacity = fmc_memory_capacity(used + more);
    return capacity == fmc_memory_capacity(used) || fmc_memory_check(capacity, name, error);
}
