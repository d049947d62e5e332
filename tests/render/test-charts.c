#include "pictures.h"

#include "render/charts/axis.h"

enum {
    WIDTH = 700,
    HEIGHT = 130,
};

static const FmcTheme theme = {0};

static void test_ticks(void)
{
    double ticks[FMC_AXIS_MOST_TICKS];
    FmcAxis axis = {1580, 2130, .start = 100, .end = 0};
    g_assert_cmpint(fmc_axis_ticks(&axis, 30, ticks), ==, 3);
    g_assert_cmpfloat(ticks[0], ==, 1600);
    g_assert_cmpfloat(ticks[2], ==, 2000);

    axis = (FmcAxis){1, 1000, .log = TRUE, .start = 0, .end = 90};
    g_assert_cmpint(fmc_axis_ticks(&axis, 25, ticks), ==, 4);
    g_assert_cmpfloat_with_epsilon(fmc_axis_pixel(&axis, ticks[2]), 60, 1e-9);

    g_autofree char *fine = fmc_axis_format(6.25, 0.05);
    g_autofree char *tiny = fmc_axis_format(2.5e-9, 5e-10);
    g_assert_cmpstr(fine, ==, "6.25");
    g_assert_cmpstr(tiny, ==, "2.5e-09");
}

static Picture *draw_progress(const FmcProgressChart *chart)
{
    Picture *picture = picture_new(WIDTH, HEIGHT);
    g_autoptr(cairo_t) cr = cairo_create(picture);
    fmc_progress_chart_draw(cr, WIDTH, HEIGHT, &theme, chart);
    return picture;
}

/* The lowest row of a column that has the colour, or 0. */
static int row_with(Picture *picture, int x, FmcColour colour)
{
    int y = HEIGHT - 1;
    while (y > 0 && !picture_shows(picture, (FmcXY){x, y}, colour))
        y--;
    return y;
}

static void test_progress(void)
{
    g_auto(FmcScene) scene = picture_squares();
    FmcColour best = fmc_theme_ink(&theme, FMC_INK_ACCENT);
    FmcProgressChart chart = {scene.snapshot};
    g_autoptr(Picture) plain = draw_progress(&chart);
    g_assert_cmpint(row_with(plain, 100, best), >, 20);
    g_assert_cmpint(row_with(plain, 600, best), >, row_with(plain, 100, best) + 15);

    chart.log = TRUE;
    g_autoptr(Picture) logged = draw_progress(&chart);
    g_assert_cmpint(row_with(logged, 250, best), <, row_with(plain, 250, best) - 10);

    /* A run twice as long squeezes this one into the left half. */
    g_autoptr(FmcRunRecord) longer =
        fmc_run_record_new_empty(FMC_ORIGIN_PIN, scene.snapshot->problem, scene.snapshot->settings);
    g_array_append_vals(longer->curve, (FmcMilestone[]){{{1}, {12}}, {{40}, {10}}}, 2);
    chart = (FmcProgressChart){scene.snapshot, .curves = &(FmcCurve){&longer, 1, "<b>"},
                               .curve_count = 1};
    g_autoptr(Picture) pinned = draw_progress(&chart);
    FmcBox extent;
    picture_count(pinned, best, &extent);
    g_assert_cmpfloat_with_epsilon(extent.high.x, WIDTH / 2.0, 30);
    picture_count(pinned, fmc_theme_palette(&theme, 1), &extent);
    g_assert_cmpfloat(extent.high.x, >, WIDTH - 20);
}

static void test_progress_extras(void)
{
    g_auto(FmcScene) scene = picture_squares();
    FmcProgressChart chart = {scene.snapshot};
    g_autoptr(Picture) last = draw_progress(&chart);
    for (int extra = 0; extra < 4; extra++) {
        chart.cursor = extra >= 1 ? 7 : 0;
        chart.entropy = extra >= 2;
        scene.snapshot->lower_bound = extra >= 3 ? 14 : 0;
        fmc_history_mark(scene.snapshot->history, &(FmcMark){5, FMC_SETTING_BETA, 3});
        g_autoptr(Picture) before = last;
        last = draw_progress(&chart);
        g_assert_cmpint(picture_difference(before, last), >, 100);
    }
}

static void test_tour_bars(void)
{
    g_auto(FmcScene) scene = picture_squares();
    const int heights[] = {HEIGHT, 45}; /* lying, then standing */
    for (int standing = 0; standing < 2; standing++) {
        g_autoptr(Picture) picture = picture_new(WIDTH, HEIGHT);
        g_autoptr(cairo_t) cr = cairo_create(picture);
        fmc_tour_chart_draw(cr, WIDTH, heights[standing], &theme, &scene, 0);
        double shorter = picture_count(picture, fmc_theme_palette(&theme, 0), NULL);
        double longer = picture_count(picture, fmc_theme_palette(&theme, 1), NULL);
        g_assert_cmpfloat_with_epsilon(shorter / longer, 12.0 / 16, standing ? 0.15 : 0.02);
    }
}

/* Odd and even points form the clusters, so file order would give a chequerboard. */
static void check_matrix_blocks(int n)
{
    g_autoptr(FmcPoints) points = fixture_random_points(n, 1);
    g_auto(FmcScene) scene = picture_scene(points, "salesmen=2");
    g_autofree int *stops = g_new(int, n);
    for (int i = 0; i < n; i++)
        stops[i / 2 + i % 2 * (n / 2)] = i;
    fmc_solution_unref(scene.snapshot->best);
    scene.snapshot->best =
        fmc_solution_new(scene.snapshot->problem, stops, (int[]){0, n / 2, n}, FALSE);
    fmc_pheromone_levels_unref(scene.snapshot->pheromone[FMC_PHEROMONE_ROUTE]);
    FmcPheromoneLevels *levels = scene.snapshot->pheromone[FMC_PHEROMONE_ROUTE] =
        fmc_pheromone_levels_new(n * n / 4);
    for (int a = 0; a < n; a++)
        for (int b = a + 2; b < n; b += 2)
            levels->edges[levels->count++] = (FmcEdgeLevel){a, b, 1};

    g_autoptr(Picture) picture = picture_new(WIDTH, HEIGHT);
    g_autoptr(cairo_t) cr = cairo_create(picture);
    fmc_matrix_chart_draw(cr, WIDTH, HEIGHT, &theme, &scene);
    FmcBox first;
    picture_count(picture, fmc_theme_palette(&theme, 0), &first);
    FmcXY centre = first.high;
    for (int side = -1; side <= 1; side += 2) {
        FmcXY inside = {centre.x + 20 * side, centre.y + 40 * side};
        FmcXY outside = {centre.x + 20 * side, centre.y - 40 * side};
        g_assert_true(picture_shows(picture, inside, fmc_theme_heatmap(&theme, 1)));
        g_assert_true(picture_shows(picture, outside, fmc_theme_heatmap(&theme, 0)));
    }
}

static void test_matrix_blocks(void)
{
    check_matrix_blocks(30);
    check_matrix_blocks(1000);
}

/* Cell 2 is the best, and the last has no result yet. */
static FmcSweepTable *sweep_table(int axis_count)
{
    const FmcSweepAxis axes[] = {{FMC_SETTING_BETA, 4, {1, 2, 3, 4}},
                                 {FMC_SETTING_POLISH, 3, {0, 1, 2}}};
    FmcSweepTable *table = fmc_sweep_table_new(axes, axis_count, 3);
    for (int i = 0; i + 1 < table->cell_count; i++) {
        double median = 10 + ABS(i - 2);
        table->cells[i].done = 3;
        table->cells[i].median = median;
        table->cells[i].low = median - 1;
        table->cells[i].high = median + 2;
    }
    return table;
}

static Picture *draw_sweep(const FmcSweepTable *table, int selected)
{
    Picture *picture = picture_new(WIDTH, HEIGHT);
    g_autoptr(cairo_t) cr = cairo_create(picture);
    fmc_sweep_chart_draw(cr, WIDTH, HEIGHT, &theme, &(FmcSweepChart){table, selected});
    return picture;
}

static int cell_at(const FmcSweepTable *table, double x, double y)
{
    return fmc_sweep_chart_cell_at(WIDTH, HEIGHT, &theme, table, (FmcXY){x, y});
}

static void test_sweep_grid(void)
{
    g_autoptr(FmcSweepTable) table = sweep_table(2);
    g_autoptr(Picture) picture = draw_sweep(table, FMC_NO_CELL);
    g_assert_cmpint(cell_at(table, 70, 100), ==, 0);
    g_assert_cmpint(cell_at(table, 70, 30), ==, 2);
    g_assert_cmpint(cell_at(table, 570, 70), ==, 10);
    g_assert_cmpint(cell_at(table, 5, 70), ==, FMC_NO_CELL);
    g_assert_cmpint(cell_at(NULL, 70, 70), ==, FMC_NO_CELL);
    g_assert_true(picture_shows(picture, (FmcXY){70, 30}, fmc_theme_merit(&theme, 1)));
    g_assert_true(picture_shows(picture, (FmcXY){570, 70}, fmc_theme_merit(&theme, 0)));
    g_assert_cmphex(picture_pixel(picture, (FmcXY){570, 30}) >> 24, <, 0x80);
}

static void test_sweep_curve(void)
{
    g_autoptr(FmcSweepTable) table = sweep_table(1);
    g_autoptr(Picture) picture = draw_sweep(table, FMC_NO_CELL);
    FmcBox curve;
    picture_count(picture, fmc_theme_ink(&theme, FMC_INK_ACCENT), &curve);
    g_assert_cmpint(cell_at(table, curve.low.x, curve.low.y), ==, 0);
    g_assert_cmpint(cell_at(table, curve.high.x, curve.high.y), ==, 2);

    g_autoptr(Picture) selected = draw_sweep(table, 1);
    for (int x = 100; x < 560; x += 20) {
        FmcXY at = {x, 60};
        g_assert_cmpint(picture_pixel(selected, at) != picture_pixel(picture, at), ==,
                        cell_at(table, x + 0.5, 60) == 1);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/charts/ticks", test_ticks);
    g_test_add_func("/charts/progress", test_progress);
    g_test_add_func("/charts/progress-extras", test_progress_extras);
    g_test_add_func("/charts/tour-bars", test_tour_bars);
    g_test_add_func("/charts/matrix-blocks", test_matrix_blocks);
    g_test_add_func("/charts/sweep-grid", test_sweep_grid);
    g_test_add_func("/charts/sweep-curve", test_sweep_curve);
    return picture_run_tests();
}
