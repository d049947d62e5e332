/* The pheromone between every two points, in the order of the tours, so clusters form blocks. */
#include "render/charts/axis.h"
#include "render/charts/charts.h"
#include "render/drawing/marks.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_CELLS = 160,   /* along a side; with more points, neighbours share a cell */
    MOST_EDGES = 50000, /* beyond, an even sample of them gives the same picture */
    MOST_BLOCKS = 64,
    SHADES = 64,
};

typedef struct {
    cairo_t *cr;
    const FmcTheme *theme;
    const FmcScene *scene;
    const FmcSolution *solution; /* may be NULL */
    const FmcPheromoneLevels *pheromone;
    double unit;
    int n;
    int *ranks;       /* each point's row, counted in points */
    int *first_ranks; /* each tour's */
    int side;         /* in cells */
    FmcBox box;
} Matrix;

/* The depot, then the tours in the order of their colours, which outlasts their numbers. */
static void rank_points(Matrix *matrix)
{
    const FmcSolution *solution = matrix->solution;
    int depot = fmc_problem_shared_depot(matrix->scene->snapshot->problem);
    if (!solution) {
        for (int i = 0; i < matrix->n; i++)
            matrix->ranks[i] = i;
        return;
    }
    int skip = depot != FMC_NO_POINT;
    int rank = skip;
    for (int slot = 0; slot < FMC_PALETTE_SIZE; slot++) {
        for (int tour = 0; tour < solution->m; tour++) {
            if (fmc_colours_slot(matrix->scene->colours, tour) != slot)
                continue;
            matrix->first_ranks[tour] = rank;
            for (int i = solution->starts[tour] + skip; i < solution->starts[tour + 1]; i++)
                matrix->ranks[solution->stops[i]] = rank++;
        }
    }
}

/* A cell that points share shows the strongest of their edges. */
static guint8 *bin_shades(const Matrix *matrix)
{
    int side = matrix->side;
    guint8 *shades = g_new0(guint8, (gsize)side * side);
    for (int i = 0; i < matrix->pheromone->count; i += 1 + matrix->pheromone->count / MOST_EDGES) {
        FmcEdgeLevel edge = matrix->pheromone->edges[i];
        int row = matrix->ranks[edge.a] * side / matrix->n;
        int column = matrix->ranks[edge.b] * side / matrix->n;
        guint8 shade = (guint8)(sqrtf(edge.level > 0 ? MIN(edge.level, 1) : 0) * (SHADES - 1));
        if (shade > shades[row * side + column])
            shades[row * side + column] = shades[column * side + row] = shade;
    }
    return shades;
}

static FmcColour shade_colour(const FmcTheme *theme, int shade)
{
    return fmc_theme_heatmap(theme, (double)shade / (SHADES - 1));
}

/* These two draw with one cell as the unit. */
static void paint_cells(const Matrix *matrix, const guint8 *shades)
{
    guint32 colours[SHADES];
    for (int shade = 0; shade < SHADES; shade++)
        colours[shade] = fmc_colour_pixel(shade_colour(matrix->theme, shade));
    int side = matrix->side;
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, side, side);
    guint32 *pixels = (guint32 *)cairo_image_surface_get_data(image);
    int stride = cairo_image_surface_get_stride(image) / 4;
    for (int i = 0; pixels && i < side * side; i++)
        pixels[i / side * stride + i % side] = colours[shades[i]];
    cairo_surface_mark_dirty(image);
    cairo_set_source_surface(matrix->cr, image, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(matrix->cr), CAIRO_FILTER_NEAREST);
    cairo_rectangle(matrix->cr, 0, 0, side, side);
    cairo_fill(matrix->cr);
    cairo_surface_destroy(image);
}

static void fill_cells(const Matrix *matrix, const guint8 *shades)
{
    int side = matrix->side;
    fmc_fill_box(matrix->cr, (FmcBox){{0, 0}, {side, side}}, 0, shade_colour(matrix->theme, 0));
    for (int shade = 1; shade < SHADES; shade++) {
        for (int row = 0; row < side; row++)
            for (int column = 0; column < side; column++)
                if (shades[row * side + column] == shade)
                    cairo_rectangle(matrix->cr, column, row, 1, 1);
        fmc_colour_use(matrix->cr, shade_colour(matrix->theme, shade));
        cairo_fill(matrix->cr);
    }
}

static void draw_cells(const Matrix *matrix)
{
    g_autofree guint8 *shades = bin_shades(matrix);
    double cell = fmc_box_size(matrix->box).x / matrix->side;
    cairo_save(matrix->cr);
    cairo_translate(matrix->cr, matrix->box.low.x, matrix->box.low.y);
    cairo_scale(matrix->cr, cell, cell);
    if (fmc_is_vector(matrix->cr))
        fill_cells(matrix, shades);
    else
        paint_cells(matrix, shades);
    cairo_restore(matrix->cr);
}

/* Each tour's colour runs along its rows and columns, and frames its block. */
static void draw_blocks(const Matrix *matrix)
{
    const FmcSolution *solution = matrix->solution;
    if (!solution || solution->m > MOST_BLOCKS)
        return;
    FmcXY corner = matrix->box.low;
    double pitch = fmc_box_size(matrix->box).x / matrix->n;
    double near = 2 * matrix->unit;
    double far = 6 * matrix->unit;
    int skip = fmc_problem_depot_stops(matrix->scene->snapshot->problem);
    for (int tour = 0; tour < solution->m; tour++) {
        int size = solution->starts[tour + 1] - solution->starts[tour] - skip;
        double from = round(matrix->first_ranks[tour] * pitch);
        double to = round((matrix->first_ranks[tour] + size) * pitch);
        FmcBox block = {{corner.x + from, corner.y + from}, {corner.x + to, corner.y + to}};
        FmcColour colour = fmc_colours_get(matrix->scene->colours, matrix->theme, tour);
        fmc_fill_box(matrix->cr,
                     (FmcBox){{block.low.x, corner.y - far}, {block.high.x, corner.y - near}}, 0,
                     colour);
        fmc_fill_box(matrix->cr,
                     (FmcBox){{corner.x - far, block.low.y}, {corner.x - near, block.high.y}}, 0,
                     colour);
        if (to - from >= 8)
            fmc_outline_box(matrix->cr, fmc_box_grow(block, -0.5), 0, (FmcStroke){colour, 1});
    }
}

static void draw_names(const Matrix *matrix, FmcText *text, double room)
{
    double pitch = fmc_box_size(matrix->box).y / matrix->n;
    for (int point = 0; point < matrix->n; point++) {
        g_autofree char *name =
            fmc_points_dup_name(matrix->scene->snapshot->problem->points, point);
        FmcXY at = {matrix->box.low.x - 10 * matrix->unit,
                    matrix->box.low.y + (matrix->ranks[point] + 0.5) * pitch};
        fmc_text_set(text, FMC_TEXT_SMALL, name, room - 4 * matrix->unit);
        fmc_text_draw(text, at, 1, fmc_theme_ink(matrix->theme, FMC_INK_TEXT));
    }
}

static const char *pheromone_name(const FmcScene *scene)
{
    if (!scene->snapshot->pheromone[FMC_PHEROMONE_SPLIT])
        return _("Pheromone");
    return fmc_scene_pheromone_kind(scene) == FMC_PHEROMONE_SPLIT ? _("Split pheromone")
                                                                  : _("Route pheromone");
}

static void draw_legend(const Matrix *matrix, FmcText *text, double left, double room)
{
    double unit = matrix->unit;
    double y = matrix->box.low.y + 3 * unit;
    fmc_text_show(text, FMC_TEXT_STRONG, pheromone_name(matrix->scene), (FmcXY){left, y}, 0,
                  FMC_INK_TEXT);
    FmcBox ramp = {{left, y + 12 * unit}, {left + fmin(room, 240 * unit), y + 21 * unit}};
    fmc_mark_ramp(matrix->cr, matrix->theme, ramp, fmc_theme_heatmap);
    /* Shades go by the square root, so that weak pheromone show. */
    for (int half = 0; half <= 2; half++) {
        double share = half / 2.0;
        g_autofree char *figure =
            g_strdup_printf("%.2g", share * share * matrix->pheromone->strongest);
        if (half != 1 || room >= 180 * unit)
            fmc_text_show(text, FMC_TEXT_SMALL, figure,
                          (FmcXY){fmc_xy_towards(ramp.low, ramp.high, share).x, y + 31 * unit},
                          share, FMC_INK_MUTED);
    }

    const char *note =
        matrix->side == matrix->n
            ? _("Each row and column is a point, in the order of the tours. A framed block holds "
                "one cluster’s trails; trails outside the blocks join clusters.")
            : _("Rows and columns follow the tours, and each cell shows the strongest trail among "
                "several points. A framed block holds one cluster’s trails.");
    y += 44 * unit;
    int lines = (int)((matrix->box.high.y + 4 * unit - y) / (16 * unit));
    if (lines < 1 || !matrix->solution)
        return;
    FmcXY size = fmc_text_set_wrapped(text, FMC_TEXT_SMALL, note, room, lines);
    fmc_text_draw(text, (FmcXY){left, y + size.y / 2}, 0,
                  fmc_theme_ink(matrix->theme, FMC_INK_MUTED));
}

void fmc_matrix_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                           const FmcScene *scene)
{
    const FmcPheromoneLevels *pheromone =
        scene->snapshot ? scene->snapshot->pheromone[fmc_scene_pheromone_kind(scene)] : NULL;
    if (!pheromone) {
        fmc_chart_note(cr, width, height, theme, _("There is no pheromone to show"));
        return;
    }
    const FmcProblem *problem = scene->snapshot->problem;
    double unit = fmc_theme_scale(theme);
    g_autofree int *ranks = g_new0(int, problem->n);
    g_autofree int *first_ranks = g_new0(int, problem->m);
    Matrix matrix = {cr,         theme, scene,      fmc_scene_solution(scene), pheromone, unit,
                     problem->n, ranks, first_ranks};
    rank_points(&matrix);

    double tallest = height - 18 * unit;
    double widest = fmax(width - 180 * unit, width / 2);
    double name_room = 100 * unit;
    if (fmin(tallest, widest - name_room) < 12 * unit * problem->n)
        name_room = 0;
    double side = floor(fmin(tallest, widest - name_room));
    if (side < 2)
        return;
    double legend_room = fmin(width - name_room - side - 42 * unit, 380 * unit);
    FmcXY corner = {round((width + name_room - side - legend_room - 14 * unit) / 2),
                    round((height - side + 6 * unit) / 2)};
    matrix.box = (FmcBox){corner, {corner.x + side, corner.y + side}};
    matrix.side = (int)fmin(problem->n, fmin(side, MOST_CELLS));

    g_auto(FmcText) text = fmc_text_new(cr, theme);
    draw_cells(&matrix);
    draw_blocks(&matrix);
    if (name_room > 0)
        draw_names(&matrix, &text, name_room);
    if (legend_room >= 60 * unit)
        draw_legend(&matrix, &text, matrix.box.high.x + 20 * unit, legend_room);
}
