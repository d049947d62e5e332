/* Streets and water: a base map that is quiet enough for the tours to stand out. */
#include "render/drawing/svg.h"
#include "render/layers/layers.h"
#include "render/layers/street-lines.h"

/* In the theme's units. */
#define TOLERANCE 0.3
#define THINNEST 0.5

/* A kind of line looks like this up to `clear` metres a unit. Farther off it thins and pales, so
 * that a town does not turn solid, and from `hidden` on it is left out. */
typedef struct {
    double width, strength;
    double clear, hidden;
} LineStyle;

static const LineStyle styles[FMC_LINE_KINDS] = {
    [FMC_LINE_EDGE] = {0.8, 0.2, INFINITY, INFINITY},
    [FMC_LINE_COAST] = {0.8, 0.3, 100, INFINITY},
    [FMC_LINE_STREAM] = {0.9, 0.26, 8, 40},
    [FMC_LINE_RIVER] = {1.8, 0.3, 15, 1000},
    [FMC_LINE_PATH] = {0.7, 0.16, 3, 15},
    [FMC_LINE_SERVICE] = {1.1, 0.18, 3, 25},
    [FMC_LINE_STREET] = {1.9, 0.22, 5, 600},
    [FMC_LINE_MAIN_ROAD] = {2.5, 0.27, 12, 2000},
    [FMC_LINE_HIGHWAY] = {3.2, 0.3, 15, INFINITY},
};

static FmcColour tint(const FmcCanvas *canvas, FmcInk ink, double strength)
{
    return fmc_colour_mix(fmc_canvas_ground(canvas), fmc_canvas_ink(canvas, ink),
                          strength * (canvas->theme->high_contrast ? 1.3 : 1));
}

static void fill_areas(const FmcStreetView *view, FmcLineKind kind)
{
    const FmcCanvas *canvas = view->canvas;
    g_autoptr(GPtrArray) outlines = fmc_street_map_find(view->map, kind, view->sight);
    g_autoptr(GArray) pixels = g_array_new(FALSE, FALSE, sizeof(FmcXY));
    for (guint k = 0; k < outlines->len; k++) {
        const FmcMapLine *outline = outlines->pdata[k];
        if (outline->metres < 3 * view->metres)
            continue;
        fmc_street_view_project(view, outline, TOLERANCE, pixels);
        fmc_clip_polygon(fmc_box_grow(canvas->bounds, 1), pixels);
        cairo_new_sub_path(canvas->cr);
        for (guint i = 0; i < pixels->len; i++)
            cairo_line_to(canvas->cr, g_array_index(pixels, FmcXY, i).x,
                          g_array_index(pixels, FmcXY, i).y);
    }
    fmc_colour_use(canvas->cr, tint(canvas, FMC_INK_ACCENT, 0.12));
    cairo_set_fill_rule(canvas->cr, CAIRO_FILL_RULE_WINDING);
    cairo_fill(canvas->cr);
}

static void draw_lines(const FmcStreetView *view, FmcLineKind kind)
{
    const FmcCanvas *canvas = view->canvas;
    const LineStyle *style = &styles[kind];
    if (view->metres >= style->hidden)
        return;
    double nearness = fmin(1, style->clear / view->metres);
    double width = fmax(style->width * pow(nearness, 0.6), THINNEST) * canvas->unit;
    gboolean is_water = kind >= FMC_LINE_COAST && kind <= FMC_LINE_RIVER;
    FmcColour colour = tint(canvas, is_water ? FMC_INK_ACCENT : FMC_INK_MUTED,
                            style->strength * pow(nearness, 0.12));

    g_autoptr(GPtrArray) lines = fmc_street_map_find(view->map, kind, view->sight);
    g_autoptr(GArray) pixels = g_array_new(FALSE, FALSE, sizeof(FmcXY));
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    fmc_pen_set(&pen, (FmcStroke){colour, width});
    for (guint k = 0; k < lines->len; k++) {
        const FmcMapLine *line = lines->pdata[k];
        if (line->metres < TOLERANCE * view->metres)
            continue;
        fmc_street_view_project(view, line, TOLERANCE, pixels);
        for (guint i = 1; i < pixels->len; i++)
            fmc_pen_line(&pen, g_array_index(pixels, FmcXY, i - 1),
                         g_array_index(pixels, FmcXY, i));
    }
}

void fmc_draw_streets(const FmcCanvas *canvas)
{
    if (!fmc_scene_shows_streets(canvas->scene))
        return;
    FmcStreetView view = fmc_street_view(canvas);
    fmc_group_begin(canvas->cr, "water");
    fill_areas(&view, FMC_LINE_SEA);
    fill_areas(&view, FMC_LINE_LAKE);
    for (FmcLineKind kind = FMC_LINE_COAST; kind <= FMC_LINE_RIVER; kind++)
        draw_lines(&view, kind);
    fmc_group_end(canvas->cr);
    fmc_group_begin(canvas->cr, "streets");
    draw_lines(&view, FMC_LINE_EDGE);
    for (FmcLineKind kind = FMC_LINE_PATH; kind < FMC_LINE_KINDS; kind++)
        draw_lines(&view, kind);
    fmc_group_end(canvas->cr);
    fmc_group_begin(canvas->cr, "street-names");
    fmc_draw_street_names(&view);
    fmc_group_end(canvas->cr);
}
