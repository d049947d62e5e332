#include "render/drawing/raster.h"

#include <string.h>

/* Four pixels at once, in the vector types that GCC and Clang have on every CPU. */
enum {
    LANES = 4,
};
typedef float Floats __attribute__((vector_size(16)));
typedef gint32 Ints __attribute__((vector_size(16)));
typedef guint16 Channels __attribute__((vector_size(16)));

/* A segment in pixels, from its start. */
typedef struct {
    float dx, dy, inverse_square;
    float reach;   /* the distance at which coverage ends */
    float densest; /* below 1 for a line thinner than a pixel */
    Ints colour;
} Capsule;

static FmcXY to_pixels(const FmcRaster *raster, FmcXY xy)
{
    return (FmcXY){raster->offset.x + raster->scale * xy.x,
                   raster->offset.y + raster->scale * xy.y};
}

gboolean fmc_raster_open(FmcRaster *raster, cairo_t *cr)
{
    cairo_surface_t *surface = cairo_get_group_target(cr);
    if (cairo_surface_get_type(surface) != CAIRO_SURFACE_TYPE_IMAGE)
        return FALSE;
    cairo_format_t format = cairo_image_surface_get_format(surface);
    cairo_matrix_t matrix;
    cairo_get_matrix(cr, &matrix);
    FmcXY scale;
    FmcXY offset;
    cairo_surface_get_device_scale(surface, &scale.x, &scale.y);
    cairo_surface_get_device_offset(surface, &offset.x, &offset.y);
    *raster = (FmcRaster){
        (guint32 *)cairo_image_surface_get_data(surface),
        cairo_image_surface_get_stride(surface) / 4,
        matrix.xx * scale.x,
        {offset.x + matrix.x0 * scale.x, offset.y + matrix.y0 * scale.y},
    };
    if ((format != CAIRO_FORMAT_ARGB32 && format != CAIRO_FORMAT_RGB24) || !raster->pixels ||
        matrix.xy != 0 || matrix.yx != 0 || raster->scale <= 0 ||
        raster->scale != matrix.yy * scale.y)
        return FALSE;

    FmcBox clip;
    cairo_clip_extents(cr, &clip.low.x, &clip.low.y, &clip.high.x, &clip.high.y);
    FmcXY low = to_pixels(raster, clip.low);
    FmcXY high = to_pixels(raster, clip.high);
    raster->clip = (FmcBox){{fmax(round(low.x), 0), fmax(round(low.y), 0)},
                            {fmin(round(high.x), cairo_image_surface_get_width(surface)),
                             fmin(round(high.y), cairo_image_surface_get_height(surface))}};
    return TRUE;
}

static inline Floats clamp(Floats values, float most)
{
    Ints above = values > most;
    Ints top = (Ints)(Floats){most, most, most, most};
    return (Floats)(((Ints)values & (values > 0) & ~above) | (top & above));
}

/* Scales each pixel's channels by its weight / 256: red with blue, then alpha with green. */
static inline Ints weigh(Ints pixels, Ints weights)
{
    Channels factors = (Channels)(weights | weights << 16);
    Channels low = ((Channels)pixels & 0xff) * factors >> 8;
    Channels high = ((Channels)pixels >> 8) * factors & 0xff00;
    return (Ints)(low | high);
}

/* Coverage falls from 1 to 0 as a pixel's distance from the segment passes the line's edge. */
static inline void blend(const Capsule *capsule, guint32 *pixels, Floats across, float down)
{
    Floats along = clamp((across * capsule->dx + down * capsule->dy) * capsule->inverse_square, 1);
    Floats off_x = across - along * capsule->dx;
    Floats off_y = down - along * capsule->dy;
    Floats square = off_x * off_x + off_y * off_y;
    Floats distance = {sqrtf(square[0]), sqrtf(square[1]), sqrtf(square[2]), sqrtf(square[3])};
    Floats coverage = clamp(capsule->reach - distance, capsule->densest);

    Ints over = weigh(capsule->colour, __builtin_convertvector(256 * coverage, Ints));
    Ints under;
    memcpy(&under, pixels, sizeof under);
    under = (Ints)((Channels)over + (Channels)weigh(under, 256 - (over >> 24 & 0xff)));
    memcpy(pixels, &under, sizeof under);
}

void fmc_raster_line(const FmcRaster *raster, FmcXY a, FmcXY b, double width, guint32 pixel)
{
    a = to_pixels(raster, a);
    b = to_pixels(raster, b);
    width *= raster->scale;
    float dx = (float)(b.x - a.x);
    float dy = (float)(b.y - a.y);
    float square = dx * dx + dy * dy;
    float reach = (float)(width + 1) / 2;
    Capsule capsule = {dx,
                       dy,
                       square > 1e-6F ? 1 / square : 0,
                       reach,
                       (float)MIN(width, 1),
                       (Ints){0} + (gint32)pixel};

    /* Each row meets the line in a span, which slides along as the rows go down. */
    gboolean level = fabsf(dy) < 0.5F;
    double slide = level ? 0 : dx / dy;
    double half_span = level ? fabsf(dx) + reach : reach * sqrtf(square) / fabsf(dy);
    double left = MAX(MIN(a.x, b.x) - reach, raster->clip.low.x) + 0.5;
    double right = MIN(MAX(a.x, b.x) + reach, raster->clip.high.x) + 0.5;
    int top = (int)(MAX(MIN(a.y, b.y) - reach, raster->clip.low.y) + 0.5);
    int bottom = (int)(MIN(MAX(a.y, b.y) + reach, raster->clip.high.y) + 0.5);
    int limit = (int)raster->clip.high.x;
    Floats centres = (Floats){0.5F, 1.5F, 2.5F, 3.5F} - (float)a.x;

    for (int y = top; y < bottom; y++) {
        guint32 *row = raster->pixels + (gsize)y * raster->stride;
        double down = y + 0.5 - a.y;
        double middle = a.x + 0.5 + slide * down;
        int x = (int)MAX(middle - half_span, left);
        int end = (int)MIN(middle + half_span, right);
        for (; x < end && x + LANES <= limit; x += LANES)
            blend(&capsule, row + x, centres + (float)x, (float)down);
        if (x < end) {
            /* Fewer than four pixels are left before the edge. */
            guint32 last[LANES] = {0};
            memcpy(last, row + x, (limit - x) * sizeof *last);
            blend(&capsule, last, centres + (float)x, (float)down);
            memcpy(row + x, last, (limit - x) * sizeof *last);
        }
    }
}
