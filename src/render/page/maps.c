#include "render/page/maps.h"

#include "render/drawing/svg.h"
#include "render/layers/layers.h"
#include "render/page/bands.h"
#include "render/page/page-legend.h"

#include <string.h>

#define LABEL_LINE 17.0

/* Of the height that a map and its legend have together. */
#define MOST_LEGEND_SHARE 0.55

typedef struct {
    cairo_t *cr;
    const FmcFigure *figure;
    FmcBox room;
    double gap;
    int count, columns, rows;
    double label_height;
    double legend_height; /* under each map, or under them all */
} Layout;

static gboolean shares_legend(const Layout *layout)
{
    return layout->figure->panel_count > 0 && layout->figure->one_legend;
}

static FmcScene scene_of(const Layout *layout, int index)
{
    const FmcFigure *figure = layout->figure;
    FmcScene scene = figure->panel_count > 0 ? *figure->panels[index].scene : *figure->scene;
    scene.view = figure->scene->view;
    scene.theme = figure->scene->theme;
    scene.transparent = figure->scene->transparent;
    scene.still = TRUE;
    return fmc_maps_bare_scene(&scene);
}

static FmcXY cell_size(const Layout *layout)
{
    FmcXY size = fmc_box_size(layout->room);
    size.y -= shares_legend(layout) ? layout->legend_height : 0;
    double gap = layout->gap / 2;
    return (FmcXY){(size.x + gap) / layout->columns - gap, (size.y + gap) / layout->rows - gap};
}

static FmcXY map_size(const Layout *layout)
{
    FmcXY size = cell_size(layout);
    size.y -= layout->label_height + (shares_legend(layout) ? 0 : layout->legend_height);
    return (FmcXY){fmax(size.x, 1), fmax(size.y, 1)};
}

static FmcBox map_box(const Layout *layout, int index)
{
    FmcXY cell = cell_size(layout);
    FmcXY size = map_size(layout);
    int row = index / layout->columns;
    FmcXY corner = {layout->room.low.x + index % layout->columns * (cell.x + layout->gap / 2),
                    layout->room.low.y + row * (cell.y + layout->gap / 2)};
    return (FmcBox){corner, {corner.x + size.x, corner.y + size.y}};
}

/* The grid in which the points come out largest. */
static void choose_grid(Layout *layout)
{
    FmcXY frame = scene_of(layout, 0).map->size;
    Layout trial = *layout;
    double largest = 0;
    for (trial.rows = 1; trial.rows <= layout->count; trial.rows++) {
        trial.columns = (layout->count + trial.rows - 1) / trial.rows;
        FmcXY size = map_size(&trial);
        double scale = fmin(size.x / fmax(frame.x, 0.3), size.y / fmax(frame.y, 0.3));
        if (scale > largest) {
            largest = scale;
            *layout = trial;
        }
    }
}

/* `scene` must outlast the legend. */
static FmcPageLegend legend_of(const Layout *layout, const FmcScene *scene)
{
    FmcXY size = map_size(layout);
    FmcXY room = shares_legend(layout) ? fmc_box_size(layout->room) : cell_size(layout);
    room.y *= MOST_LEGEND_SHARE;
    FmcCanvas canvas = fmc_canvas_new(layout->cr, size.x, size.y, scene);
    canvas.speaks_for_others = shares_legend(layout);
    return fmc_page_legend_new(&canvas, room, !shares_legend(layout));
}

/* A shared legend is the last map's. */
static int first_with_legend(const Layout *layout)
{
    if (!layout->figure->scene->view.layers[FMC_LAYER_LEGEND])
        return layout->count;
    return shares_legend(layout) ? layout->count - 1 : 0;
}

/* What a legend lists depends on its map's size, and that size on the legend's height. */
static void make_room_for_legends(Layout *layout)
{
    for (double before = -1; layout->legend_height > before;) {
        before = layout->legend_height;
        for (int i = first_with_legend(layout); i < layout->count; i++) {
            FmcScene scene = scene_of(layout, i);
            g_auto(FmcPageLegend) legend = legend_of(layout, &scene);
            double height = fmc_key_size(legend.key).y;
            if (height > 0)
                layout->legend_height = fmax(layout->legend_height, height + 0.4 * layout->gap);
        }
    }
}

static double measure_labels(const FmcFigure *figure)
{
    int lines = 0;
    for (int i = 0; i < figure->panel_count; i++)
        if (figure->panels[i].label)
            lines = MAX(lines, strchr(figure->panels[i].label, '\n') ? 2 : 1);
    return lines > 0 ? lines * LABEL_LINE + 3 : 0;
}

/* A map with nothing around it fills the page. */
static gboolean is_alone(const FmcFigure *figure, FmcBox page, FmcBox room)
{
    return figure->panel_count == 0 && !figure->scene->view.layers[FMC_LAYER_LEGEND] &&
           room.low.y == page.low.y && room.high.y == page.high.y;
}

static Layout lay_out(cairo_t *cr, FmcBox page, FmcBox room, const FmcFigure *figure)
{
    double gap = is_alone(figure, page, room) ? 0 : fmc_band_gap(page);
    FmcBox inner = fmc_box_grow(room, -gap);
    /* A legend's rows have space of their own above and below. */
    if (figure->scene->view.layers[FMC_LAYER_LEGEND])
        inner.high.y += gap / 2;
    Layout layout = {cr, figure, inner, gap, MAX(figure->panel_count, 1), 1, 1};
    layout.label_height = measure_labels(figure);
    choose_grid(&layout);
    make_room_for_legends(&layout);
    return layout;
}

FmcScene fmc_maps_bare_scene(const FmcScene *scene)
{
    FmcScene bare = *scene;
    bare.view.layers[FMC_LAYER_LEGEND] = FALSE;
    bare.on_page = TRUE;
    return bare;
}

void fmc_maps_draw_bare(cairo_t *cr, FmcBox box, const FmcScene *scene, gboolean framed,
                        FmcSceneCache *cache, GCancellable *cancellable)
{
    FmcScene bare = fmc_maps_bare_scene(scene);
    cairo_save(cr);
    FmcXY size = fmc_band_enter(cr, box);
    if (fmc_scene_draw_map(cr, size.x, size.y, &bare, cache, cancellable))
        fmc_scene_draw_overlays(cr, size.x, size.y, &bare);
    fmc_group_begin(cr, "frame");
    if (framed)
        fmc_outline_box(cr, (FmcBox){{0, 0}, size}, 0,
                        (FmcStroke){fmc_theme_ink(&scene->theme, FMC_INK_RULE), 1});
    fmc_group_end(cr);
    cairo_restore(cr);
}

static void draw_label(const Layout *layout, FmcBox map, const char *label)
{
    const FmcTheme *theme = &layout->figure->scene->theme;
    g_auto(FmcText) text = fmc_text_new(layout->cr, theme);
    g_auto(GStrv) lines = g_strsplit(label, "\n", 2);
    fmc_group_begin(layout->cr, "label");
    for (int i = 0; lines[i]; i++) {
        FmcXY at = {fmc_box_centre(map).x, map.high.y + 3 + (i + 0.5) * LABEL_LINE};
        fmc_text_set(&text, i == 0 ? FMC_TEXT_STRONG : FMC_TEXT_SMALL, lines[i],
                     fmc_box_size(map).x);
        fmc_text_draw(&text, at, 0.5, fmc_theme_ink(theme, i == 0 ? FMC_INK_TEXT : FMC_INK_MUTED));
    }
    fmc_group_end(layout->cr);
}

static void draw_legend(const Layout *layout, int index)
{
    FmcScene scene = scene_of(layout, index);
    g_auto(FmcPageLegend) legend = legend_of(layout, &scene);
    FmcBox map = map_box(layout, index);
    FmcXY corner = {shares_legend(layout) ? layout->room.low.x : map.low.x,
                    map.high.y + layout->label_height + 0.4 * layout->gap};
    fmc_group_begin(layout->cr, "legend");
    fmc_key_draw(legend.key, corner);
    fmc_group_end(layout->cr);
}

void fmc_maps_draw(cairo_t *cr, FmcBox page, FmcBox room, const FmcFigure *figure,
                   GCancellable *cancellable)
{
    Layout layout = lay_out(cr, page, room, figure);
    for (int i = 0; i < layout.count && !g_cancellable_is_cancelled(cancellable); i++) {
        FmcScene scene = scene_of(&layout, i);
        if (figure->panel_count > 0)
            fmc_group_begin(cr, "map-%d", i + 1);
        fmc_maps_draw_bare(cr, map_box(&layout, i), &scene, layout.gap > 0, NULL, cancellable);
        if (figure->panel_count > 0) {
            if (figure->panels[i].label)
                draw_label(&layout, map_box(&layout, i), figure->panels[i].label);
            fmc_group_end(cr);
        }
        if (i >= first_with_legend(&layout))
            draw_legend(&layout, i);
    }
}

int fmc_maps_count_unlisted(cairo_t *cr, FmcBox page, FmcBox room, const FmcFigure *figure)
{
    Layout layout = lay_out(cr, page, room, figure);
    int most = 0;
    for (int i = first_with_legend(&layout); i < layout.count; i++) {
        FmcScene scene = scene_of(&layout, i);
        g_auto(FmcPageLegend) legend = legend_of(&layout, &scene);
        most = MAX(most, legend.unlisted);
    }
    return most;
}
