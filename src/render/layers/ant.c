/* Over everything, at a decision: the ant, its choice, and the chances of its likeliest options. */
#include "base/percent.h"
#include "render/drawing/marks.h"
#include "render/drawing/text.h"
#include "render/layers/layers.h"

enum {
    MOST_BADGES = 5,
};

/* A less likely option gets no figure. */
#define LEAST_BADGE 0.03

typedef struct {
    FmcOption option;
    FmcBox box;
} Badge;

static FmcXY set_figure(FmcText *text, FmcOption option)
{
    g_autofree char *figure = fmc_percent_format(option.probability);
    return fmc_text_set(text, FMC_TEXT_STRONG, figure, INFINITY);
}

static FmcBox ant_box(const FmcCanvas *canvas)
{
    FmcXY at = fmc_canvas_pixel(canvas, canvas->decision->at);
    return fmc_box_grow((FmcBox){at, at}, FMC_ANT_RADIUS * canvas->unit);
}

static gboolean is_clear(const FmcCanvas *canvas, const GArray *badges, FmcBox box)
{
    if (!fmc_box_holds(canvas->bounds, fmc_box_centre(box)) ||
        fmc_box_overlaps(box, fmc_box_grow(ant_box(canvas), -2 * canvas->unit)))
        return FALSE;
    if (canvas->decision->formula != FMC_FORMULA_LANDING &&
        fmc_box_holds(fmc_box_grow(box, FMC_DEPOT_RADIUS * canvas->unit),
                      fmc_canvas_pixel(canvas, canvas->decision->start)))
        return FALSE;
    for (guint i = 0; i < badges->len; i++)
        if (fmc_box_overlaps(box, g_array_index(badges, Badge, i).box))
            return FALSE;
    const GArray *options = canvas->decision->options;
    for (guint i = 0; i < options->len; i++) {
        FmcOption option = g_array_index(options, FmcOption, i);
        if (option.probability >= LEAST_BADGE &&
            fmc_box_holds(fmc_box_grow(box, 1.5 * canvas->dot),
                          fmc_canvas_pixel(canvas, option.point)))
            return FALSE;
    }
    return TRUE;
}

/* On the option's spoke or, if that is short, just beyond its end. */
static void place_badge(const FmcCanvas *canvas, FmcText *text, GArray *badges, FmcOption option)
{
    if (option.probability < LEAST_BADGE || badges->len == MOST_BADGES)
        return;
    FmcXY size = set_figure(text, option);
    size.x += 9 * canvas->unit;
    FmcXY from = fmc_canvas_pixel(canvas, canvas->decision->at);
    FmcXY to = fmc_canvas_beside(canvas, fmc_canvas_pixel(canvas, option.point), from);
    double length = fmax(fmc_xy_distance(from, to), 1);
    const double stations[] = {0.58, 0.75, 0.42, 1 + 0.55 * size.x / length,
                               1 + 0.9 * size.x / length};
    for (gsize i = 0; i < G_N_ELEMENTS(stations); i++) {
        FmcXY centre = option.move == FMC_MOVE_JUMP ? fmc_along_jump(from, to, stations[i])
                                                    : fmc_xy_towards(from, to, stations[i]);
        Badge badge = {option, fmc_box_around(centre, size)};
        if (is_clear(canvas, badges, badge.box)) {
            g_array_append_vals(badges, &badge, 1);
            return;
        }
    }
}

static GArray *place_badges(const FmcCanvas *canvas, FmcText *text)
{
    GArray *badges = g_array_new(FALSE, FALSE, sizeof(Badge));
    g_autoptr(GArray) options = fmc_list_spokes(canvas->decision);
    for (guint i = 0; i < options->len; i++)
        place_badge(canvas, text, badges, g_array_index(options, FmcOption, i));
    return badges;
}

void fmc_list_ant_boxes(const FmcCanvas *canvas, GArray *boxes)
{
    if (!canvas->decision)
        return;
    g_auto(FmcText) text = fmc_text_new(canvas->cr, canvas->theme);
    g_autoptr(GArray) badges = place_badges(canvas, &text);
    for (guint i = 0; i < badges->len; i++)
        g_array_append_vals(boxes, &g_array_index(badges, Badge, i).box, 1);
}

void fmc_draw_ant(const FmcCanvas *canvas)
{
    if (!canvas->decision)
        return;
    FmcXY at = fmc_canvas_pixel(canvas, canvas->decision->at);
    FmcXY chosen = {at.x, at.y - 1}; /* an ant that keeps its choice to itself looks up */
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    if (!canvas->scene->hide_choice) {
        FmcOption choice = canvas->decision->chosen;
        chosen = fmc_canvas_pixel(canvas, choice.point);
        if (choice.move == FMC_MOVE_JUMP)
            fmc_draw_jump(canvas, &pen, canvas->decision->at, choice.point,
                          fmc_stroke_chosen_jump(canvas->theme));
        fmc_mark_ring(&pen, chosen, canvas->dot + FMC_CHOICE_MARGIN * canvas->unit,
                      fmc_stroke_chosen(canvas->theme));
    }
    fmc_mark_ant(&pen, canvas->theme, at, fmc_canvas_beside(canvas, chosen, at));

    g_auto(FmcText) text = fmc_text_new(canvas->cr, canvas->theme);
    g_autoptr(GArray) badges = place_badges(canvas, &text);
    for (guint i = 0; i < badges->len; i++) {
        Badge badge = g_array_index(badges, Badge, i);
        FmcColour ink = fmc_canvas_ink(canvas, badge.option.move == FMC_MOVE_WALK ? FMC_INK_TEXT
                                                                                  : FMC_INK_ALERT);
        fmc_fill_box(canvas->cr, badge.box, INFINITY, fmc_canvas_ink(canvas, FMC_INK_PAPER));
        fmc_outline_box(canvas->cr, badge.box, INFINITY, (FmcStroke){ink, canvas->unit});
        set_figure(&text, badge.option);
        fmc_text_draw(&text, fmc_box_centre(badge.box), 0.5, ink);
    }
}
