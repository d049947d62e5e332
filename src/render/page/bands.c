#include "render/page/bands.h"

#include "render/drawing/pen.h"
#include "render/drawing/svg.h"

/* A page whose shorter side is less than this has no room for wide margins or a large title. */
#define COMPACT_SIDE 400.0

static gboolean is_compact(FmcBox page)
{
    FmcXY size = fmc_box_size(page);
    return fmin(size.x, size.y) < COMPACT_SIDE;
}

double fmc_band_gap(FmcBox page)
{
    return is_compact(page) ? 4 : 14;
}

/* Returns the band's height. `edge` is the page's, and `inwards` is 1 from the top or −1. */
static double draw_band(FmcText *text, FmcBox page, double edge, int inwards, FmcInk ink)
{
    double gap = fmc_band_gap(page);
    FmcXY at = {page.low.x + gap, edge + inwards * (0.8 * gap + text->size.y / 2)};
    fmc_text_draw(text, at, 0, fmc_theme_ink(text->theme, ink));
    return text->size.y + 0.5 * gap;
}

void fmc_band_draw_words(cairo_t *cr, const FmcScene *scene, FmcBox *room)
{
    FmcBox page = *room;
    double width = fmc_box_size(page).x - 2 * fmc_band_gap(page);
    if (!scene->transparent) {
        fmc_group_begin(cr, "background");
        fmc_fill_box(cr, fmc_box_grow(page, 1), 0, fmc_theme_ink(&scene->theme, FMC_INK_PAPER));
        fmc_group_end(cr);
    }
    g_auto(FmcText) text = fmc_text_new(cr, &scene->theme);
    if (scene->title && *scene->title) {
        fmc_group_begin(cr, "title");
        fmc_text_set_wrapped(&text, is_compact(page) ? FMC_TEXT_STRONG : FMC_TEXT_TITLE,
                             scene->title, width, 2);
        room->low.y += draw_band(&text, page, page.low.y, 1, FMC_INK_TEXT);
        fmc_group_end(cr);
    }
    if (scene->caption && *scene->caption) {
        fmc_group_begin(cr, "caption");
        fmc_text_set_wrapped(&text, FMC_TEXT_SMALL, scene->caption, width, 5);
        room->high.y -= draw_band(&text, page, page.high.y, -1, FMC_INK_MUTED);
        fmc_group_end(cr);
    }
}

FmcXY fmc_band_enter(cairo_t *cr, FmcBox box)
{
    if (!fmc_is_vector(cr))
        box = (FmcBox){fmc_snap_to_pixel(cr, box.low), fmc_snap_to_pixel(cr, box.high)};
    cairo_translate(cr, box.low.x, box.low.y);
    FmcXY size = fmc_box_size(box);
    return (FmcXY){fmax(size.x, 1), fmax(size.y, 1)};
}
