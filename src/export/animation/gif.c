/* A looping GIF. Each picture holds only the pixels that changed, in a palette of its own. */
#include "export/animation/palette.h"
#include "export/animation/spool.h"
#include "export/animation/writers.h"

#include <gif_lib.h>
#include <glib/gi18n-lib.h>
#include <stdlib.h>

enum {
    COLOURS = 256,
    UNCHANGED = COLOURS - 1, /* the transparent one */
    /* In levels of 255. A smaller change waits until it has grown: a wash that deepens slowly would
     * otherwise be stored whole in every picture. */
    LEAST_CHANGE = 4,
    TICKS_A_SECOND = 100,
};

typedef struct {
    GifFileType *file;
    FmcSpool *spool;
    GByteArray *pending; /* giflib writes a few bytes at a time */
    FmcPalette *palette;
    int width, height;
    guint32 *written; /* each pixel as it was when last written; 0, which is not opaque, at first */
    guint8 *row;
} Gif;

/* In pixels, ends included. */
typedef struct {
    int left, top, right, bottom;
} Extent;

static int collect(GifFileType *file, const GifByteType *bytes, int count)
{
    g_byte_array_append(((Gif *)file->UserData)->pending, bytes, count);
    return count;
}

static gboolean differs(guint32 pixel, guint32 written)
{
    for (int shift = 0; pixel != written && shift < 32; shift += 8)
        if (abs((int)(pixel >> shift & 0xff) - (int)(written >> shift & 0xff)) >= LEAST_CHANGE)
            return TRUE;
    return FALSE;
}

/* Also gives the palette those pixels. With no change it is one pixel, as a picture needs one. */
static Extent find_changes(Gif *gif, const guint32 *pixels)
{
    Extent extent = {gif->width, gif->height, -1, -1};
    fmc_palette_reset(gif->palette);
    for (int y = 0; y < gif->height; y++) {
        gsize start = (gsize)y * gif->width;
        for (int x = 0; x < gif->width; x++) {
            if (!differs(pixels[start + x], gif->written[start + x]))
                continue;
            fmc_palette_add(gif->palette, pixels[start + x]);
            extent = (Extent){MIN(extent.left, x), MIN(extent.top, y), MAX(extent.right, x), y};
        }
    }
    return extent.right < 0 ? (Extent){0} : extent;
}

static gboolean put_description(Gif *gif, Extent extent, int ticks)
{
    guint32 chosen[COLOURS] = {0};
    fmc_palette_choose(gif->palette, chosen, COLOURS - 1);
    GifColorType colours[COLOURS];
    for (int i = 0; i < COLOURS; i++)
        colours[i] = (GifColorType){chosen[i] >> 16, chosen[i] >> 8 & 0xff, chosen[i] & 0xff};

    GifByteType control[4];
    EGifGCBToExtension(&(GraphicsControlBlock){DISPOSE_DO_NOT, FALSE, ticks, UNCHANGED}, control);
    return EGifPutExtension(gif->file, GRAPHICS_EXT_FUNC_CODE, sizeof control, control) &&
           EGifPutImageDesc(gif->file, extent.left, extent.top, extent.right - extent.left + 1,
                            extent.bottom - extent.top + 1, FALSE,
                            &(ColorMapObject){COLOURS, 8, FALSE, colours});
}

static gboolean put_picture(Gif *gif, const guint32 *pixels, int ticks)
{
    Extent extent = find_changes(gif, pixels);
    gboolean put = put_description(gif, extent, ticks);
    for (int y = extent.top; put && y <= extent.bottom; y++) {
        gsize start = (gsize)y * gif->width + extent.left;
        int width = extent.right - extent.left + 1;
        for (int x = 0; x < width; x++) {
            guint32 pixel = pixels[start + x];
            gif->row[x] = UNCHANGED;
            if (differs(pixel, gif->written[start + x])) {
                gif->row[x] = fmc_palette_find(gif->palette, pixel);
                gif->written[start + x] = pixel;
            }
        }
        put = EGifPutLine(gif->file, gif->row, width);
    }
    return put;
}

static gboolean put_header(const Gif *gif)
{
    static const char application[] = "NETSCAPE2.0";
    static const GifByteType loop_for_ever[] = {1, 0, 0};
    EGifSetGifVersion(gif->file, TRUE);
    return EGifPutScreenDesc(gif->file, gif->width, gif->height, 8, 0, NULL) &&
           EGifPutExtensionLeader(gif->file, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(gif->file, sizeof application - 1, application) &&
           EGifPutExtensionBlock(gif->file, sizeof loop_for_ever, loop_for_ever) &&
           EGifPutExtensionTrailer(gif->file);
}

static gboolean fail(int code, GError **error)
{
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("The GIF could not be made: %s"),
                GifErrorString(code));
    return FALSE;
}

static gboolean flush(Gif *gif, GError **error)
{
    gboolean added = fmc_spool_add(gif->spool, gif->pending->data, gif->pending->len, error);
    g_byte_array_set_size(gif->pending, 0);
    return added;
}

static gboolean put_frames(Gif *gif, FmcFrames *frames, GError **error)
{
    if (!put_header(gif))
        return fail(gif->file->Error, error);
    int shown = 0;
    int ticks = 0;
    for (int count = fmc_frames_next(frames); count > 0; count = fmc_frames_next(frames)) {
        const guint32 *pixels = fmc_frames_paint(frames, error);
        if (!pixels)
            return FALSE;
        /* Rounded from the start, so that the errors do not add up. */
        shown += count;
        int before = ticks;
        ticks = shown * TICKS_A_SECOND / fmc_frames_get_rate(frames);
        if (!put_picture(gif, pixels, ticks - before))
            return fail(gif->file->Error, error);
        if (!flush(gif, error))
            return FALSE;
    }
    return TRUE;
}

gboolean fmc_gif_write(FmcFrames *frames, const char *path, GError **error)
{
    g_autoptr(FmcSpool) spool = fmc_spool_new(error);
    if (!spool)
        return FALSE;
    FmcXY size = fmc_frames_get_pixels(frames);
    g_autoptr(GByteArray) pending = g_byte_array_new();
    g_autoptr(FmcPalette) palette = fmc_palette_new();
    g_autofree guint32 *written = g_new0(guint32, (gsize)(size.x * size.y));
    g_autofree guint8 *row = g_malloc((gsize)size.x);
    Gif gif = {NULL, spool, pending, palette, (int)size.x, (int)size.y, written, row};

    int code = 0;
    gif.file = EGifOpen(&gif, collect, &code);
    if (!gif.file)
        return fail(code, error);
    gboolean whole = put_frames(&gif, frames, error);
    EGifCloseFile(gif.file, &code);
    return whole && flush(&gif, error) &&
           fmc_spool_deliver(spool, 0, fmc_spool_size(spool), path, error);
}
