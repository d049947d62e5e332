/* The points, with the marks of those that are disputed, pointed at or depots. */
#include "render/drawing/marks.h"
#include "render/layers/layers.h"

/* Nearly every point is in some doubt; below this it would only be clutter. */
#define LEAST_DOUBT 0.08

void fmc_draw_disputed(const FmcCanvas *canvas)
{
    if (!canvas->firmness)
        return;
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int i = 0; i < canvas->camera.map->points->n && !fmc_canvas_cancelled(canvas, i); i++) {
        double doubt = 1 - canvas->firmness[i];
        if (doubt >= LEAST_DOUBT && !fmc_canvas_is_depot(canvas, i))
            fmc_mark_disputed(&pen, canvas->theme, fmc_canvas_pixel(canvas, i), canvas->dot,
                              fmin(doubt, 1));
    }
}

void fmc_draw_dots(const FmcCanvas *canvas, const int *owners, const FmcColours *colours)
{
    FmcColour palette[FMC_PALETTE_SIZE];
    for (int slot = 0; slot < FMC_PALETTE_SIZE; slot++)
        palette[slot] = fmc_theme_palette(canvas->theme, slot);
    FmcColour unvisited = fmc_canvas_ink(canvas, FMC_INK_MUTED);
    FmcColour ground = fmc_canvas_ground(canvas);
    double rim = canvas->spacing >= 20 ? 0.33 * canvas->dot : 0;

    /* Where points are as close as pixels, the tours through them say it all. */
    gboolean hidden = canvas->solution && fmc_canvas_shows(canvas, FMC_LAYER_TOURS) &&
                      canvas->spacing < 3 &&
                      canvas->solution->m < canvas->snapshot->problem->n / 20;
    int count = hidden ? 0 : canvas->camera.map->points->n;

    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    for (int i = 0; i < count && !fmc_canvas_cancelled(canvas, i); i++) {
        if (fmc_canvas_shows_shares(canvas)) {
            fmc_draw_shares(canvas, &pen, i);
            continue;
        }
        FmcXY pixel = fmc_canvas_pixel(canvas, i);
        gboolean owned = owners && owners[i] >= 0;
        if (rim > 0)
            fmc_pen_dot(&pen, pixel, canvas->dot + rim, ground);
        fmc_pen_dot(&pen, pixel, canvas->dot,
                    owned ? palette[fmc_colours_slot(colours, owners[i])] : unvisited);
    }
    for (int i = 0; fmc_canvas_has_depots(canvas) && i < canvas->snapshot->problem->n; i++)
        if (fmc_canvas_is_depot(canvas, i))
            fmc_mark_depot(&pen, canvas->theme, fmc_canvas_pixel(canvas, i));
}

static void draw_selection(const FmcCanvas *canvas, int point)
{
    g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
    FmcXY pixel = fmc_canvas_pixel(canvas, point);
    double radius = (fmc_canvas_is_depot(canvas, point) ? 13 : 9) * canvas->unit;
    FmcColour accent = fmc_canvas_ink(canvas, FMC_INK_ACCENT);
    fmc_mark_ring(&pen, pixel, radius, (FmcStroke){fmc_canvas_ground(canvas), 4.5 * canvas->unit});
    fmc_mark_ring(&pen, pixel, radius, (FmcStroke){accent, 2 * canvas->unit});
}

void fmc_draw_lit_edge(const FmcCanvas *canvas)
{
    FmcLitEdge edge = canvas->scene->lit_edge;
    if (!fmc_scene_has_lit_edge(canvas->scene, canvas->scene->map->points->n))
        return;
    FmcStroke strokes[] = {{fmc_canvas_ground(canvas), 8 * canvas->unit},
                           {fmc_canvas_ink(canvas, FMC_INK_TEXT), 4 * canvas->unit}};
    for (gsize i = 0; i < G_N_ELEMENTS(strokes); i++) {
        g_auto(FmcPen) pen = fmc_pen_new(canvas->cr);
        fmc_pen_set(&pen, strokes[i]);
        fmc_canvas_chord(canvas, &pen, edge.from, edge.to);
    }
    draw_selection(canvas, edge.from);
    draw_selection(canvas, edge.to);
}

void fmc_draw_points(const FmcCanvas *canvas)
{
    const FmcScene *scene = canvas->scene;
    /* A followed ant's layer colours the points as it visits them. */
    if (!canvas->trace) {
        g_autofree int *owners =
            canvas->solution ? fmc_solution_dup_owners(canvas->solution, canvas->snapshot->problem)
                             : NULL;
        fmc_draw_dots(canvas, owners, canvas->colours);
    }
    if (scene->selected >= 0 && scene->selected < scene->map->points->n)
        draw_selection(canvas, scene->selected);
}
