#include "render/page/slide.h"

#include "render/drawing/svg.h"
#include "render/page/bands.h"
#include "render/page/maps.h"
#include "render/page/page-legend.h"

/* In the theme's units. */
#define SLIDE_AREA (900.0 * 506)
#define LEAST_SIDE_WIDTH 250.0
#define MOST_SIDE_SHARE 0.42
#define FOOT_HEIGHT 170.0
#define HEADING_HEIGHT 26.0
#define LINE_HEIGHT 17.0
#define LEAST_CURVE_HEIGHT 110.0

enum {
    LINES_OF_NARRATION = 10,
};

typedef struct {
    FmcBox map, words, curve, legend;
} Layout;

FmcPage fmc_slide_page(const FmcPage *page)
{
    FmcPage sized = *page;
    if (page->width == 0)
        sized = (FmcPage){1280, 720, FMC_PAGE_PX, page->dpi, page->font_size};
    return fmc_page_choose_font(&sized, SLIDE_AREA);
}

static FmcBox take_top(FmcBox *room, double height)
{
    FmcBox top = {room->low, {room->high.x, fmin(room->low.y + height, room->high.y)}};
    room->low.y = top.high.y;
    return top;
}

static FmcBox take_left(FmcBox *room, double width, double gap)
{
    FmcBox left = {room->low, {room->low.x + width, room->high.y}};
    room->low.x = left.high.x + gap;
    return left;
}

/* Of the height that it shares with the legend, whose rows it leaves room for if it can. */
static double curve_height(const FmcSlide *slide, double shared)
{
    const FmcScene *scene = slide->figure.scene;
    const gboolean *shown = scene->view.layers;
    double rows = ceil((scene->snapshot->problem->m + 1) / 3.0) + 2 + scene->view.iteration_best +
                  2 * shown[FMC_LAYER_TERRITORY] + 2 * shown[FMC_LAYER_HEATMAP] +
                  shown[FMC_LAYER_ANTS] + shown[FMC_LAYER_BORDERS];
    return CLAMP(shared - LINE_HEIGHT * rows, 0.38 * shared, 0.56 * shared);
}

/* On a wide page the rest stands beside the map, and on another under it, in two columns. */
static Layout lay_out(FmcBox room, double gap, const FmcSlide *slide)
{
    Layout layout = {0};
    FmcXY size = fmc_box_size(room);
    gboolean curve = slide->figure.progress != NULL;
    double words = HEADING_HEIGHT + LINE_HEIGHT * (curve ? 1 : LINES_OF_NARRATION);
    if (size.x >= 1.3 * size.y) {
        FmcXY frame = slide->figure.scene->map->size;
        double spare = size.x - gap - 1.05 * size.y * frame.x / fmax(frame.y, 0.01);
        double side = fmin(fmax(spare, LEAST_SIDE_WIDTH), MOST_SIDE_SHARE * size.x);
        layout.map = take_left(&room, size.x - gap - side, gap);
        layout.words = take_top(&room, words + gap / 2);
        if (curve)
            layout.curve = take_top(&room, curve_height(slide, fmc_box_size(room).y));
        take_top(&room, gap / 2);
        layout.legend = room;
        return layout;
    }
    layout.map = take_top(&room, size.y - fmin(FOOT_HEIGHT, 0.4 * size.y));
    take_top(&room, gap / 2);
    FmcBox left = take_left(&room, (size.x - gap) / 2, gap);
    layout.words = take_top(&left, words);
    layout.curve = curve ? room : (FmcBox){0};
    layout.legend = curve ? left : room;
    return layout;
}

static void draw_words(cairo_t *cr, FmcBox box, const FmcSlide *slide)
{
    const FmcTheme *theme = &slide->figure.scene->theme;
    FmcColour ink = fmc_theme_ink(theme, FMC_INK_TEXT);
    g_auto(FmcText) text = fmc_text_new(cr, theme);
    fmc_group_begin(cr, "label");
    FmcBox heading = take_top(&box, HEADING_HEIGHT);
    fmc_text_set(&text, FMC_TEXT_TITLE, slide->heading, fmc_box_size(box).x);
    fmc_text_draw(&text, (FmcXY){box.low.x, fmc_box_centre(heading).y - 2}, 0, ink);
    int lines = (int)(fmc_box_size(box).y / LINE_HEIGHT + 0.01);
    if (lines > 0) {
        FmcXY size =
            fmc_text_set_wrapped(&text, FMC_TEXT_BODY, slide->text, fmc_box_size(box).x, lines);
        fmc_text_draw(&text, (FmcXY){box.low.x, box.low.y + size.y / 2}, 0, ink);
    }
    fmc_group_end(cr);
}

static void draw_legend(cairo_t *cr, const Layout *layout, const FmcScene *scene)
{
    FmcScene bare = fmc_maps_bare_scene(scene);
    FmcXY size = fmc_box_size(layout->map);
    FmcCanvas canvas = fmc_canvas_new(cr, size.x, size.y, &bare);
    g_auto(FmcPageLegend) legend = fmc_page_legend_new(&canvas, fmc_box_size(layout->legend), TRUE);
    fmc_group_begin(cr, "legend");
    fmc_key_draw(legend.key, layout->legend.low);
    fmc_group_end(cr);
}

FmcBox fmc_slide_draw(cairo_t *cr, FmcXY size, const FmcSlide *slide, FmcSceneCache *cache,
                      GCancellable *cancellable)
{
    const FmcScene *scene = slide->figure.scene;
    FmcBox room = {{0, 0}, size};
    double gap = fmc_band_gap(room);
    fmc_band_draw_words(cr, scene, &room);
    room = fmc_box_grow(room, -gap);
    if (slide->figure.kind != FMC_FIGURE_MAP) {
        draw_words(cr, take_top(&room, HEADING_HEIGHT), slide);
        fmc_figure_draw_chart(cr, room, &slide->figure);
        return room;
    }

    Layout layout = lay_out(room, gap, slide);
    fmc_maps_draw_bare(cr, layout.map, scene, TRUE, cache, cancellable);
    draw_words(cr, layout.words, slide);
    if (fmc_box_size(layout.curve).y >= LEAST_CURVE_HEIGHT) {
        /* A chart keeps a margin of its own, which would set its key off from the words. */
        layout.curve.low.x -= 8;
        layout.curve.high.x += gap / 2;
        fmc_figure_draw_chart(cr, layout.curve,
                              &(FmcFigure){FMC_FIGURE_PROGRESS, scene, slide->figure.progress});
    }
    if (scene->view.layers[FMC_LAYER_LEGEND])
        draw_legend(cr, &layout, scene);
    return layout.map;
}

void fmc_slide_draw_ants(cairo_t *cr, FmcBox map_box, const FmcScene *scene)
{
    FmcScene bare = fmc_maps_bare_scene(scene);
    cairo_save(cr);
    FmcXY size = fmc_band_enter(cr, map_box);
    fmc_scene_draw_ants(cr, size.x, size.y, &bare);
    cairo_restore(cr);
}
