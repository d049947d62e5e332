#include "formats/json/packed.h"

#include "formats/json/writer.h"

#include <string.h>

enum {
    /* Higher levels take several times as long over pheromone, and gain little. */
    LEVEL = 1,
    GREATEST_RATIO = 1032, /* of deflating */
    SLACK = 64,
};

static void swap_if_big_endian(guint8 *bytes, gsize count, gsize size)
{
    for (gsize i = 0; G_BYTE_ORDER == G_BIG_ENDIAN && i < count; i++, bytes += size) {
        for (gsize low = 0, high = size - 1; low < high; low++, high--) {
            guint8 byte = bytes[low];
            bytes[low] = bytes[high];
            bytes[high] = byte;
        }
    }
}

/* Whether all of it fitted into `room`, which then becomes the size of the outcome. */
static gboolean convert(gpointer zlib, const void *from, gsize size, void *to, gsize *room)
{
    gsize read = 0;
    return g_converter_convert(zlib, from, size, to, *room, G_CONVERTER_INPUT_AT_END, &read, room,
                               NULL) == G_CONVERTER_FINISHED &&
           read == size;
}

void fmc_json_add_packed(GString *json, const char *key, const void *numbers, gsize count,
                         gsize size)
{
    g_autofree guint8 *swapped = NULL;
    if (G_BYTE_ORDER == G_BIG_ENDIAN) {
        numbers = swapped = g_memdup2(numbers, count * size);
        swap_if_big_endian(swapped, count, size);
    }
    gsize length = count * size + count * size / 4 + SLACK;
    g_autofree guint8 *deflated = g_malloc(length);
    g_autoptr(GZlibCompressor) zlib = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB, LEVEL);
    gboolean fitted = convert(zlib, numbers, count * size, deflated, &length);
    g_return_if_fail(fitted);
    g_autofree char *text = g_base64_encode(deflated, length);
    fmc_json_add_string(json, key, text);
}

void *fmc_json_dup_packed(const FmcJson *value, gsize count, gsize size)
{
    const char *text = fmc_json_string(value);
    if (!text || count * size / GREATEST_RATIO >= strlen(text))
        return NULL;
    gsize length = 0;
    g_autofree guint8 *deflated = g_base64_decode(text, &length);
    gsize room = count * size + SLACK;
    g_autofree guint8 *numbers = g_malloc(room);
    g_autoptr(GZlibDecompressor) zlib = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB);
    if (!convert(zlib, deflated, length, numbers, &room) || room != count * size)
        return NULL;
    swap_if_big_endian(numbers, count, size);
    return g_steal_pointer(&numbers);
}
