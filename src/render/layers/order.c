/* Arrows that show which way each tour goes. The stop numbers are placed with the names. */
#include "render/drawing/marks.h"
#include "render/drawing/svg.h"
#include "render/layers/layers.h"
#include "render/layers/path.h"

/* In the theme's units. */
#define LEAST_APART 34.0

/* Among points that are closer than this, an arrow would not tell which edge it meant. */
#define LEAST_SPACING 5.0

gboolean fmc_marks_direction(const FmcCanvas *canvas)
{
    if (!canvas->solution || !fmc_canvas_shows(canvas, FMC_LAYER_TOURS) ||
        canvas->spacing < LEAST_SPACING)
        return FALSE;
    return fmc_canvas_shows(canvas, FMC_LAYER_ORDER) ||
           fmc_problem_has(canvas->snapshot->problem, FMC_FEATURE_DIRECTED | FMC_FEATURE_OPEN);
}

/* The arrow follows the chord under it, as a road's own segments may be tiny. */
static void draw_arrow(const FmcCanvas *canvas, FmcPen *pen, const FmcPath *path, double length,
                       FmcColour colour)
{
    double middle = fmc_path_length(path) / 2;
    FmcXY tip = fmc_path_at(path, middle + length / 2);
    FmcXY tail = fmc_canvas_beside(canvas, fmc_path_at(path, middle - length / 2), tip);
    fmc_mark_arrowhead(pen, tail, tip, length, colour);
}

static void draw_tour_arrows(const FmcCanvas *canvas, FmcPen *pen, int tour)
{
    const FmcSolution *solution = canvas->solution;
    int size = 0;
    const int *stops = fmc_solution_get_tour(solution, tour, &size);
    FmcColour colour = fmc_colours_get(canvas->colours, canvas->theme, tour);
    gboolean thick = solution->m > 1 && solution->lengths[tour] == solution->longest;
    double length = (thick ? 3.9 : 3) * canvas->line + 4.5 * canvas->unit;
    double since_last = INFINITY;
    for (int i = 0; i < size - solution->open && !fmc_canvas_cancelled(canvas, i + 1); i++) {
        g_autoptr(FmcPath) path = fmc_path_of_edge(canvas, stops[i], stops[(i + 1) % size]);
        double edge = fmc_path_length(path);
        if (since_last + edge / 2 >= LEAST_APART * canvas->unit &&
            edge >= length + 2 * canvas->dot) {
            draw_arrow(canvas, pen, path, length, colour);
            since_last = -edge / 2;
        }
        since_last += edge;
    }
}

void fmc_draw_direction(const FmcCanvas *canvas)
{
    if (!fmc_marks_direction(canvas))
        return;
    FmcPen pen = fmc_pen_new(canvas->cr);
    fmc_group_begin(canvas->cr, "order");
    for (int tour = 0; tour < canvas->solution->m; tour++) {
        FmcCanvas lane = fmc_canvas_for_tour(canvas, tour, canvas->solution->m);
        draw_tour_arrows(&lane, &pen, tour);
    }
    fmc_group_end(canvas->cr);
}
