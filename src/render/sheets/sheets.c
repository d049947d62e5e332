#include "render/sheets/sheets.h"

#include "model/roads.h"
#include "render/drawing/badge.h"
#include "render/drawing/pen.h"
#include "render/export.h"
#include "render/sheets/itinerary.h"
#include "render/sheets/stop-list.h"
#include "render/sheets/tour-map.h"

#include <glib/gi18n-lib.h>

/* In the theme's units. The area gives A4 type of 8.5 points. */
#define PAGE_AREA (840.0 * 1189)
#define LEAST_SIDE 480.0
#define MARGIN 44.0
#define GAP 16.0
#define HEAD 54.0
#define SUMMARY_ROW 22.0
#define FOOT 20.0

/* Of the room that a map and its list share. */
#define LEAST_MAP_SHARE 0.36
#define MOST_MAP_SHARE 0.75
#define MAP_SHARE_OVER_A_LONG_LIST 0.6
#define MAP_SHARE_OVER_ONE_TALL_ROW 0.2

typedef struct {
    FmcText *text;
    const FmcScene *scene;
    FmcXY size;
    int tour;
} Sheet;

FmcPage fmc_sheets_page(const FmcPage *page)
{
    FmcPage a4 = {210, 297, FMC_PAGE_MM, page->dpi, page->font_size};
    return fmc_page_choose_font(page->width > 0 ? page : &a4, PAGE_AREA);
}

gboolean fmc_sheets_check_page(const FmcPage *page, GError **error)
{
    FmcPage chosen = fmc_sheets_page(page);
    if (!fmc_image_check_page(FMC_IMAGE_PDF, &chosen, error))
        return FALSE;
    FmcXY size = fmc_page_layout_size(&chosen);
    if (fmin(size.x, size.y) >= LEAST_SIDE)
        return TRUE;
    g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                _("The page is too small for a map and a list of stops; choose a larger size or "
                  "a smaller font"));
    return FALSE;
}

static void show(const Sheet *sheet, FmcTextStyle style, const char *words, FmcXY at, FmcInk ink)
{
    fmc_text_set(sheet->text, style, words, sheet->size.x - MARGIN - at.x);
    fmc_text_draw(sheet->text, at, 0, fmc_theme_ink(sheet->text->theme, ink));
}

/* The head and the foot. Returns the room between them. */
static FmcBox begin_page(const Sheet *sheet, gboolean continued)
{
    const FmcScene *scene = sheet->scene;
    const FmcSnapshot *snapshot = scene->snapshot;
    int number = sheet->tour + 1;
    fmc_fill_box(sheet->text->cr, fmc_box_grow((FmcBox){{0, 0}, sheet->size}, 1), 0,
                 fmc_theme_ink(&scene->theme, FMC_INK_PAPER));
    double badge = fmc_badge_size(&scene->theme, number).x;
    fmc_badge_draw(sheet->text, (FmcXY){MARGIN + badge / 2, MARGIN + 10}, number,
                   fmc_colours_get(snapshot->best_colours, &scene->theme, sheet->tour));
    g_autofree char *tour = g_strdup_printf(
        continued ? _("Tour %d of %d, continued") : _("Tour %d of %d"), number, snapshot->best->m);
    g_autofree char *title =
        g_strjoin(" · ", tour, scene->title && *scene->title ? scene->title : NULL, NULL);
    show(sheet, FMC_TEXT_TITLE, title, (FmcXY){MARGIN + badge + 8, MARGIN + 10}, FMC_INK_TEXT);
    g_autofree char *summary = fmc_itinerary_summary(snapshot, sheet->tour);
    show(sheet, FMC_TEXT_BODY, summary, (FmcXY){MARGIN, MARGIN + 36}, FMC_INK_TEXT);

    double bottom = sheet->size.y - MARGIN;
    if (snapshot->problem->points->roads)
        show(sheet, FMC_TEXT_SMALL,
             _("Roads © OpenStreetMap contributors. Turn restrictions and traffic are not "
               "modelled: follow the signs."),
             (FmcXY){MARGIN, bottom}, FMC_INK_MUTED);
    return (FmcBox){{MARGIN, MARGIN + HEAD}, {sheet->size.x - MARGIN, bottom - FOOT}};
}

/* The map takes what the list leaves. A list that is too long goes on over further pages. */
static void draw_sheet(const Sheet *sheet, gboolean whole, GCancellable *cancellable)
{
    g_autoptr(GPtrArray) rows = fmc_itinerary_new(sheet->scene->snapshot, sheet->tour);
    FmcBox room = begin_page(sheet, FALSE);
    FmcXY size = fmc_box_size(room);
    FmcXY list_room = {size.x, (1 - LEAST_MAP_SHARE) * size.y - GAP};
    FmcStopList list = fmc_stop_list_plan(sheet->text, rows, list_room, cancellable);
    double list_height = fmc_stop_list_height(&list, size.y);
    if (list_height > list_room.y)
        list_height = fmc_stop_list_height(&list, (1 - MAP_SHARE_OVER_A_LONG_LIST) * size.y - GAP);

    FmcBox map = room;
    map.high.y = room.low.y + CLAMP(size.y - list_height - GAP,
                                    MAP_SHARE_OVER_ONE_TALL_ROW * size.y, MOST_MAP_SHARE * size.y);
    fmc_tour_map_draw(sheet->text->cr, map, sheet->scene, sheet->tour);
    room.low.y = map.high.y + GAP;
    int next = fmc_stop_list_draw(&list, room, 0);
    while (whole && next < (int)rows->len && !g_cancellable_is_cancelled(cancellable)) {
        cairo_show_page(sheet->text->cr);
        next = fmc_stop_list_draw(&list, begin_page(sheet, TRUE), next);
    }
}

static gboolean always_shows(FmcLayer layer)
{
    return layer == FMC_LAYER_TOURS || layer == FMC_LAYER_LEGEND || layer == FMC_LAYER_SCALE;
}

gboolean fmc_sheets_can_show(FmcLayer layer)
{
    return always_shows(layer) || layer == FMC_LAYER_NAMES || layer == FMC_LAYER_LAND ||
           layer == FMC_LAYER_BORDERS || layer == FMC_LAYER_ROADS;
}

/* The best tours on white paper, without the colony's workings. It borrows. */
static FmcScene plain_scene(const FmcScene *scene)
{
    FmcScene plain = fmc_scene_default();
    plain.map = scene->map;
    plain.snapshot = scene->snapshot;
    plain.title = scene->title;
    plain.theme.high_contrast = scene->theme.high_contrast;
    plain.view = (FmcView){.zoom = 1};
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++)
        plain.view.layers[layer] =
            always_shows(layer) || (fmc_sheets_can_show(layer) && scene->view.layers[layer]);
    return plain;
}

/* The map of all tours, over a line for each if those leave it most of the page. */
static void draw_overview(FmcText *text, const FmcScene *scene, FmcXY size,
                          GCancellable *cancellable)
{
    const FmcSnapshot *snapshot = scene->snapshot;
    int listed =
        snapshot->best->m * SUMMARY_ROW <= LEAST_MAP_SHARE * size.y ? snapshot->best->m : 0;
    FmcBox map = fmc_box_grow((FmcBox){{0, 0}, size}, GAP - MARGIN);
    map.high.y = fmin(map.high.y - listed * SUMMARY_ROW, listed > 0 ? size.x + HEAD : INFINITY);
    FmcFigure figure = {FMC_FIGURE_MAP, scene};
    fmc_figure_draw(text->cr, map, &figure, cancellable);
    for (int tour = 0; tour < listed; tour++) {
        double y = map.high.y + (tour + 0.5) * SUMMARY_ROW;
        double badge = fmc_badge_size(&scene->theme, listed).x;
        fmc_badge_draw(text, (FmcXY){MARGIN + badge / 2, y}, tour + 1,
                       fmc_colours_get(snapshot->best_colours, &scene->theme, tour));
        g_autofree char *summary = fmc_itinerary_summary(snapshot, tour);
        show(&(Sheet){text, scene, size}, FMC_TEXT_BODY, summary, (FmcXY){MARGIN + badge + 8, y},
             FMC_INK_TEXT);
    }
}

static void draw_all(cairo_t *cr, FmcXY size, gconstpointer data, GCancellable *cancellable)
{
    FmcScene scene = plain_scene(data);
    g_auto(FmcText) text = fmc_text_new(cr, &scene.theme);
    draw_overview(&text, &scene, size, cancellable);
    for (int tour = 0; tour < scene.snapshot->best->m; tour++) {
        if (g_cancellable_is_cancelled(cancellable))
            return;
        cairo_show_page(cr);
        draw_sheet(&(Sheet){&text, &scene, size, tour}, TRUE, cancellable);
    }
}

static void draw_first(cairo_t *cr, FmcXY size, gconstpointer data, GCancellable *cancellable)
{
    FmcScene scene = plain_scene(data);
    g_auto(FmcText) text = fmc_text_new(cr, &scene.theme);
    draw_sheet(&(Sheet){&text, &scene, size, 0}, FALSE, cancellable);
}

static gboolean check(const FmcScene *scene, const FmcPage *page, GError **error)
{
    if (scene->snapshot && scene->snapshot->best &&
        scene->snapshot->problem->n == scene->map->points->n)
        return fmc_sheets_check_page(page, error);
    g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT, _("There are no tours to write yet"));
    return FALSE;
}

GBytes *fmc_sheets_export(const FmcScene *scene, const FmcPage *page, GCancellable *cancellable,
                          GError **error)
{
    FmcPage chosen = fmc_sheets_page(page);
    if (!check(scene, page, error))
        return NULL;
    return fmc_image_encode(FMC_IMAGE_PDF, &chosen, (FmcDrawing){draw_all, scene}, cancellable,
                            error);
}

cairo_surface_t *fmc_sheets_preview(const FmcScene *scene, const FmcPage *page, int longer_side,
                                    GCancellable *cancellable, GError **error)
{
    FmcPage chosen = fmc_sheets_page(page);
    if (!check(scene, page, error))
        return NULL;
    return fmc_image_render(&chosen, longer_side, (FmcDrawing){draw_first, scene}, cancellable,
                            error);
}
