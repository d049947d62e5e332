#include "render/page/image.h"

#include "base/number.h"
#include "render/drawing/svg.h"
#include "render/page/png.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <string.h>

/* A layout's sides, in lines of type: below the least nothing fits, and above the most the labels
 * are specks and Cairo's coordinates run out. */
#define LEAST_LINES 5
#define MOST_LINES 50000

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)

typedef struct {
    GString *bytes;
    GCancellable *cancellable;
} Sink;

gboolean fmc_image_format_from_path(const char *path, FmcImageFormat *format)
{
    static const char *const endings[] = {
        [FMC_IMAGE_PNG] = ".png", [FMC_IMAGE_SVG] = ".svg", [FMC_IMAGE_PDF] = ".pdf"};
    const char *ending = strrchr(path, '.');
    for (gsize i = 0; ending && i < G_N_ELEMENTS(endings); i++) {
        if (g_ascii_strcasecmp(ending, endings[i]) == 0) {
            *format = i;
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean check_font(const FmcPage *page, GError **error)
{
    FmcXY points = fmc_page_points(page);
    double font = page->font_size;
    if (font == 0 || (fmin(points.x, points.y) >= LEAST_LINES * font &&
                      fmax(points.x, points.y) <= MOST_LINES * font))
        return TRUE;
    g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                _("Type of %g pt does not suit a picture of %g × %g %s"), font, page->width,
                page->height, fmc_page_unit_name(page->unit));
    return FALSE;
}

gboolean fmc_image_check_page(FmcImageFormat format, const FmcPage *page, GError **error)
{
    /* The DPI of a printed size matters only where there are pixels. */
    FmcPage measured = *page;
    if (format != FMC_IMAGE_PNG && page->unit != FMC_PAGE_PX)
        measured = (FmcPage){page->width, page->height, page->unit, .dpi = 72};
    FmcXY pixels = fmc_page_pixels(&measured);
    if (fmin(pixels.x, pixels.y) < FMC_IMAGE_MIN_SIDE ||
        fmax(pixels.x, pixels.y) > FMC_IMAGE_MAX_SIDE) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                    format == FMC_IMAGE_PNG || page->unit == FMC_PAGE_PX
                        ? _("An image’s sides must be from %d to %d pixels, not %.0f × %.0f")
                        : _("An image’s sides must be from %d to %d pt, not %.0f × %.0f"),
                    FMC_IMAGE_MIN_SIDE, FMC_IMAGE_MAX_SIDE, pixels.x, pixels.y);
        return FALSE;
    }
    if (format == FMC_IMAGE_PNG && pixels.x * pixels.y > FMC_IMAGE_MAX_MEGAPIXELS * 1e6) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                    _("A PNG of %d × %d is past the limit of %d million pixels; SVG and PDF can "
                      "be that large"),
                    (int)pixels.x, (int)pixels.y, FMC_IMAGE_MAX_MEGAPIXELS);
        return FALSE;
    }
    return check_font(page, error);
}

static gboolean check_status(cairo_status_t status, GCancellable *cancellable, GError **error)
{
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return FALSE;
    if (status == CAIRO_STATUS_SUCCESS)
        return TRUE;
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("The image could not be drawn: %s"),
                cairo_status_to_string(status));
    return FALSE;
}

/* `extent` is the page in the surface's units. It takes `cr`. */
static gboolean draw_page(cairo_t *cr, FmcXY extent, const FmcPage *page, FmcDrawing drawing,
                          GCancellable *cancellable, GError **error)
{
    FmcXY size = fmc_page_layout_size(page);
    /* Whole pixels change the shape a little, and the layout must still cover them all. */
    double scale = fmax(extent.x / size.x, extent.y / size.y);
    cairo_scale(cr, scale, scale);
    if (cairo_status(cr) == CAIRO_STATUS_SUCCESS)
        drawing.draw(cr, size, drawing.data, cancellable);
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    return check_status(status, cancellable, error);
}

gboolean fmc_image_draw(cairo_surface_t *image, const FmcPage *page, FmcDrawing drawing,
                        GCancellable *cancellable, GError **error)
{
    FmcXY pixels = {cairo_image_surface_get_width(image), cairo_image_surface_get_height(image)};
    return draw_page(cairo_create(image), pixels, page, drawing, cancellable, error);
}

cairo_surface_t *fmc_image_render(const FmcPage *page, int longer_side, FmcDrawing drawing,
                                  GCancellable *cancellable, GError **error)
{
    if (!fmc_image_check_page(longer_side ? FMC_IMAGE_SVG : FMC_IMAGE_PNG, page, error))
        return NULL;
    FmcXY pixels = fmc_page_pixels(page);
    if (longer_side) {
        double scale = longer_side / fmax(page->width, page->height);
        pixels = (FmcXY){fmax(round(scale * page->width), 1), fmax(round(scale * page->height), 1)};
    }
    g_autoptr(cairo_surface_t) image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)pixels.x, (int)pixels.y);
    if (!fmc_image_draw(image, page, drawing, cancellable, error))
        return NULL;
    return g_steal_pointer(&image);
}

GBytes *fmc_image_to_png(cairo_surface_t *image, const FmcPage *page, gboolean hasty,
                         GCancellable *cancellable, GError **error)
{
    double dpi = fmc_page_is_printed(page) ? fmc_page_dpi(page) : 0;
    GBytes *bytes = fmc_png_encode(image, dpi, hasty, cancellable);
    if (!bytes)
        check_status(CAIRO_STATUS_NO_MEMORY, cancellable, error);
    return bytes;
}

static cairo_status_t write_to_sink(void *data, const unsigned char *bytes, unsigned int length)
{
    Sink *sink = data;
    if (g_cancellable_is_cancelled(sink->cancellable))
        return CAIRO_STATUS_WRITE_ERROR;
    g_string_append_len(sink->bytes, (const char *)bytes, length);
    return CAIRO_STATUS_SUCCESS;
}

static gboolean finish(cairo_surface_t *surface, GCancellable *cancellable, GError **error)
{
    cairo_surface_finish(surface);
    return check_status(cairo_surface_status(surface), cancellable, error);
}

static GBytes *encode_pdf(const FmcPage *page, FmcDrawing drawing, GCancellable *cancellable,
                          GError **error)
{
    g_autoptr(GString) bytes = g_string_new(NULL);
    Sink sink = {bytes, cancellable};
    FmcXY points = fmc_page_points(page);
    g_autoptr(cairo_surface_t) surface =
        cairo_pdf_surface_create_for_stream(write_to_sink, &sink, points.x, points.y);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Formicary");
    if (!draw_page(cairo_create(surface), points, page, drawing, cancellable, error) ||
        !finish(surface, cancellable, error))
        return NULL;
    return g_string_free_to_bytes(g_steal_pointer(&bytes));
}

static char *dup_svg_length(double length, FmcPageUnit unit)
{
    char digits[FMC_NUMBER_SIZE];
    return g_strconcat(fmc_number_format(digits, length), fmc_page_unit_name(unit), NULL);
}

/* A printed page is drawn in points, so that its text states its own size. */
static GBytes *encode_svg(const FmcPage *page, FmcDrawing drawing, GCancellable *cancellable,
                          GError **error)
{
    g_autoptr(GString) bytes = g_string_new(NULL);
    Sink sink = {bytes, cancellable};
    gboolean printed = fmc_page_is_printed(page);
    FmcXY extent = printed ? fmc_page_points(page) : fmc_page_pixels(page);
    g_autoptr(cairo_surface_t) surface =
        cairo_svg_surface_create_for_stream(write_to_sink, &sink, extent.x, extent.y);
    cairo_t *cr = cairo_create(surface);
    g_autoptr(FmcSvg) svg = fmc_svg_new(cr);
    if (!draw_page(cr, extent, page, drawing, cancellable, error) ||
        !finish(surface, cancellable, error))
        return NULL;

    FmcPage stated =
        printed && page->unit == FMC_PAGE_PX ? fmc_page_convert(page, FMC_PAGE_PT) : *page;
    g_autofree char *width = dup_svg_length(stated.width, stated.unit);
    g_autofree char *height = dup_svg_length(stated.height, stated.unit);
    return fmc_svg_finish(svg, bytes->str, width, height);
}

GBytes *fmc_image_encode(FmcImageFormat format, const FmcPage *page, FmcDrawing drawing,
                         GCancellable *cancellable, GError **error)
{
    if (!fmc_image_check_page(format, page, error))
        return NULL;
    if (format == FMC_IMAGE_SVG)
        return encode_svg(page, drawing, cancellable, error);
    if (format == FMC_IMAGE_PDF)
        return encode_pdf(page, drawing, cancellable, error);
    g_autoptr(cairo_surface_t) image = fmc_image_render(page, 0, drawing, cancellable, error);
    return image ? fmc_image_to_png(image, page, FALSE, cancellable, error) : NULL;
}
