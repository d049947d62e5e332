/* A dotted line from each stop to the place on the street that it is measured from. */
#include "model/roads.h"
#include "render/drawing/marks.h"
#include "render/drawing/svg.h"
#include "render/layers/layers.h"

/* FALSE if it is not known, or the stop's dot would cover it. */
static gboolean find_approach(const FmcCanvas *canvas, int point, FmcXY *street)
{
    const FmcRoads *roads = canvas->camera.map->points->roads;
    if (!roads || !roads->kerbs)
        return FALSE;
    *street = fmc_canvas_locate(canvas, roads->kerbs[point]);
    return fmc_xy_distance(*street, fmc_canvas_pixel(canvas, point)) >
           canvas->dot + 2 * canvas->unit;
}

gboolean fmc_marks_approaches(const FmcCanvas *canvas)
{
    const FmcPoints *points = canvas->camera.map->points;
    for (int point = 0; points->roads && point < points->n; point++) {
        FmcXY street;
        if (find_approach(canvas, point, &street) && fmc_box_holds(canvas->bounds, street))
            return TRUE;
    }
    return FALSE;
}

void fmc_draw_approach(const FmcCanvas *canvas, FmcPen *pen, int point)
{
    FmcXY street;
    if (find_approach(canvas, point, &street))
        fmc_pen_line(pen, street, fmc_canvas_pixel(canvas, point));
}

void fmc_draw_approaches(const FmcCanvas *canvas)
{
    const FmcPoints *points = canvas->camera.map->points;
    if (!points->roads)
        return;
    fmc_group_begin(canvas->cr, "approaches");
    FmcPen pen = fmc_pen_new(canvas->cr);
    fmc_pen_set(&pen, fmc_stroke_approach(canvas->theme));
    for (int point = 0; point < points->n; point++)
        fmc_draw_approach(canvas, &pen, point);
    fmc_pen_lift(&pen);
    fmc_group_end(canvas->cr);
}
