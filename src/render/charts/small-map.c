/* Tours alone, for the table of runs and a sweep's cell. */
#include "render/charts/studies.h"
#include "render/drawing/pen.h"
#include "render/map.h"

#include <math.h>

enum {
    MOST_DOTS = 300,
};

void fmc_small_map_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                        const FmcProblem *problem, const FmcSolution *tours,
                        const FmcColours *colours)
{
    g_autoptr(FmcMap) map = fmc_map_new(problem->points, NULL);
    double scale = fmin((width - 8) / map->size.x, (height - 8) / map->size.y);
    FmcCamera camera = {map, width, height, isfinite(scale) ? scale : 1, {width / 2, height / 2}};
    double line = CLAMP(camera.scale / (12 * sqrt(problem->n)), 1, 2);
    gboolean closed = !fmc_problem_has(problem, FMC_FEATURE_OPEN);

    g_auto(FmcPen) pen = fmc_pen_new(cr);
    for (int tour = 0; tour < tours->m; tour++) {
        const int *stops = tours->stops + tours->starts[tour];
        int count = tours->starts[tour + 1] - tours->starts[tour];
        FmcColour colour = fmc_colours_get(colours, theme, tour);
        fmc_pen_set(&pen, (FmcStroke){colour, line});
        for (int i = 0; i < count; i++) {
            FmcXY at = fmc_camera_point_to_pixel(&camera, stops[i]);
            if (closed || i + 1 < count)
                fmc_pen_line(&pen, at, fmc_camera_point_to_pixel(&camera, stops[(i + 1) % count]));
            if (count == 1 || (line > 1 && problem->n <= MOST_DOTS))
                fmc_pen_dot(&pen, at, 1.3 * line, colour);
        }
    }
}
