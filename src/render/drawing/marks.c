#include "render/drawing/marks.h"

FmcStroke fmc_stroke_tour(FmcColour colour, double line, gboolean longest)
{
    return (FmcStroke){colour, longest ? 1.7 * line : line};
}

FmcStroke fmc_stroke_closing(FmcColour colour, double line)
{
    double width = 1.2 * line;
    return (FmcStroke){colour, width, 0.01, fmax(2 * width, 2.5)};
}

FmcStroke fmc_stroke_jump(const FmcTheme *theme, double line)
{
    double unit = fmc_theme_scale(theme);
    return (FmcStroke){fmc_theme_ink(theme, FMC_INK_MUTED), fmax(0.6 * line, unit), 5 * unit,
                       5 * unit};
}

FmcStroke fmc_stroke_comparison(const FmcTheme *theme, double line)
{
    return (FmcStroke){fmc_theme_ink(theme, FMC_INK_TEXT), 0.5 * line};
}

/* Opaque, so that its short segments do not show where they overlap. */
FmcStroke fmc_stroke_approach(const FmcTheme *theme)
{
    double unit = fmc_theme_scale(theme);
    return (FmcStroke){fmc_theme_ink(theme, FMC_INK_MUTED), 1.2 * unit, 0.1 * unit, 2.9 * unit};
}

FmcStroke fmc_stroke_border(const FmcTheme *theme)
{
    FmcColour ink = fmc_colour_mix(fmc_theme_ink(theme, FMC_INK_LAND),
                                   fmc_theme_ink(theme, FMC_INK_MUTED), 0.42);
    return (FmcStroke){ink, 0.8 * fmc_theme_scale(theme)};
}

FmcStroke fmc_stroke_reference(const FmcTheme *theme, double line)
{
    return (FmcStroke){fmc_colour_mix(fmc_theme_ink(theme, FMC_INK_PAPER),
                                      fmc_theme_ink(theme, FMC_INK_MUTED), 0.4),
                       4.5 * line};
}

FmcStroke fmc_stroke_landing(const FmcTheme *theme, double line, double swell)
{
    FmcColour colour = fmc_theme_heatmap(theme, theme->dark ? 0.75 : 0.4);
    return (FmcStroke){fmc_colour_fade(colour, 0.8 * swell), line * (1 + 3 * swell)};
}

FmcColour fmc_colour_territory(const FmcTheme *theme, FmcColour owner, double lead)
{
    return fmc_colour_fade(owner, (theme->dark ? 0.3 : 0.27) * lead);
}

FmcStroke fmc_stroke_heatmap(const FmcTheme *theme, double line, double level)
{
    return (FmcStroke){fmc_colour_heatmap(theme, level), line * (0.45 + 0.55 * level)};
}

/* The weakest edges are also the faintest, as there are so many. */
FmcColour fmc_colour_heatmap(const FmcTheme *theme, double level)
{
    FmcColour colour = fmc_theme_heatmap(theme, 0.25 + 0.75 * level);
    return fmc_colour_fade(colour, fmin(1, 0.2 + 4 * level));
}

FmcColour fmc_colour_density(const FmcTheme *theme, double level)
{
    FmcColour colour = fmc_theme_heatmap(theme, (theme->dark ? 0.7 : 0.22) + 0.15 * level);
    return fmc_colour_fade(colour, 0.8 * level * sqrt(level));
}

FmcStroke fmc_stroke_spoke(const FmcTheme *theme, FmcMove move, double probability)
{
    double unit = fmc_theme_scale(theme);
    FmcColour ink = fmc_theme_ink(theme, move == FMC_MOVE_WALK ? FMC_INK_TEXT : FMC_INK_ALERT);
    FmcStroke stroke = {fmc_colour_fade(ink, fmin(0.2 + 1.4 * sqrt(probability), 0.66)),
                        unit * (0.7 + 14 * probability)};
    if (move == FMC_MOVE_JUMP) {
        stroke.dash = 5 * unit;
        stroke.gap = stroke.width + 4 * unit;
    }
    return stroke;
}

FmcStroke fmc_stroke_chosen(const FmcTheme *theme)
{
    return (FmcStroke){fmc_theme_ink(theme, FMC_INK_TEXT), 1.6 * fmc_theme_scale(theme)};
}

FmcStroke fmc_stroke_chosen_jump(const FmcTheme *theme)
{
    double unit = fmc_theme_scale(theme);
    return (FmcStroke){fmc_theme_ink(theme, FMC_INK_ALERT), 2.4 * unit, 6 * unit, 6 * unit};
}

FmcStroke fmc_stroke_added(const FmcTheme *theme)
{
    return (FmcStroke){fmc_theme_ink(theme, FMC_INK_TEXT), 3.2 * fmc_theme_scale(theme)};
}

FmcStroke fmc_stroke_removed(const FmcTheme *theme)
{
    double unit = fmc_theme_scale(theme);
    return (FmcStroke){fmc_theme_ink(theme, FMC_INK_ALERT), 2 * unit, 2.5 * unit, 4.5 * unit};
}

FmcStroke fmc_stroke_deposit(const FmcTheme *theme, double share)
{
    double width = fmc_theme_scale(theme) * (1.5 + 3.5 * sqrt(share));
    return (FmcStroke){fmc_theme_heatmap(theme, 0.8), width, 0.01, 2 * width};
}

FmcStroke fmc_stroke_pheromone(const FmcTheme *theme, double share, gboolean evaporated)
{
    FmcColour colour = evaporated ? fmc_theme_ink(theme, FMC_INK_MUTED)
                                  : fmc_theme_heatmap(theme, theme->dark ? 0.45 : 0.3);
    return (FmcStroke){colour, fmc_theme_scale(theme) * (1 + 20 * share)};
}

/* Moves Cairo's origin to `at`, with x running along the heading. FALSE if that is out of sight. */
static gboolean enter(FmcPen *pen, FmcXY at, FmcXY heading, double size)
{
    fmc_pen_lift(pen);
    if (size < 0.01 || !fmc_box_holds(fmc_box_grow(pen->bounds, 20 * size), at))
        return FALSE;
    cairo_save(pen->cr);
    cairo_new_path(pen->cr);
    cairo_translate(pen->cr, at.x, at.y);
    cairo_rotate(pen->cr, atan2(heading.y, heading.x));
    cairo_scale(pen->cr, size, size);
    cairo_set_line_cap(pen->cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(pen->cr, CAIRO_LINE_JOIN_ROUND);
    return TRUE;
}

void fmc_mark_arrowhead(FmcPen *pen, FmcXY from, FmcXY tip, double length, FmcColour colour)
{
    if (!enter(pen, tip, (FmcXY){tip.x - from.x, tip.y - from.y}, length))
        return;
    cairo_move_to(pen->cr, 0, 0);
    cairo_line_to(pen->cr, -1, 0.4);
    cairo_line_to(pen->cr, -0.76, 0);
    cairo_line_to(pen->cr, -1, -0.4);
    fmc_colour_use(pen->cr, colour);
    cairo_fill(pen->cr);
    cairo_restore(pen->cr);
}

void fmc_mark_ring(FmcPen *pen, FmcXY centre, double radius, FmcStroke stroke)
{
    fmc_pen_lift(pen);
    if (fmc_box_holds(fmc_box_grow(pen->bounds, radius), centre))
        fmc_outline_box(pen->cr, fmc_box_grow((FmcBox){centre, centre}, radius), radius, stroke);
}

void fmc_mark_star(FmcPen *pen, FmcXY centre, double radius, FmcColour colour)
{
    if (!enter(pen, centre, (FmcXY){0, -1}, radius))
        return;
    for (int corner = 0; corner < 10; corner++) {
        double reach = corner % 2 ? 0.45 : 1;
        cairo_line_to(pen->cr, reach * cos(corner * G_PI / 5), reach * sin(corner * G_PI / 5));
    }
    fmc_colour_use(pen->cr, colour);
    cairo_fill(pen->cr);
    cairo_restore(pen->cr);
}

void fmc_mark_depot(FmcPen *pen, const FmcTheme *theme, FmcXY centre)
{
    if (!enter(pen, centre, (FmcXY){1, 1}, fmc_theme_scale(theme)))
        return;
    FmcColour paper = fmc_theme_ink(theme, FMC_INK_PAPER);
    FmcBox diamond = {{-5.5, -5.5}, {5.5, 5.5}};
    fmc_fill_box(pen->cr, fmc_box_grow(diamond, 1.5), 3, paper);
    fmc_fill_box(pen->cr, diamond, 1.8, fmc_theme_ink(theme, FMC_INK_TEXT));
    fmc_fill_box(pen->cr, fmc_box_grow(diamond, -3.6), 2, paper);
    cairo_restore(pen->cr);
}

static void ant_path(cairo_t *cr)
{
    /* Three legs and a feeler, each as hip, knee and foot, mirrored for the other side. */
    static const FmcXY limbs[][3] = {
        {{1.5, 0}, {3.5, 4}, {6.5, 6.5}},
        {{0.5, 0}, {0, 4.5}, {-1.5, 8}},
        {{-0.5, 0}, {-3.5, 4.5}, {-8, 7}},
        {{6.5, 0.5}, {8.5, 3}, {11.5, 3.2}},
    };
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(limbs); i++) {
        cairo_new_sub_path(cr);
        for (int joint = 0; joint < 3; joint++)
            cairo_line_to(cr, limbs[i / 2][joint].x, limbs[i / 2][joint].y * (i % 2 ? -1 : 1));
    }
}

/* Three round-ended lines: the abdomen, the thorax and the head. */
static void stroke_body(cairo_t *cr, double rim)
{
    static const struct {
        double back, front, width;
    } parts[] = {{-6.9, -5.1, 6.2}, {-0.8, 1.8, 3.2}, {5.2, 5.6, 4.4}};
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        cairo_move_to(cr, parts[i].back, 0);
        cairo_line_to(cr, parts[i].front, 0);
        cairo_set_line_width(cr, parts[i].width + 2 * rim);
        cairo_stroke(cr);
    }
}

static void draw_ant(cairo_t *cr, FmcColour colour)
{
    fmc_colour_use(cr, colour);
    stroke_body(cr, 0);
    ant_path(cr);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}

void fmc_mark_ant(FmcPen *pen, const FmcTheme *theme, FmcXY centre, FmcXY towards)
{
    const FmcBox disc = {{-13.5, -13.5}, {13.5, 13.5}};
    FmcXY heading = {towards.x - centre.x, towards.y - centre.y};
    if (!enter(pen, centre, heading, FMC_ANT_RADIUS / disc.high.x * fmc_theme_scale(theme)))
        return;
    fmc_fill_box(pen->cr, disc, INFINITY, fmc_theme_ink(theme, FMC_INK_PAPER));
    fmc_outline_box(pen->cr, disc, INFINITY, (FmcStroke){fmc_theme_ink(theme, FMC_INK_MUTED), 0.8});
    draw_ant(pen->cr, fmc_theme_ink(theme, FMC_INK_TEXT));
    cairo_restore(pen->cr);
}

void fmc_mark_walker(FmcPen *pen, FmcXY centre, FmcXY towards, double size, FmcColour colour,
                     FmcColour rim)
{
    if (!enter(pen, centre, (FmcXY){towards.x - centre.x, towards.y - centre.y}, size))
        return;
    fmc_colour_use(pen->cr, rim);
    stroke_body(pen->cr, 1.2);
    draw_ant(pen->cr, colour);
    cairo_restore(pen->cr);
}

void fmc_mark_pie(FmcPen *pen, const FmcTheme *theme, FmcXY centre, double radius,
                  const FmcSlice *slices, int count)
{
    const double whole = 0.97;
    if (count == 1 && slices[0].share >= whole) {
        fmc_pen_dot(pen, centre, radius, slices[0].colour);
        return;
    }
    fmc_pen_dot(pen, centre, radius, fmc_theme_ink(theme, FMC_INK_COAST));
    if (!enter(pen, centre, (FmcXY){0, -1}, radius))
        return;
    double angle = 0;
    for (int i = 0; i < count; i++) {
        cairo_move_to(pen->cr, 0, 0);
        cairo_arc(pen->cr, 0, 0, 1, angle, angle + 2 * G_PI * slices[i].share);
        fmc_colour_use(pen->cr, slices[i].colour);
        cairo_fill(pen->cr);
        angle += 2 * G_PI * slices[i].share;
    }
    cairo_restore(pen->cr);
}

void fmc_mark_disputed(FmcPen *pen, const FmcTheme *theme, FmcXY centre, double dot, double doubt)
{
    FmcColour colour = fmc_colour_fade(fmc_theme_ink(theme, FMC_INK_ALERT), 0.12 + 0.36 * doubt);
    fmc_pen_dot(pen, centre, dot * (1.4 + 3.4 * doubt), colour);
}

void fmc_mark_ramp(cairo_t *cr, const FmcTheme *theme, FmcBox box, FmcRamp ramp)
{
    const int stops = 8;
    FmcXY size = fmc_box_size(box);
    FmcXY end = size.y > size.x ? box.low : box.high;
    cairo_pattern_t *gradient = cairo_pattern_create_linear(box.low.x, box.high.y, end.x, end.y);
    for (int i = 0; i <= stops; i++) {
        /* Opaque, as not every viewer can fade a gradient. */
        FmcColour colour = ramp(theme, (double)i / stops);
        colour = fmc_colour_mix(fmc_theme_ink(theme, FMC_INK_PAPER), colour, colour.alpha);
        cairo_pattern_add_color_stop_rgb(gradient, (double)i / stops, colour.red, colour.green,
                                         colour.blue);
    }
    cairo_set_source(cr, gradient);
    cairo_rectangle(cr, box.low.x, box.low.y, size.x, size.y);
    cairo_fill(cr);
    cairo_pattern_destroy(gradient);
}
