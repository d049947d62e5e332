#include "render/drawing/svg.h"

#include <stdlib.h>
#include <string.h>

/* A placeholder starts where no drawing reaches. Its next corner's x is its element's index. */
#define PLACEHOLDER_START (-777777)
#define PLACEHOLDER_TEXT "d=\"M -777777 -777777 L "

#define GROUP_END "</g>"

struct FmcSvg {
    cairo_t *cr;
    GPtrArray *elements;
    GHashTable *name_counts;
    int depth;
    FmcColour halo;
    double halo_width;
};

static const cairo_user_data_key_t svg_key;

FmcSvg *fmc_svg_new(cairo_t *cr)
{
    FmcSvg *svg = g_new(FmcSvg, 1);
    *svg = (FmcSvg){cr, g_ptr_array_new_with_free_func(g_free),
                    g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    cairo_set_user_data(cr, &svg_key, svg, NULL);
    return svg;
}

void fmc_svg_free(FmcSvg *svg)
{
    g_ptr_array_unref(svg->elements);
    g_hash_table_unref(svg->name_counts);
    g_free(svg);
}

FmcSvg *fmc_svg_of(cairo_t *cr)
{
    return cairo_get_user_data(cr, &svg_key);
}

/* With no clip, Cairo closes its own groups first, so that they never straddle ours. */
static void add_element(FmcSvg *svg, char *element)
{
    cairo_t *cr = svg->cr;
    cairo_save(cr);
    cairo_reset_clip(cr);
    cairo_identity_matrix(cr);
    cairo_new_path(cr);
    cairo_move_to(cr, PLACEHOLDER_START, PLACEHOLDER_START);
    cairo_line_to(cr, svg->elements->len, 2);
    cairo_line_to(cr, 2, 9);
    cairo_set_source_rgb(cr, 0, 0, 0);
    cairo_fill(cr);
    cairo_restore(cr);
    g_ptr_array_add(svg->elements, element);
}

/* Every map of a figure has the same layers, but no two elements may share an id. */
static char *dup_unique_id(FmcSvg *svg, const char *name)
{
    int count = GPOINTER_TO_INT(g_hash_table_lookup(svg->name_counts, name)) + 1;
    g_hash_table_insert(svg->name_counts, g_strdup(name), GINT_TO_POINTER(count));
    return count == 1 ? g_strdup(name) : g_strdup_printf("%s_%d", name, count);
}

void fmc_group_begin(cairo_t *cr, const char *name_format, ...)
{
    FmcSvg *svg = fmc_svg_of(cr);
    if (!svg)
        return;
    va_list arguments;
    va_start(arguments, name_format);
    g_autofree char *name = g_strdup_vprintf(name_format, arguments);
    va_end(arguments);
    g_autofree char *id = dup_unique_id(svg, name);
    const char *layer = svg->depth++ == 0 ? " inkscape:groupmode=\"layer\"" : "";
    add_element(svg, g_strdup_printf("<g id=\"%s\" inkscape:label=\"%s\"%s>", id, name, layer));
}

void fmc_group_end(cairo_t *cr)
{
    FmcSvg *svg = fmc_svg_of(cr);
    if (!svg)
        return;
    svg->depth--;
    add_element(svg, g_strdup(GROUP_END));
}

static void append_number(GString *element, const char *attribute, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append_printf(element, " %s=\"%s\"", attribute,
                           g_ascii_formatd(digits, sizeof digits, "%.6g", value));
}

static void append_colour(GString *element, const char *attribute, FmcColour colour)
{
    FmcColour opaque = {colour.red, colour.green, colour.blue, 1};
    g_string_append_printf(element, " %s=\"#%06x\"", attribute,
                           fmc_colour_pixel(opaque) & 0xffffff);
    g_autofree char *opacity = g_strconcat(attribute, "-opacity", NULL);
    if (colour.alpha < 1)
        append_number(element, opacity, colour.alpha);
}

/* In the page's own units, so that an editor shows the true size of the type. */
static void append_place(GString *element, const cairo_matrix_t *matrix, FmcXY at)
{
    cairo_matrix_transform_point(matrix, &at.x, &at.y);
    append_number(element, "x", at.x);
    append_number(element, "y", at.y);
    int degrees = (int)lround(atan2(matrix->yx, matrix->xx) * 180 / G_PI);
    if (degrees != 0)
        g_string_append_printf(element, " transform=\"rotate(%d %ld %ld)\"", degrees, lround(at.x),
                               lround(at.y));
}

void fmc_svg_add_text(FmcSvg *svg, const FmcSvgText *text)
{
    cairo_matrix_t matrix;
    cairo_get_matrix(svg->cr, &matrix);
    double scale = hypot(matrix.xx, matrix.yx);

    GString *element = g_string_new("<text");
    append_place(element, &matrix, text->at);
    g_autofree char *family = g_markup_escape_text(text->family, -1);
    g_string_append_printf(element, " font-family=\"%s\"", family);
    append_number(element, "font-size", scale * text->size);
    if (text->bold)
        g_string_append(element, " font-weight=\"bold\"");
    if (text->align > 0)
        g_string_append_printf(element, " text-anchor=\"%s\"", text->align < 1 ? "middle" : "end");
    append_colour(element, "fill", text->colour);
    if (svg->halo_width > 0) {
        append_colour(element, "stroke", svg->halo);
        append_number(element, "stroke-width", scale * svg->halo_width);
        g_string_append(element, " stroke-linejoin=\"round\" paint-order=\"stroke\"");
        svg->halo_width = 0;
    }
    g_autofree char *words = g_markup_escape_text(text->words, -1);
    g_string_append_printf(element, " xml:space=\"preserve\">%s</text>", words);
    add_element(svg, g_string_free(element, FALSE));
}

void fmc_svg_set_halo(FmcSvg *svg, FmcColour colour, double width)
{
    svg->halo = colour;
    svg->halo_width = width;
}

static void append_root(GString *document, const char *line, const char *width, const char *height)
{
    const char *view_box = strstr(line, "viewBox=\"");
    const char *numbers = view_box + strlen("viewBox=\"");
    g_string_append_printf(document,
                           "<svg xmlns=\"http://www.w3.org/2000/svg\" "
                           "xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
                           "xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\" "
                           "width=\"%s\" height=\"%s\" viewBox=\"%.*s\" version=\"1.1\" "
                           "text-rendering=\"geometricPrecision\">\n",
                           width, height, (int)strcspn(numbers, "\""), numbers);
}

/* Takes back the last line, if it starts with `prefix`. */
static gboolean drop_last_line(GString *document, const char *prefix)
{
    const char *newline = g_strrstr_len(document->str + document->len - MIN(document->len, 256),
                                        (gssize)MIN(document->len, 256) - 1, "\n");
    if (!newline || !g_str_has_prefix(newline + 1, prefix))
        return FALSE;
    g_string_truncate(document, newline + 1 - document->str);
    return TRUE;
}

static void append_element(GString *document, const char *element)
{
    if (!g_str_equal(element, GROUP_END) || !drop_last_line(document, "<g id="))
        g_string_append_printf(document, "%s\n", element);
}

/* Cairo forgets all that came before an opaque paint of the whole page, placeholders included. */
static void append_forgotten_groups(GString *document, const FmcSvg *svg, const char *drawing)
{
    const char *first = strstr(drawing, PLACEHOLDER_TEXT);
    long count = first ? strtol(first + strlen(PLACEHOLDER_TEXT), NULL, 10) : 0;
    for (long i = 0; i < count; i++)
        if (!g_str_has_prefix(svg->elements->pdata[i], "<text"))
            append_element(document, svg->elements->pdata[i]);
}

GBytes *fmc_svg_finish(const FmcSvg *svg, const char *drawing, const char *width,
                       const char *height)
{
    GString *document = g_string_new(NULL);
    gboolean wrapped = FALSE;
    const char *last_of_head = strstr(drawing, "</defs>") ? "</defs>" : "<svg ";
    /* Cairo writes an element to a line. */
    while (*drawing) {
        const char *end = strchrnul(drawing, '\n');
        g_autofree char *line = g_strndup(drawing, end - drawing);
        drawing = *end ? end + 1 : end;
        const char *placeholder = strstr(line, PLACEHOLDER_TEXT);
        if (placeholder) {
            long index = strtol(placeholder + strlen(PLACEHOLDER_TEXT), NULL, 10);
            append_element(document, svg->elements->pdata[index]);
        } else if (g_str_has_prefix(line, "<svg ")) {
            append_root(document, line, width, height);
        } else if (g_str_has_prefix(line, "<g id=\"surface") && !strstr(line, "clip-path")) {
            /* Some versions put the page in one group, inside which layers would not count. */
            wrapped = TRUE;
        } else {
            if (wrapped && g_str_equal(line, "</svg>"))
                drop_last_line(document, GROUP_END);
            g_string_append_printf(document, "%s\n", line);
        }
        if (g_str_has_prefix(line, last_of_head))
            append_forgotten_groups(document, svg, drawing);
    }
    return g_string_free_to_bytes(document);
}
