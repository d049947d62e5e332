#include "model/tour-line.h"

#include "model/roads.h"

static void extend_line(GArray *line, FmcXY at)
{
    const FmcXY *end = line->len > 0 ? &g_array_index(line, FmcXY, line->len - 1) : NULL;
    if (!end || end->x != at.x || end->y != at.y)
        g_array_append_val(line, at);
}

GArray *fmc_tour_line_new(const FmcPoints *points, const FmcSolution *solution, int tour)
{
    int size = 0;
    const int *stops = fmc_solution_get_tour(solution, tour, &size);
    GArray *line = g_array_new(FALSE, FALSE, sizeof(FmcXY));
    for (int i = 0; i < MAX(size - solution->open, 1); i++) {
        int from = stops[i];
        int to = stops[(i + 1) % size];
        g_autoptr(FmcLeg) leg = fmc_points_find_leg(points, from, to);
        for (guint k = 0; leg && k < leg->path->len; k++)
            extend_line(line, g_array_index(leg->path, FmcXY, k));
        if (!leg) {
            extend_line(line, points->xy[from]);
            g_array_append_val(line, points->xy[to]);
        }
    }
    if (line->len == 1) {
        FmcXY only = g_array_index(line, FmcXY, 0);
        g_array_append_val(line, only);
    }
    return line;
}
