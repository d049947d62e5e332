/* The cluster pheromone. The land round each point takes the colour of the salesman with the
 * strongest claim, and is the paler the closer the next claim comes. */
#include "render/drawing/marks.h"
#include "render/layers/cells.h"
#include "render/layers/layers.h"

/* How far a point's land reaches, in spacings. */
#define REACH 1.0

/* A smaller lead, or share of a point, would not show. */
#define LEAST_LEAD 0.02
#define LEAST_SLICE 0.02

static FmcColour colour_of(const FmcCanvas *canvas, int salesman)
{
    return fmc_colours_get(canvas->snapshot->best_colours, canvas->theme, salesman);
}

static void fill_cell(const FmcCanvas *canvas, GArray *corners, FmcColour colour)
{
    for (guint i = 0; i < corners->len; i++) {
        FmcXY *corner = &g_array_index(corners, FmcXY, i);
        *corner = fmc_camera_place_to_pixel(&canvas->camera, *corner);
    }
    fmc_clip_polygon(fmc_canvas_world(canvas), corners);
    for (guint i = 0; i < corners->len; i++) {
        FmcXY corner = g_array_index(corners, FmcXY, i);
        cairo_line_to(canvas->cr, corner.x, corner.y);
    }
    fmc_colour_use(canvas->cr, colour);
    cairo_fill(canvas->cr);
}

void fmc_draw_territories(const FmcCanvas *canvas)
{
    const FmcTerritories *territories = canvas->territories;
    if (!territories)
        return;
    const FmcMap *map = canvas->scene->map;
    g_autoptr(FmcCells) cells = fmc_cells_new(map->places, map->points->n, REACH * map->spacing);
    cairo_save(canvas->cr);
    cairo_new_path(canvas->cr);
    for (int point = 0; point < map->points->n && !fmc_canvas_cancelled(canvas, point); point++) {
        const FmcClaim *claims = fmc_territories_claims(territories, point);
        double lead = claims[0].share - (territories->width > 1 ? claims[1].share : 0);
        if (lead >= LEAST_LEAD)
            fill_cell(
                canvas, fmc_cells_outline(cells, point),
                fmc_colour_territory(canvas->theme, colour_of(canvas, claims[0].salesman), lead));
    }
    cairo_restore(canvas->cr);
}

void fmc_draw_shares(const FmcCanvas *canvas, FmcPen *pen, int point)
{
    const FmcClaim *claims = fmc_territories_claims(canvas->territories, point);
    FmcSlice slices[FMC_CLAIMS_A_POINT];
    int count = 0;
    /* In the salesmen's order, so that slices do not change places as they grow. */
    for (int rank = 0; rank < canvas->territories->width && claims[rank].share >= LEAST_SLICE;
         rank++) {
        int place = 0;
        for (int other = 0; other < canvas->territories->width; other++)
            place += claims[other].share >= LEAST_SLICE &&
                     claims[other].salesman < claims[rank].salesman;
        slices[place] = (FmcSlice){colour_of(canvas, claims[rank].salesman), claims[rank].share};
        count++;
    }
    FmcXY pixel = fmc_canvas_pixel(canvas, point);
    fmc_pen_dot(pen, pixel, canvas->dot + 0.3 * canvas->line + 0.5 * canvas->unit,
                fmc_canvas_ground(canvas));
    fmc_mark_pie(pen, canvas->theme, pixel, canvas->dot, slices, count);
}
