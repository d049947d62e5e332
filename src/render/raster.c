#include "render/raster.h"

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

/* Scales all four channels by `weight` / 256, two at a time. */
static inline guint32 weigh(guint32 pixel, guint32 weight)
{
    const guint32 mask = 0x00ff00ff;
    return (((pixel & mask) * weight >> 8) & mask) | (((pixel >> 8) & mask) * weight & ~mask);
}

static inline guint32 blend(guint32 under, guint32 over, float coverage)
{
    over = weigh(over, (guint32)(256 * coverage));
    return over + weigh(under, 256 - (over >> 24));
}

/* A pixel's coverage falls from 1 to 0 as its centre's distance from the segment passes the edge.
 */
void fmc_raster_line(const FmcRaster *raster, FmcXY a, FmcXY b, double width, guint32 pixel)
{
    a = to_pixels(raster, a);
    b = to_pixels(raster, b);
    float reach = (float)(width * raster->scale + 1) / 2;
    float densest = MIN(1.0F, (float)(width * raster->scale));
    float dx = (float)(b.x - a.x);
    float dy = (float)(b.y - a.y);
    float square = dx * dx + dy * dy;
    float inverse_square = square > 1e-6F ? 1 / square : 0;

    /* Each row meets the line in a span, which slides along as the rows go down. */
    gboolean level = fabsf(dy) < 0.5F;
    double slide = level ? 0 : dx / dy;
    double half_span = level ? fabsf(dx) + reach : reach * sqrtf(square) / fabsf(dy);
    double left = MAX(MIN(a.x, b.x) - reach, raster->clip.low.x);
    double right = MIN(MAX(a.x, b.x) + reach, raster->clip.high.x);
    int top = (int)(MAX(MIN(a.y, b.y) - reach, raster->clip.low.y) + 0.5);
    int bottom = (int)(MIN(MAX(a.y, b.y) + reach, raster->clip.high.y) + 0.5);

    for (int y = top; y < bottom; y++) {
        guint32 *row = raster->pixels + (gsize)y * raster->stride;
        float down = (float)(y + 0.5 - a.y);
        double middle = a.x + slide * down;
        int first = (int)(MAX(middle - half_span, left) + 0.5);
        int end = (int)(MIN(middle + half_span, right) + 0.5);
        float start = (float)(0.5 - a.x);
        for (int x = first; x < end; x++) {
            float across = start + (float)x;
            float along = (across * dx + down * dy) * inverse_square;
            along = MIN(MAX(along, 0.0F), 1.0F);
            float off_x = across - along * dx;
            float off_y = down - along * dy;
            float coverage = reach - sqrtf(off_x * off_x + off_y * off_y);
            row[x] = blend(row[x], pixel, MIN(MAX(coverage, 0.0F), densest));
        }
    }
}
