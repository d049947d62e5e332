#include "render/drawing/text.h"

#include "render/drawing/pen.h"
#include "render/drawing/svg.h"

#include <string.h>

#define FAMILIES "Cantarell,Noto Sans,Sans"

/* A reader's computer may have none of ours. Those that follow are about as wide. */
#define SVG_FAMILIES "Cantarell, Noto Sans, Helvetica, Arial, sans-serif"

/* More than any line shows; a name may be far longer, and laying it all out would be slow. */
enum {
    MOST_CHARACTERS = 1000,
};

static const struct {
    double size;
    PangoWeight weight;
} styles[] = {
    [FMC_TEXT_SMALL] = {FMC_TEXT_SMALL_SIZE, PANGO_WEIGHT_NORMAL},
    [FMC_TEXT_STRONG] = {FMC_TEXT_SMALL_SIZE, PANGO_WEIGHT_BOLD},
    [FMC_TEXT_BODY] = {13, PANGO_WEIGHT_NORMAL},
    [FMC_TEXT_TITLE] = {20, PANGO_WEIGHT_BOLD},
};

static void use_style(FmcText *text, FmcTextStyle style)
{
    const char *family = text->theme->font;
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family(font, *family ? family : FAMILIES);
    pango_font_description_set_weight(font, styles[style].weight);
    pango_font_description_set_absolute_size(font, styles[style].size * PANGO_SCALE *
                                                       fmc_theme_scale(text->theme));
    pango_layout_set_font_description(text->layout, font);
    pango_font_description_free(font);
    text->style = style;
}

/* Cairo puts glyphs on whole pixels. At natural size their widths are rounded to suit, which is
 * crisp; on a scaled page that would space them unevenly, so there they keep their true shapes. */
static gboolean is_natural_size(cairo_t *cr)
{
    cairo_matrix_t matrix;
    cairo_get_matrix(cr, &matrix);
    return matrix.xx == 1 && !fmc_is_vector(cr);
}

FmcText fmc_text_new(cairo_t *cr, const FmcTheme *theme)
{
    PangoContext *context = pango_cairo_create_context(cr);
    gboolean hinted = is_natural_size(cr);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options,
                                      hinted ? CAIRO_HINT_STYLE_SLIGHT : CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options,
                                        hinted ? CAIRO_HINT_METRICS_ON : CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, hinted);

    FmcText text = {cr, theme, pango_layout_new(context)};
    g_object_unref(context);
    pango_layout_set_ellipsize(text.layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_wrap(text.layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_auto_dir(text.layout, FALSE);
    use_style(&text, FMC_TEXT_SMALL);
    return text;
}

void fmc_text_clear(FmcText *text)
{
    g_clear_object(&text->layout);
}

/* Spaces stand in for what would break the line, and for what XML may not hold. */
static char *dup_printable(const char *string)
{
    g_autofree char *valid = g_utf8_make_valid(string, (gssize)strnlen(string, MOST_CHARACTERS));
    GString *line = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        gboolean breaks = letter == 0x2028 || letter == 0x2029;
        gboolean barred = g_unichar_iscntrl(letter) || letter == 0xfffe || letter == 0xffff;
        g_string_append_unichar(line, breaks || barred ? ' ' : letter);
    }
    return g_string_free(line, FALSE);
}

FmcXY fmc_text_set_wrapped(FmcText *text, FmcTextStyle style, const char *string, double room,
                           int lines)
{
    if (style != text->style)
        use_style(text, style);
    g_autofree char *line = dup_printable(string);
    pango_layout_set_text(text->layout, line, -1);
    pango_layout_set_width(text->layout, room < 1e5 ? (int)(fmax(room, 1) * PANGO_SCALE) : -1);
    pango_layout_set_height(text->layout, -lines);

    PangoRectangle extents;
    pango_layout_get_extents(text->layout, NULL, &extents);
    text->size = (FmcXY){(double)extents.width / PANGO_SCALE, (double)extents.height / PANGO_SCALE};
    return text->size;
}

FmcXY fmc_text_set(FmcText *text, FmcTextStyle style, const char *string, double room)
{
    return fmc_text_set_wrapped(text, style, string, room, 1);
}

/* On a whole pixel, so that the glyphs and their halo agree. */
static void move_to_corner(const FmcText *text, FmcXY at, double align)
{
    double baseline = (double)pango_layout_get_baseline(text->layout) / PANGO_SCALE;
    FmcXY start = {at.x - align * text->size.x, at.y - text->size.y / 2 + baseline};
    if (!fmc_is_vector(text->cr))
        start = fmc_snap_to_pixel(text->cr, start);
    cairo_move_to(text->cr, start.x, start.y - baseline);
}

/* As far as it is shown, with its ellipsis. */
static char *dup_line(const FmcText *text, const PangoLayoutLine *line)
{
    const char *start = pango_layout_get_text(text->layout) + line->start_index;
    for (const GSList *run = line->runs; run; run = run->next) {
        const PangoItem *item = ((const PangoLayoutRun *)run->data)->item;
        if (item->analysis.flags & PANGO_ANALYSIS_FLAG_IS_ELLIPSIS)
            return g_strdup_printf("%.*s…", item->offset - line->start_index, start);
    }
    return g_strchomp(g_strndup(start, line->length));
}

static void add_to_svg(const FmcText *text, FmcSvg *svg, FmcXY at, double align, FmcColour colour)
{
    const char *family = text->theme->font;
    PangoLayoutIter *lines = pango_layout_get_iter(text->layout);
    do {
        g_autofree char *words = dup_line(text, pango_layout_iter_get_line_readonly(lines));
        double baseline = (double)pango_layout_iter_get_baseline(lines) / PANGO_SCALE;
        FmcSvgText line = {
            .words = words,
            .at = {at.x, at.y - text->size.y / 2 + baseline},
            .align = align,
            .family = *family ? family : SVG_FAMILIES,
            .size = styles[text->style].size * fmc_theme_scale(text->theme),
            .bold = styles[text->style].weight == PANGO_WEIGHT_BOLD,
            .colour = colour,
        };
        fmc_svg_add_text(svg, &line);
    } while (pango_layout_iter_next_line(lines));
    pango_layout_iter_free(lines);
}

void fmc_text_draw(const FmcText *text, FmcXY at, double align, FmcColour colour)
{
    FmcSvg *svg = fmc_svg_of(text->cr);
    if (svg) {
        add_to_svg(text, svg, at, align, colour);
        return;
    }
    move_to_corner(text, at, align);
    fmc_colour_use(text->cr, colour);
    if (is_natural_size(text->cr) || fmc_is_vector(text->cr)) {
        pango_cairo_show_layout(text->cr, text->layout);
    } else {
        pango_cairo_layout_path(text->cr, text->layout);
        cairo_fill(text->cr);
    }
    cairo_new_path(text->cr);
}

void fmc_text_draw_halo(const FmcText *text, FmcXY at, double align, FmcColour colour)
{
    double width = 3 * fmc_theme_scale(text->theme);
    FmcSvg *svg = fmc_svg_of(text->cr);
    if (svg) {
        fmc_svg_set_halo(svg, colour, width);
        return;
    }
    if (is_natural_size(text->cr)) {
        /* Stamping the glyphs round about is ten times faster than stroking them. */
        static const FmcXY shifts[] = {{-1, -1}, {1, -1}, {-1, 1}, {1, 1}, {-2, 0}, {2, 0}};
        for (gsize i = 0; i < G_N_ELEMENTS(shifts); i++)
            fmc_text_draw(text, (FmcXY){at.x + shifts[i].x, at.y + shifts[i].y}, align, colour);
        return;
    }
    cairo_save(text->cr);
    move_to_corner(text, at, align);
    pango_cairo_layout_path(text->cr, text->layout);
    fmc_colour_use(text->cr, colour);
    cairo_set_line_width(text->cr, width);
    cairo_set_line_join(text->cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_tolerance(text->cr, 0.3);
    cairo_stroke(text->cr);
    cairo_restore(text->cr);
}

double fmc_text_show(FmcText *text, FmcTextStyle style, const char *string, FmcXY at, double align,
                     FmcInk ink)
{
    fmc_text_set(text, style, string, INFINITY);
    fmc_text_draw(text, at, align, fmc_theme_ink(text->theme, ink));
    return text->size.x;
}

gboolean fmc_text_has_all_letters(const FmcText *text)
{
    return pango_layout_get_unknown_glyphs_count(text->layout) == 0;
}
