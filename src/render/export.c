#include "render/export.h"

#include "render/drawing/pen.h"
#include "render/drawing/text.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <string.h>

#define MARGIN 18.0
#define POINTS_A_PIXEL 0.75

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)

typedef struct {
    GByteArray *bytes;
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

gboolean fmc_image_check_size(FmcImageFormat format, int width, int height, GError **error)
{
    if (MIN(width, height) < FMC_IMAGE_MIN_SIDE || MAX(width, height) > FMC_IMAGE_MAX_SIDE) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                    _("An image’s sides must be from %d to %d pixels, not %d × %d"),
                    FMC_IMAGE_MIN_SIDE, FMC_IMAGE_MAX_SIDE, width, height);
        return FALSE;
    }
    if (format == FMC_IMAGE_PNG && (double)width * height > FMC_IMAGE_MAX_MEGAPIXELS * 1e6) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                    _("A PNG of %d × %d is past the limit of %d million pixels; SVG and PDF can "
                      "be that large"),
                    width, height, FMC_IMAGE_MAX_MEGAPIXELS);
        return FALSE;
    }
    return TRUE;
}

/* Draws a title at the top of the room or a caption at its bottom, and takes that much from it. */
static void draw_words(cairo_t *cr, const FmcTheme *theme, const char *words, gboolean title,
                       FmcBox *room)
{
    if (!words || !*words)
        return;
    double margin = MARGIN * fmc_theme_scale(theme);
    g_auto(FmcText) text = fmc_text_new(cr, theme);
    FmcXY size = fmc_text_set_wrapped(&text, title ? FMC_TEXT_TITLE : FMC_TEXT_SMALL, words,
                                      fmc_box_size(*room).x - 2 * margin, title ? 2 : 4);
    double band = size.y + (title ? 1.4 : 1.1) * margin;
    FmcXY at = {margin, title ? room->low.y + band / 2 : room->high.y - band / 2};
    fmc_text_draw(&text, at, 0, fmc_theme_ink(theme, title ? FMC_INK_TEXT : FMC_INK_MUTED));
    if (title)
        room->low.y += band;
    else
        room->high.y -= band;
}

static void draw_chart(cairo_t *cr, FmcXY size, const FmcFigure *figure)
{
    const FmcScene *scene = figure->scene;
    const FmcTheme *theme = &scene->theme;
    FmcProgressChart plain = {scene->snapshot, .entropy = scene->view.chart_entropy,
                              .log = scene->view.chart_log};

    if (figure->kind == FMC_FIGURE_PROGRESS)
        fmc_progress_chart_draw(cr, size.x, size.y, theme,
                                figure->progress ? figure->progress : &plain);
    else if (figure->kind == FMC_FIGURE_TOURS)
        fmc_tour_chart_draw(cr, size.x, size.y, theme, scene);
    else if (figure->kind == FMC_FIGURE_MATRIX)
        fmc_matrix_chart_draw(cr, size.x, size.y, theme, scene);
    else
        fmc_sweep_chart_draw(cr, size.x, size.y, theme, figure->sweep);
}

/* Among words the map is framed; alone it fills the page. `scale` is the page's, to pixels. */
static void draw_map(cairo_t *cr, FmcBox room, double scale, const FmcScene *scene,
                     GCancellable *cancellable)
{
    gboolean titled = scene->title && *scene->title;
    gboolean captioned = scene->caption && *scene->caption;
    if (titled || captioned) {
        FmcBox inner = fmc_box_grow(room, -MARGIN * fmc_theme_scale(&scene->theme));
        room = (FmcBox){{inner.low.x, titled ? room.low.y : inner.low.y},
                        {inner.high.x, captioned ? room.high.y : inner.high.y}};
    }
    FmcXY size = fmc_box_size(room);
    size = (FmcXY){fmax(round(size.x * scale), 1) / scale, fmax(round(size.y * scale), 1) / scale};
    cairo_translate(cr, round(room.low.x * scale) / scale, round(room.low.y * scale) / scale);

    FmcScene still = *scene;
    still.still = TRUE;
    if (!fmc_scene_draw_map(cr, size.x, size.y, &still, NULL, cancellable))
        return;
    fmc_scene_draw_overlays(cr, size.x, size.y, &still);
    if (titled || captioned)
        fmc_outline_box(cr, (FmcBox){{0, 0}, size}, 0,
                        (FmcStroke){fmc_theme_ink(&scene->theme, FMC_INK_RULE), 1});
}

/* Every page is laid out with about the same area, and then scaled to its size. */
static void draw_page(cairo_t *cr, const FmcFigure *figure, int width, int height,
                      GCancellable *cancellable)
{
    const FmcScene *scene = figure->scene;
    gboolean map = figure->kind == FMC_FIGURE_MAP;
    double area = map ? 1000.0 * 690 : 760.0 * 500;
    double scale = fmin(sqrt((double)width * height / area), MIN(width, height) / 240.0);
    cairo_scale(cr, scale, scale);
    if (!scene->transparent) {
        fmc_colour_use(cr, fmc_theme_ink(&scene->theme, FMC_INK_PAPER));
        cairo_paint(cr);
    }
    FmcBox room = {{0, 0}, {width / scale, height / scale}};
    draw_words(cr, &scene->theme, scene->title, TRUE, &room);
    draw_words(cr, &scene->theme, scene->caption, FALSE, &room);

    if (map) {
        draw_map(cr, room, scale, scene, cancellable);
        return;
    }
    room = fmc_box_grow(room, -MARGIN / 2);
    cairo_translate(cr, room.low.x, room.low.y);
    draw_chart(cr, fmc_box_size(room), figure);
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

static gboolean draw_on(cairo_surface_t *surface, double scale, const FmcFigure *figure, int width,
                        int height, GCancellable *cancellable, GError **error)
{
    cairo_t *cr = cairo_create(surface);
    cairo_scale(cr, scale, scale);
    if (cairo_status(cr) == CAIRO_STATUS_SUCCESS)
        draw_page(cr, figure, width, height, cancellable);
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    return check_status(status, cancellable, error);
}

cairo_surface_t *fmc_figure_render(const FmcFigure *figure, int width, int height,
                                   GCancellable *cancellable, GError **error)
{
    if (!fmc_image_check_size(FMC_IMAGE_PNG, width, height, error))
        return NULL;
    g_autoptr(cairo_surface_t) image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    if (!draw_on(image, 1, figure, width, height, cancellable, error))
        return NULL;
    return g_steal_pointer(&image);
}

static cairo_status_t write_to_sink(void *data, const unsigned char *bytes, unsigned int length)
{
    Sink *sink = data;
    if (g_cancellable_is_cancelled(sink->cancellable) || length > G_MAXINT - sink->bytes->len)
        return CAIRO_STATUS_WRITE_ERROR;
    g_byte_array_append(sink->bytes, bytes, length);
    return CAIRO_STATUS_SUCCESS;
}

static gboolean write_png(Sink *sink, const FmcFigure *figure, int width, int height,
                          GError **error)
{
    g_autoptr(cairo_surface_t) image =
        fmc_figure_render(figure, width, height, sink->cancellable, error);
    return image && check_status(cairo_surface_write_to_png_stream(image, write_to_sink, sink),
                                 sink->cancellable, error);
}

static gboolean write_vectors(Sink *sink, const FmcFigure *figure, FmcImageFormat format, int width,
                              int height, GError **error)
{
    double scale = format == FMC_IMAGE_PDF ? POINTS_A_PIXEL : 1;
    g_autoptr(cairo_surface_t) surface = NULL;
    if (format == FMC_IMAGE_PDF) {
        surface =
            cairo_pdf_surface_create_for_stream(write_to_sink, sink, width * scale, height * scale);
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Formicary");
    } else {
        surface = cairo_svg_surface_create_for_stream(write_to_sink, sink, width, height);
        cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    }
    if (!draw_on(surface, scale, figure, width, height, sink->cancellable, error))
        return FALSE;
    cairo_surface_finish(surface);
    return check_status(cairo_surface_status(surface), sink->cancellable, error);
}

GBytes *fmc_figure_export(const FmcFigure *figure, FmcImageFormat format, int width, int height,
                          GCancellable *cancellable, GError **error)
{
    if (!fmc_image_check_size(format, width, height, error))
        return NULL;
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    Sink sink = {bytes, cancellable};
    gboolean written = format == FMC_IMAGE_PNG
                           ? write_png(&sink, figure, width, height, error)
                           : write_vectors(&sink, figure, format, width, height, error);
    return written ? g_byte_array_free_to_bytes(g_steal_pointer(&bytes)) : NULL;
}
