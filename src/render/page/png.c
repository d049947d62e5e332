#include "render/page/png.h"

#include <math.h>
#include <png.h>

#define INCHES_A_METRE (1000 / 25.4)

typedef struct {
    cairo_surface_t *image;
    int width, height;
    int channels;
    guint8 *row;
    GCancellable *cancellable;
} Encoder;

static const guint32 *row_of(const Encoder *encoder, int y)
{
    return (const guint32 *)(cairo_image_surface_get_data(encoder->image) +
                             (gsize)y * cairo_image_surface_get_stride(encoder->image));
}

static gboolean is_opaque(const Encoder *encoder)
{
    guint32 common = 0xffffffff;
    for (int y = 0; y < encoder->height && common >> 24 == 0xff; y++) {
        const guint32 *pixels = row_of(encoder, y);
        for (int x = 0; x < encoder->width; x++)
            common &= pixels[x];
    }
    return common >> 24 == 0xff;
}

/* Cairo's colours are multiplied by their alpha, and PNG's are not. */
static void convert_row(const Encoder *encoder, int y)
{
    const guint32 *pixels = row_of(encoder, y);
    guint8 *out = encoder->row;
    for (int x = 0; x < encoder->width; x++) {
        guint32 alpha = pixels[x] >> 24;
        for (int shift = 16; shift >= 0; shift -= 8) {
            guint32 value = pixels[x] >> shift & 0xff;
            *out++ = alpha == 0xff || alpha == 0 ? value : (value * 0xff + alpha / 2) / alpha;
        }
        if (encoder->channels == 4)
            *out++ = alpha;
    }
}

static void append_bytes(png_structp png, png_bytep data, size_t length)
{
    g_string_append_len(png_get_io_ptr(png), (const char *)data, (gssize)length);
}

static void flush_nothing(png_structp png)
{
}

static gboolean write_image(const Encoder *encoder, png_structp png, png_infop info)
{
    if (setjmp(png_jmpbuf(png)))
        return FALSE;
    png_set_IHDR(png, info, encoder->width, encoder->height, 8,
                 encoder->channels == 4 ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_write_info(png, info);
    for (int y = 0; y < encoder->height; y++) {
        if (g_cancellable_is_cancelled(encoder->cancellable))
            return FALSE;
        convert_row(encoder, y);
        png_write_row(png, encoder->row);
    }
    png_write_end(png, info);
    return TRUE;
}

GBytes *fmc_png_encode(cairo_surface_t *image, double dpi, gboolean hasty,
                       GCancellable *cancellable)
{
    cairo_surface_flush(image);
    int width = cairo_image_surface_get_width(image);
    g_autofree guint8 *row = g_new(guint8, 4 * (gsize)width);
    Encoder encoder = {image, width, cairo_image_surface_get_height(image), 0, row, cancellable};
    encoder.channels = is_opaque(&encoder) ? 3 : 4;

    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    if (!png)
        return NULL;
    png_infop info = png_create_info_struct(png);
    g_autoptr(GString) bytes = g_string_new(NULL);
    png_set_write_fn(png, bytes, append_bytes, flush_nothing);
    if (dpi > 0) {
        png_uint_32 a_metre = lround(dpi * INCHES_A_METRE);
        png_set_pHYs(png, info, a_metre, a_metre, PNG_RESOLUTION_METER);
    }
    if (hasty) {
        png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
        png_set_compression_level(png, 2);
    }
    gboolean written = info && write_image(&encoder, png, info);
    png_destroy_write_struct(&png, &info);
    return written ? g_string_free_to_bytes(g_steal_pointer(&bytes)) : NULL;
}
