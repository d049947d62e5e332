#include "render/export.h"

#include "render/drawing/svg.h"
#include "render/page/bands.h"
#include "render/page/maps.h"

/* In the theme's units. A chart has less to show than a map, and so takes larger type. */
#define MAP_AREA (1000.0 * 690)
#define CHART_AREA (760.0 * 500)

/* A few maps go in a row, which is as high as their shape and the words round them need. */
static FmcXY default_size(const FmcFigure *figure)
{
    const double row_width = 2200;
    const double words_height = 260;
    if (figure->kind != FMC_FIGURE_MAP || figure->panel_count < 2 || figure->panel_count > 4)
        return (FmcXY){1600, 1100};
    FmcXY frame = figure->scene->map->size;
    double shape = CLAMP(frame.y / fmax(frame.x, 0.01), 0.65, 1);
    return (FmcXY){row_width,
                   10 * round((shape * row_width / figure->panel_count + words_height) / 10)};
}

FmcPage fmc_figure_page(const FmcFigure *figure, const FmcPage *page)
{
    FmcPage sized = *page;
    if (page->width == 0) {
        FmcXY size = default_size(figure);
        sized = (FmcPage){size.x, size.y, FMC_PAGE_PX, page->dpi, page->font_size};
    }
    return fmc_page_choose_font(&sized, figure->kind == FMC_FIGURE_MAP ? MAP_AREA : CHART_AREA);
}

static void draw_chart(cairo_t *cr, FmcXY size, const FmcFigure *figure)
{
    const FmcScene *scene = figure->scene;
    const FmcTheme *theme = &scene->theme;
    FmcProgressChart plain = {scene->snapshot, .entropy = scene->view.chart_entropy,
                              .log = scene->view.chart_log, .effort = scene->view.chart_effort};

    if (figure->kind == FMC_FIGURE_PROGRESS)
        fmc_progress_chart_draw(cr, size.x, size.y, theme,
                                figure->progress ? figure->progress : &plain);
    else if (figure->kind == FMC_FIGURE_TOURS)
        fmc_tour_chart_draw(cr, size.x, size.y, theme, scene, 0);
    else if (figure->kind == FMC_FIGURE_MATRIX)
        fmc_matrix_chart_draw(cr, size.x, size.y, theme, scene);
    else if (figure->kind == FMC_FIGURE_TUNING)
        fmc_tuning_chart_draw(cr, size.x, size.y, theme,
                              &(FmcTuningChart){figure->tuning, FMC_NO_TRIAL});
    else if (figure->kind == FMC_FIGURE_RUNS)
        fmc_comparison_draw(cr, size.x, size.y, theme, figure->comparison);
    else
        fmc_sweep_chart_draw(cr, size.x, size.y, theme, figure->sweep);
}

void fmc_figure_draw_chart(cairo_t *cr, FmcBox box, const FmcFigure *figure)
{
    cairo_save(cr);
    FmcXY size = fmc_band_enter(cr, box);
    fmc_group_begin(cr, "chart");
    draw_chart(cr, size, figure);
    fmc_group_end(cr);
    cairo_restore(cr);
}

void fmc_figure_draw(cairo_t *cr, FmcBox box, const FmcFigure *figure, GCancellable *cancellable)
{
    FmcBox room = box;
    fmc_band_draw_words(cr, figure->scene, &room);
    if (figure->kind == FMC_FIGURE_MAP)
        fmc_maps_draw(cr, box, room, figure, cancellable);
    else
        fmc_figure_draw_chart(cr, fmc_box_grow(room, -0.6 * fmc_band_gap(box)), figure);
}

static void draw_page(cairo_t *cr, FmcXY size, gconstpointer figure, GCancellable *cancellable)
{
    fmc_figure_draw(cr, (FmcBox){{0, 0}, size}, figure, cancellable);
}

GBytes *fmc_figure_export(const FmcFigure *figure, FmcImageFormat format, const FmcPage *page,
                          GCancellable *cancellable, GError **error)
{
    FmcPage chosen = fmc_figure_page(figure, page);
    return fmc_image_encode(format, &chosen, (FmcDrawing){draw_page, figure}, cancellable, error);
}

cairo_surface_t *fmc_figure_render(const FmcFigure *figure, const FmcPage *page, int longer_side,
                                   GCancellable *cancellable, GError **error)
{
    FmcPage chosen = fmc_figure_page(figure, page);
    return fmc_image_render(&chosen, longer_side, (FmcDrawing){draw_page, figure}, cancellable,
                            error);
}
