#include "render/charts/matrix-layout.h"

enum {
    MOST_CELLS = 160, /* along a side */
};

/* In the theme's units. */
#define MARGIN 10.0
#define NAME_ROOM 96.0
#define LEAST_NAMED_ROW 11.0
#define LEGEND_WIDTH 170.0
#define LEGEND_HEIGHT 84.0

static void rank_next(FmcMatrixLayout *layout, int point, int *count)
{
    layout->points[*count] = point;
    layout->ranks[point] = (*count)++;
}

/* The depots, then the tours in the order of their colours, which outlasts their numbers. */
gboolean fmc_matrix_layout_order(FmcMatrixLayout *layout, const FmcScene *scene)
{
    const FmcSnapshot *snapshot = scene->snapshot;
    *layout = (FmcMatrixLayout){scene};
    if (!snapshot || !snapshot->pheromone[fmc_scene_pheromone_kind(scene)])
        return FALSE;
    const FmcProblem *problem = layout->problem = snapshot->problem;
    const FmcSolution *solution = layout->solution = fmc_scene_solution(scene);
    layout->pheromone = snapshot->pheromone[fmc_scene_pheromone_kind(scene)];
    layout->ranks = g_new0(int, problem->n);
    layout->points = g_new0(int, problem->n);
    layout->first_ranks = g_new0(int, problem->m);

    int count = 0;
    for (int point = 0; point < problem->n; point++)
        if (!solution || fmc_problem_is_depot(problem, point))
            rank_next(layout, point, &count);
    for (int slot = 0; solution && slot < FMC_PALETTE_SIZE; slot++) {
        for (int tour = 0; tour < solution->m; tour++) {
            if (fmc_colours_slot(fmc_scene_colours(scene), tour) != slot)
                continue;
            int size = 0;
            const int *visits = fmc_solution_get_visits(solution, problem, tour, &size);
            layout->first_ranks[tour] = count;
            for (int i = 0; i < size; i++)
                rank_next(layout, visits[i], &count);
        }
    }
    return TRUE;
}

gboolean fmc_matrix_layout_place(FmcMatrixLayout *layout, double width, double height,
                                 const FmcTheme *theme)
{
    double unit = fmc_theme_scale(theme);
    double margin = MARGIN * unit;
    int n = layout->problem->n;
    FmcXY beside = {fmax(width - LEGEND_WIDTH * unit, width / 2), height};
    FmcXY above = {width, height - LEGEND_HEIGHT * unit};
    gboolean legend_under = fmin(above.x, above.y) > fmin(beside.x, beside.y);
    FmcXY room = legend_under ? above : beside;
    room = (FmcXY){room.x - 2 * margin, room.y - 2 * margin};

    double name_room = NAME_ROOM * unit;
    layout->name_room =
        fmin(room.y, room.x - name_room) >= LEAST_NAMED_ROW * unit * n ? name_room : 0;
    double side = floor(fmin(room.y, room.x - layout->name_room));
    if (side < 2)
        return FALSE;
    double spare = room.x - layout->name_room - side;
    FmcXY corner = {
        round(1.3 * margin + layout->name_room + (legend_under ? spare / 2 : spare / 4)),
        round(1.3 * margin)};
    FmcBox box = layout->box = (FmcBox){corner, {corner.x + side, corner.y + side}};
    layout->side = (int)fmin(n, fmin(side, MOST_CELLS));
    layout->legend =
        (FmcBox){legend_under ? (FmcXY){1.3 * margin, box.high.y + margin / 2}
                              : (FmcXY){box.high.x + 2 * margin, box.low.y - margin / 2},
                 {width - margin, height}};
    return TRUE;
}

void fmc_matrix_layout_clear(FmcMatrixLayout *layout)
{
    g_clear_pointer(&layout->ranks, g_free);
    g_clear_pointer(&layout->points, g_free);
    g_clear_pointer(&layout->first_ranks, g_free);
}

/* Where points share a cell, its colour is that of their strongest edge. */
static FmcLitEdge strongest_in(const FmcMatrixLayout *layout, int row, int column, FmcLitEdge found)
{
    float strongest = 0;
    for (int i = 0; i < layout->pheromone->count; i++) {
        FmcEdgeLevel edge = layout->pheromone->edges[i];
        int a = fmc_matrix_layout_cell(layout, edge.a);
        int b = fmc_matrix_layout_cell(layout, edge.b);
        gboolean as_listed = a == row && b == column;
        gboolean mirrored = !layout->pheromone->directed && b == row && a == column;
        if ((as_listed || mirrored) && edge.level > strongest) {
            strongest = edge.level;
            found = as_listed ? (FmcLitEdge){edge.a, edge.b} : (FmcLitEdge){edge.b, edge.a};
        }
    }
    return found;
}

FmcLitEdge fmc_matrix_chart_edge_at(double width, double height, const FmcTheme *theme,
                                    const FmcScene *scene, FmcXY pixel)
{
    g_auto(FmcMatrixLayout) layout = {0};
    if (!fmc_matrix_layout_order(&layout, scene) ||
        !fmc_matrix_layout_place(&layout, width, height, theme) ||
        !fmc_box_holds(layout.box, pixel))
        return (FmcLitEdge){0};
    int n = layout.problem->n;
    double pitch = fmc_box_size(layout.box).x / n;
    FmcLitEdge edge = {layout.points[MIN((int)((pixel.y - layout.box.low.y) / pitch), n - 1)],
                       layout.points[MIN((int)((pixel.x - layout.box.low.x) / pitch), n - 1)]};
    if (layout.side == n)
        return edge;
    return strongest_in(&layout, fmc_matrix_layout_cell(&layout, edge.from),
                        fmc_matrix_layout_cell(&layout, edge.to), edge);
}

FmcLitEdge fmc_matrix_chart_edge_beside(const FmcScene *scene, int down, int right)
{
    g_auto(FmcMatrixLayout) layout = {0};
    if (!fmc_matrix_layout_order(&layout, scene) || layout.problem->n < 2)
        return (FmcLitEdge){0};
    int n = layout.problem->n;
    FmcLitEdge lit = scene->lit_edge;
    if (!fmc_scene_has_lit_edge(scene, n))
        return (FmcLitEdge){layout.points[0], layout.points[1]};
    int row = layout.ranks[lit.from] + down;
    int column = layout.ranks[lit.to] + right;
    if (row == column) { /* the diagonal holds no edges */
        row += down;
        column += right;
    }
    if (MIN(row, column) < 0 || MAX(row, column) >= n)
        return lit;
    return (FmcLitEdge){layout.points[row], layout.points[column]};
}
