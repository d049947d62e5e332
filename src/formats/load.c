/* From a file or a stream to its bytes, within the limit on their size. */
#include "formats/load.h"

#include "formats/memory.h"
#include "formats/text/reading.h"

#include <formicary/error.h>
#include <glib/gi18n-lib.h>

enum {
    PIECE_BYTES = 1 << 20,
};

gboolean fmc_check_file_size(guint64 size, const char *display_name, GError **error)
{
    if (size <= FMC_MAX_FILE_BYTES)
        return TRUE;
    g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                _("%s: The file is larger than the limit of %d MiB"), display_name,
                FMC_MAX_FILE_BYTES >> 20);
    return FALSE;
}

GBytes *fmc_load_stream(GInputStream *stream, const char *display_name, GCancellable *cancellable,
                        GError **error)
{
    g_auto(FmcBuffer) content = {0};
    g_autofree char *piece = g_malloc(PIECE_BYTES);
    for (;;) {
        gssize size = g_input_stream_read(stream, piece, PIECE_BYTES, cancellable, error);
        if (size < 0) {
            g_prefix_error(error, "%s: ", display_name);
            return NULL;
        }
        if (size == 0)
            return fmc_buffer_steal_bytes(&content);
        if (!fmc_check_file_size(content.size + size, display_name, error) ||
            !fmc_buffer_append(&content, piece, size, display_name, error))
            return NULL;
    }
}

GBytes *fmc_load_file(GFile *file, GCancellable *cancellable, GError **error)
{
    g_autofree char *name = g_file_get_parse_name(file);
    g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, error);
    if (!stream)
        return NULL;
    g_autoptr(GFileInfo) info =
        g_file_input_stream_query_info(stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, cancellable, NULL);
    if (info && !fmc_check_file_size(g_file_info_get_size(info), name, error))
        return NULL;
    return fmc_load_stream(G_INPUT_STREAM(stream), name, cancellable, error);
}
