/* Where things land in a picture, on awkward shapes, against comparing all pairs. */
#include "pictures.h"

#include "render/charts/axis.h"
#include "render/charts/matrix-layout.h"
#include "render/layers/cells.h"
#include "render/layers/layers.h"
#include "render/layers/path.h"
#include "render/layers/tour-numbers.h"
#include "support/shapes.h"

typedef void (*CanvasCheck)(const FmcCanvas *canvas, FmcRandom *random);

/* Live and still, with and without names and stop numbers. */
static void for_many_maps(int count, CanvasCheck check)
{
    g_autoptr(Picture) picture = picture_new(PICTURE_WIDTH, PICTURE_HEIGHT);
    g_autoptr(cairo_t) cr = cairo_create(picture);
    for (int seed = 0; seed < count; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcPoints) points = fixture_awkward_points(1, 60, &random);
        for (int i = 0; i < points->n && seed % 3 > 0; i++)
            points->names[i] = g_strnfill(1 + fmc_random_below(&random, 12), 'n');
        g_autofree char *settings =
            g_strdup_printf("salesmen=%d", 1 + fmc_random_below(&random, MIN(points->n, 8)));
        g_auto(FmcScene) scene = picture_scene(points, settings);
        scene.still = fmc_random_below(&random, 2);
        scene.view.layers[FMC_LAYER_ORDER] = fmc_random_below(&random, 2);
        FmcCanvas canvas = fmc_canvas_new(cr, PICTURE_WIDTH, PICTURE_HEIGHT, &scene);
        if (g_test_verbose())
            g_test_message("seed %d, %d points, %s", seed, points->n, settings);
        check(&canvas, &random);
    }
}

static int count_points(const FmcCanvas *canvas)
{
    return canvas->camera.map->points->n;
}

static void assert_in_the_picture(const FmcCanvas *canvas, FmcBox box)
{
    g_assert_true(fmc_box_holds(canvas->bounds, box.low));
    g_assert_true(fmc_box_holds(canvas->bounds, box.high));
}

static void check_points_in_view(const FmcCanvas *canvas, FmcRandom *random)
{
    for (int point = 0; point < count_points(canvas); point++)
        g_assert_true(fmc_box_holds(canvas->bounds, fmc_canvas_pixel(canvas, point)));
}

static void test_every_point_is_in_view(void)
{
    for_many_maps(500, check_points_in_view);
}

static GArray *place_numbers(const FmcCanvas *canvas)
{
    g_auto(FmcLabelSpace) space = fmc_label_space_new(canvas);
    return fmc_place_tour_numbers(&space);
}

static void check_names(const FmcCanvas *canvas, FmcRandom *random)
{
    g_autoptr(GArray) numbers = place_numbers(canvas);
    g_autoptr(GArray) labels = fmc_place_names(canvas);
    for (guint a = 0; a < labels->len; a++) {
        FmcLabel label = g_array_index(labels, FmcLabel, a);
        assert_in_the_picture(canvas, label.box);
        for (guint b = 0; b < a; b++) {
            g_assert_cmpint(label.point, !=, g_array_index(labels, FmcLabel, b).point);
            g_assert_false(fmc_box_overlaps(label.box, g_array_index(labels, FmcLabel, b).box));
        }
        for (guint k = 0; k < numbers->len; k++)
            g_assert_false(
                fmc_box_overlaps(label.box, g_array_index(numbers, FmcTourNumber, k).box));
        for (int point = 0; point < count_points(canvas); point++)
            g_assert_false(fmc_box_holds(label.box, fmc_canvas_pixel(canvas, point)));
        if (label.stop > 0)
            g_assert_cmpint(
                canvas->solution->stops[canvas->solution->starts[label.tour] + label.stop - 1], ==,
                label.point);
    }
}

static void test_names_cover_nothing(void)
{
    for_many_maps(150, check_names);
}

static void check_tour_numbers(const FmcCanvas *canvas, FmcRandom *random)
{
    g_autoptr(GArray) numbers = place_numbers(canvas);
    guint numbered = 0;
    for (guint a = 0; a < numbers->len; a++) {
        FmcTourNumber number = g_array_index(numbers, FmcTourNumber, a);
        numbered |= 1U << number.tour;
        assert_in_the_picture(canvas, number.box);
        for (guint b = 0; b < a; b++)
            g_assert_false(
                fmc_box_overlaps(number.box, g_array_index(numbers, FmcTourNumber, b).box));
    }
    g_assert_cmphex(numbered, ==,
                    fmc_marks_tour_numbers(canvas) ? (1U << canvas->solution->m) - 1 : 0);
}

static void test_every_tour_has_a_number(void)
{
    for_many_maps(200, check_tour_numbers);
}

static double ink_in(Picture *routes, FmcBox box)
{
    double ink = 0;
    for (int y = MAX((int)box.low.y, 0); y < MIN((int)box.high.y, PICTURE_HEIGHT); y++)
        for (int x = MAX((int)box.low.x, 0); x < MIN((int)box.high.x, PICTURE_WIDTH); x++)
            ink += (picture_pixel(routes, (FmcXY){x, y}) >> 24) / 255.0;
    return ink;
}

/* The table of sums is coarser than the picture, so its borders and its lines are less exact. */
static void check_ink(const FmcCanvas *canvas, FmcRandom *random)
{
    g_auto(FmcLabelSpace) space = fmc_label_space_new(canvas);
    g_autoptr(Picture) routes = picture_new(PICTURE_WIDTH, PICTURE_HEIGHT);
    g_autoptr(cairo_t) cr = cairo_create(routes);
    FmcCanvas aside = *canvas;
    aside.cr = cr;
    fmc_draw_tours(&aside);
    fmc_draw_direction(&aside);
    for (int probe = 0; probe < 5 && space.ink_sums; probe++) {
        FmcXY centre = fmc_canvas_pixel(canvas, fmc_random_below(random, count_points(canvas)));
        FmcBox box = fmc_box_around(centre, (FmcXY){20 + fmc_random_below(random, 150), 30});
        double ink = fmc_label_space_ink(&space, box) * pow(canvas->unit, 2);
        g_assert_cmpfloat(ink, >=, 0.5 * ink_in(routes, fmc_box_grow(box, -3)));
        g_assert_cmpfloat(ink, <=, 1.5 * ink_in(routes, fmc_box_grow(box, 3)) + 5);
    }
}

static void test_ink_is_that_of_the_routes(void)
{
    for_many_maps(60, check_ink);
}

static void check_path(const FmcCanvas *canvas, FmcRandom *random)
{
    if (canvas->period > 0) /* on the globe, edges bend */
        return;
    int size = 0;
    const int *stops = fmc_solution_get_tour(canvas->solution, 0, &size);
    g_autoptr(FmcPath) path = fmc_path_of_tour(canvas, 0);
    double walked = 0;
    for (int i = 0; i < size; i++) {
        FmcXY from = fmc_canvas_pixel(canvas, stops[i]);
        FmcXY to = fmc_canvas_pixel(canvas, stops[(i + 1) % size]);
        double length = fmc_xy_distance(from, to);
        double share = fmc_random_below(random, 5) / 4.0;
        if (length > 0)
            g_assert_cmpfloat(fmc_xy_distance(fmc_path_at(path, walked + share * length),
                                              fmc_xy_towards(from, to, share)),
                              <, 1e-6);
        walked += length;
    }
    g_assert_cmpfloat_with_epsilon(fmc_path_length(path), walked, 1e-6);
}

static void test_paths_follow_the_tours(void)
{
    for_many_maps(300, check_path);
}

static gboolean holds(const GArray *corners, FmcXY xy)
{
    gboolean inside = FALSE;
    for (guint i = 0; i < corners->len; i++) {
        FmcXY a = g_array_index(corners, FmcXY, i);
        FmcXY b = g_array_index(corners, FmcXY, (i + 1) % corners->len);
        inside ^=
            (a.y > xy.y) != (b.y > xy.y) && xy.x < a.x + (b.x - a.x) * (xy.y - a.y) / (b.y - a.y);
    }
    return inside;
}

/* A place in reach lies in just one cell, and no point is nearer to it than that cell's. */
static void check_cells(const FmcCanvas *canvas, FmcRandom *random)
{
    const double reach = 80;
    int n = count_points(canvas);
    g_autofree FmcXY *pixels = g_new0(FmcXY, n);
    for (int point = 0; point < n; point++)
        pixels[point] = fmc_canvas_pixel(canvas, point);
    g_autoptr(FmcCells) cells = fmc_cells_new(pixels, n, reach);
    for (int probe = 0; probe < 10; probe++) {
        FmcXY xy = pixels[fmc_random_below(random, n)];
        xy.x += reach * (fmc_random_unit(random) - 0.5);
        xy.y += reach * (fmc_random_unit(random) - 0.5);
        double nearest = INFINITY;
        for (int point = 0; point < n; point++)
            nearest = fmin(nearest, fmc_xy_distance(xy, pixels[point]));
        int holders = 0;
        for (int point = 0; point < n; point++) {
            if (holds(fmc_cells_outline(cells, point), xy)) {
                g_assert_cmpfloat(fmc_xy_distance(xy, pixels[point]), <, nearest + 1e-6);
                holders++;
            }
        }
        g_assert_cmpint(holders, ==, 1);
    }
}

static void test_cells_belong_to_the_nearest(void)
{
    for_many_maps(200, check_cells);
}

static void check_matrix(const FmcCanvas *canvas, FmcRandom *random)
{
    int n = count_points(canvas);
    double width = 400 + fmc_random_below(random, 600);
    double height = 300 + fmc_random_below(random, 600);
    g_auto(FmcMatrixLayout) layout = {0};
    g_assert_true(fmc_matrix_layout_order(&layout, canvas->scene));
    g_assert_true(fmc_matrix_layout_place(&layout, width, height, canvas->theme));
    g_assert_true(fmc_box_holds((FmcBox){{0, 0}, {width, height}}, layout.box.high));
    g_assert_false(fmc_box_overlaps(layout.box, layout.legend));

    double pitch = fmc_box_size(layout.box).x / n;
    for (int from = 0; from < n; from++) {
        int to = fmc_random_below(random, n);
        FmcXY pixel = {layout.box.low.x + (fmc_matrix_layout_cell(&layout, to) + 0.5) * pitch,
                       layout.box.low.y + (fmc_matrix_layout_cell(&layout, from) + 0.5) * pitch};
        FmcLitEdge lit =
            fmc_matrix_chart_edge_at(width, height, canvas->theme, canvas->scene, pixel);
        g_assert_cmpint(lit.from, ==, from);
        g_assert_cmpint(lit.to, ==, to);
    }
}

static void test_matrix_cells_lead_back_to_their_edges(void)
{
    for_many_maps(100, check_matrix);
}

static void check_ticks(const FmcAxis *axis, double gap)
{
    double ticks[FMC_AXIS_MOST_TICKS];
    int count = fmc_axis_ticks(axis, gap, ticks);
    g_assert_cmpint(count, >=, 1);
    for (int i = 0; i < count; i++) {
        double pixel = fmc_axis_pixel(axis, ticks[i]);
        g_assert_true(pixel > -0.01 && pixel < axis->end + 0.01);
        /* A short stretch of a logarithmic axis gets even steps, which crowd towards its top. */
        for (int k = 0; k < i; k++)
            g_assert_cmpfloat(fabs(pixel - fmc_axis_pixel(axis, ticks[k])), >,
                              (axis->log ? 0.6 : 0.999) * gap);
    }
}

static void test_ticks_lie_on_the_axis_and_apart(void)
{
    const double gap = 30;
    for (int seed = 0; seed < 5000; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autofree double *values = fixture_awkward_numbers(9, &random);
        double a = fabs(values[fmc_random_below(&random, 9)]);
        double b = fabs(values[fmc_random_below(&random, 9)]);
        FmcAxis axis = {fmin(a, b), fmax(a, b), .log = seed % 2 && a > 0 && b > 0,
                        .end = gap * (3 + fmc_random_below(&random, 30))};
        fmc_axis_pad(&axis, 0.05);
        check_ticks(&axis, gap);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/layout/every-point-is-in-view", test_every_point_is_in_view);
    g_test_add_func("/layout/names-cover-nothing", test_names_cover_nothing);
    g_test_add_func("/layout/every-tour-has-a-number", test_every_tour_has_a_number);
    g_test_add_func("/layout/ink-is-that-of-the-routes", test_ink_is_that_of_the_routes);
    g_test_add_func("/layout/paths-follow-the-tours", test_paths_follow_the_tours);
    g_test_add_func("/layout/cells-belong-to-the-nearest", test_cells_belong_to_the_nearest);
    g_test_add_func("/layout/matrix-cells", test_matrix_cells_lead_back_to_their_edges);
    g_test_add_func("/layout/ticks", test_ticks_lie_on_the_axis_and_apart);
    return picture_run_tests();
}
