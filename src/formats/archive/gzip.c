#include "formats/archive/gzip.h"

#include "formats/memory.h"

#include <glib/gi18n-lib.h>

enum {
    PIECE_BYTES = 1 << 16,
};

typedef struct {
    const guint8 *at;
    gsize size;
} Rest;

static gboolean starts_member(const Rest *rest)
{
    return rest->size >= 2 && rest->at[0] == 0x1F && rest->at[1] == 0x8B;
}

static gboolean unpack_member(FmcSource *source, GConverter *gzip, Rest *rest, FmcBuffer *plain,
                              GError **error)
{
    g_converter_reset(gzip);
    g_autofree char *piece = g_malloc(PIECE_BYTES);
    for (GConverterResult result = G_CONVERTER_CONVERTED; result != G_CONVERTER_FINISHED;) {
        gsize read = 0;
        gsize written = 0;
        result = g_converter_convert(gzip, rest->at, rest->size, piece, PIECE_BYTES,
                                     G_CONVERTER_INPUT_AT_END, &read, &written, NULL);
        if (result == G_CONVERTER_ERROR)
            return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                                   _("The compressed data is damaged or cut short"));
        *rest = (Rest){rest->at + read, rest->size - read};
        if (!fmc_source_check_unpacked(source, (gint64)(plain->size + written), error) ||
            !fmc_buffer_append(plain, piece, written, source->name, error))
            return FALSE;
    }
    return TRUE;
}

GBytes *fmc_gzip_unpack(FmcSource *source, GBytes *bytes, GError **error)
{
    Rest rest = {g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)};
    if (!starts_member(&rest))
        return g_bytes_ref(bytes);
    g_autoptr(GZlibDecompressor) gzip = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP);
    g_auto(FmcBuffer) plain = {0};
    while (starts_member(&rest)) {
        if (!unpack_member(source, G_CONVERTER(gzip), &rest, &plain, error))
            return NULL;
        /* Tapes and some programs pad with zeros. */
        while (rest.size > 0 && *rest.at == 0)
            rest = (Rest){rest.at + 1, rest.size - 1};
    }
    if (rest.size > 0)
        fmc_source_warn(source, 0,
                        _("What follows the compressed data is not gzip, and is left out"));
    return fmc_buffer_steal_bytes(&plain);
}
