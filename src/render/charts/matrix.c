/* The pheromone between every two points, in the order of the tours, so clusters form blocks. */
#include "base/number.h"
#include "render/charts/axis.h"
#include "render/charts/matrix-layout.h"
#include "render/drawing/marks.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_EDGES = 50000, /* beyond, an even sample of them gives the same picture */
    MOST_BLOCKS = 64,
    SHADES = 64,
};

typedef struct {
    cairo_t *cr;
    const FmcTheme *theme;
    double unit;
    const FmcMatrixLayout *layout;
} Matrix;

/* A cell that points share shows the strongest of their edges. */
static guint8 *bin_shades(const FmcMatrixLayout *layout)
{
    const FmcPheromoneLevels *pheromone = layout->pheromone;
    int side = layout->side;
    guint8 *shades = g_new0(guint8, (gsize)side * side);
    for (int i = 0; i < pheromone->count; i += 1 + pheromone->count / MOST_EDGES) {
        FmcEdgeLevel edge = pheromone->edges[i];
        int row = fmc_matrix_layout_cell(layout, edge.a);
        int column = fmc_matrix_layout_cell(layout, edge.b);
        guint8 shade = (guint8)(sqrtf(edge.level > 0 ? MIN(edge.level, 1) : 0) * (SHADES - 1));
        shades[row * side + column] = MAX(shade, shades[row * side + column]);
        if (!pheromone->directed)
            shades[column * side + row] = shades[row * side + column];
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
    int side = matrix->layout->side;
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
    int side = matrix->layout->side;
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
    g_autofree guint8 *shades = bin_shades(matrix->layout);
    double cell = fmc_box_size(matrix->layout->box).x / matrix->layout->side;
    cairo_save(matrix->cr);
    cairo_translate(matrix->cr, matrix->layout->box.low.x, matrix->layout->box.low.y);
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
    const FmcSolution *solution = matrix->layout->solution;
    if (!solution || solution->m > MOST_BLOCKS)
        return;
    FmcXY corner = matrix->layout->box.low;
    double pitch = fmc_box_size(matrix->layout->box).x / matrix->layout->problem->n;
    double near = 2 * matrix->unit;
    double far = 6 * matrix->unit;
    int skip = fmc_problem_depot_stops(matrix->layout->problem);
    for (int tour = 0; tour < solution->m; tour++) {
        int size = solution->starts[tour + 1] - solution->starts[tour] - skip;
        double from = round(matrix->layout->first_ranks[tour] * pitch);
        double to = round((matrix->layout->first_ranks[tour] + size) * pitch);
        FmcBox block = {{corner.x + from, corner.y + from}, {corner.x + to, corner.y + to}};
        FmcColour colour =
            fmc_colours_get(fmc_scene_colours(matrix->layout->scene), matrix->theme, tour);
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
    double pitch = fmc_box_size(matrix->layout->box).y / matrix->layout->problem->n;
    for (int point = 0; point < matrix->layout->problem->n; point++) {
        g_autofree char *name = fmc_points_dup_name(matrix->layout->problem->points, point);
        FmcXY at = {matrix->layout->box.low.x - 10 * matrix->unit,
                    matrix->layout->box.low.y + (matrix->layout->ranks[point] + 0.5) * pitch};
        fmc_text_set(text, FMC_TEXT_SMALL, name, room - 4 * matrix->unit);
        fmc_text_draw(text, at, 1, fmc_theme_ink(matrix->theme, FMC_INK_TEXT));
    }
}

static void draw_lit_cell(const Matrix *matrix)
{
    const FmcMatrixLayout *layout = matrix->layout;
    FmcLitEdge edge = layout->scene->lit_edge;
    double pitch = fmc_box_size(layout->box).x / layout->side;
    FmcXY centre = {layout->box.low.x + (fmc_matrix_layout_cell(layout, edge.to) + 0.5) * pitch,
                    layout->box.low.y + (fmc_matrix_layout_cell(layout, edge.from) + 0.5) * pitch};
    FmcBox cell = fmc_box_grow((FmcBox){centre, centre}, pitch / 2 + 1.5 * matrix->unit);
    fmc_outline_box(matrix->cr, cell, 0,
                    (FmcStroke){fmc_theme_ink(matrix->theme, FMC_INK_PAPER), 4 * matrix->unit});
    fmc_outline_box(matrix->cr, cell, 0,
                    (FmcStroke){fmc_theme_ink(matrix->theme, FMC_INK_TEXT), 2 * matrix->unit});
}

static char *describe_lit_edge(const FmcMatrixLayout *layout)
{
    const FmcPheromoneLevels *pheromone = layout->pheromone;
    FmcLitEdge lit = layout->scene->lit_edge;
    g_autofree char *from = fmc_points_dup_name(layout->problem->points, lit.from);
    g_autofree char *to = fmc_points_dup_name(layout->problem->points, lit.to);
    for (int i = 0; i < pheromone->count; i++) {
        FmcEdgeLevel edge = pheromone->edges[i];
        if ((edge.a == lit.from && edge.b == lit.to) ||
            (!pheromone->directed && edge.a == lit.to && edge.b == lit.from)) {
            g_autofree char *level = fmc_level_format(edge.level * pheromone->strongest);
            return g_strdup_printf(_("From %s to %s: %s"), from, to, level);
        }
    }
    return g_strdup_printf(_("From %s to %s: not among their strongest edges"), from, to);
}

static char *describe(const FmcMatrixLayout *layout)
{
    if (fmc_scene_has_lit_edge(layout->scene, layout->problem->n))
        return describe_lit_edge(layout);
    if (!layout->solution)
        return g_strdup(_("Each row and column is a point."));
    if (layout->problem->n > FMC_ALL_EDGES_MAX_POINTS || layout->side < layout->problem->n)
        return g_strdup(_("The strongest edges, with the points in the order of the tours. A frame "
                          "holds one cluster."));
    return g_strdup(
        _("Each row and column is a point, in the order of the tours. A frame holds one cluster."));
}

static void draw_legend(const Matrix *matrix, FmcText *text)
{
    const FmcMatrixLayout *layout = matrix->layout;
    double unit = matrix->unit;
    double left = layout->legend.low.x;
    double room = fmin(fmc_box_size(layout->legend).x, 480 * unit);
    double y = layout->legend.low.y + 8 * unit;
    if (room < 60 * unit)
        return;
    fmc_text_show(text, FMC_TEXT_STRONG, fmc_scene_pheromone_name(layout->scene), (FmcXY){left, y},
                  0, FMC_INK_TEXT);
    FmcBox ramp = {{left, y + 10 * unit}, {left + fmin(room, 280 * unit), y + 19 * unit}};
    fmc_mark_ramp(matrix->cr, matrix->theme, ramp, fmc_theme_heatmap);
    /* Shades go by the square root, so that weak pheromone shows. */
    for (int half = 0; half <= 2; half++) {
        double share = half / 2.0;
        g_autofree char *figure = fmc_level_format(share * share * layout->pheromone->strongest);
        if (half != 1 || room >= 180 * unit)
            fmc_text_show(text, FMC_TEXT_SMALL, figure,
                          (FmcXY){fmc_xy_towards(ramp.low, ramp.high, share).x, y + 28 * unit},
                          share, FMC_INK_MUTED);
    }

    y += 38 * unit;
    int lines = (int)((layout->legend.high.y - y) / (16 * unit));
    if (lines < 1)
        return;
    g_autofree char *note = describe(layout);
    FmcXY size = fmc_text_set_wrapped(text, FMC_TEXT_SMALL, note, room, lines);
    fmc_text_draw(text, (FmcXY){left, y + size.y / 2}, 0,
                  fmc_theme_ink(matrix->theme, FMC_INK_TEXT));
}

void fmc_matrix_chart_draw(cairo_t *cr, double width, double height, const FmcTheme *theme,
                           const FmcScene *scene)
{
    g_auto(FmcMatrixLayout) layout = {0};
    if (!fmc_matrix_layout_order(&layout, scene)) {
        fmc_chart_note(cr, width, height, theme, _("There is no pheromone to show"));
        return;
    }
    if (!fmc_matrix_layout_place(&layout, width, height, theme))
        return;
    Matrix matrix = {cr, theme, fmc_theme_scale(theme), &layout};
    g_auto(FmcText) text = fmc_text_new(cr, theme);
    draw_cells(&matrix);
    draw_blocks(&matrix);
    if (fmc_scene_has_lit_edge(scene, layout.problem->n))
        draw_lit_cell(&matrix);
    if (layout.name_room > 0)
        draw_names(&matrix, &text, layout.name_room);
    draw_legend(&matrix, &text);
}
