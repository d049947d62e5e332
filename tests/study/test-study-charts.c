#include "render/charts/progress-plot.h"
#include "render/charts/studies.h"
#include "render/charts/tuning-layout.h"
#include "studies.h"

enum {
    WIDTH = 700,
    HEIGHT = 300,
};

static const FmcTheme theme = {0};

static cairo_t *context_new(void)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    return cr;
}

static gboolean has_colour(cairo_t *cr, FmcXY at, FmcColour colour)
{
    cairo_surface_t *surface = cairo_get_target(cr);
    cairo_surface_flush(surface);
    const guint32 *pixels = (const guint32 *)(void *)cairo_image_surface_get_data(surface);
    return pixels[(int)at.y * WIDTH + (int)at.x] == fmc_colour_pixel(colour);
}

static gboolean shows_bound_beside(const char *pinned)
{
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(FmcSnapshot) run = finish_run(points, QUICK "seed=1");
    g_autoptr(FmcRunRecord) pin = record_run(points, pinned);
    run->lower_bound = 0.99 * run->best->longest;
    FmcProgressChart chart = {run, .curves = &(FmcCurve){&pin, 1, "pin"}, .curve_count = 1};
    cairo_t *cr = context_new();
    g_auto(FmcProgressPlot) plot = fmc_progress_plot_new(cr, WIDTH, HEIGHT, &theme, &chart);
    cairo_destroy(cr);
    return plot.bound.value > 0;
}

static void test_bound_only_beside_its_problem(void)
{
    g_assert_true(shows_bound_beside(QUICK "beta=5"));
    g_assert_false(shows_bound_beside(QUICK "salesmen=5"));
}

static void test_timeline_follows_the_axis(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(FmcSnapshot) run = finish_run(points, QUICK "iterations=20");
    g_autoptr(FmcRunRecord) pin = record_run(points, QUICK "iterations=20 ants=10");
    FmcProgressChart chart = {run, .curves = &(FmcCurve){&pin, 1, "pin"}, .curve_count = 1};
    const double ends[] = {[FMC_EFFORT_ITERATIONS] = 20, [FMC_EFFORT_SOLUTIONS] = 200};
    for (; chart.effort <= FMC_EFFORT_SOLUTIONS; chart.effort++) {
        cairo_t *cr = context_new();
        g_auto(FmcProgressPlot) plot = fmc_progress_plot_new(cr, WIDTH, HEIGHT, &theme, &chart);
        g_assert_cmpfloat(plot.across.high, ==, ends[chart.effort]);
        double x = fmc_progress_plot_iteration_x(&plot, 7);
        g_assert_cmpint(fmc_progress_chart_iteration_at(WIDTH, HEIGHT, &theme, &chart, x), ==, 7);
        g_assert_cmpint(fmc_progress_chart_iteration_at(WIDTH, HEIGHT, &theme, &chart, WIDTH), ==,
                        20);
        cairo_destroy(cr);
    }
}

static void test_winner_is_starred_at_its_values(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(FmcTuning) tuning = small_tuning(points);
    g_auto(FmcTuningLayout) layout = fmc_tuning_layout_new(WIDTH, HEIGHT, &theme, tuning);
    FmcXY star = fmc_tuning_layout_dot(&layout, tuning->best, 0);
    FmcBox slice = fmc_tuning_layout_slice(&layout, 0);
    double beta = 8 * (star.x - slice.low.x) / fmc_box_size(slice).x;
    g_assert_cmpfloat_with_epsilon(beta, fmc_tuning_trial(tuning, tuning->best)->values[0], 0.15);

    cairo_t *cr = context_new();
    fmc_tuning_chart_draw(cr, WIDTH, HEIGHT, &theme, &(FmcTuningChart){tuning, FMC_NO_TRIAL});
    g_assert_true(has_colour(cr, star, fmc_theme_palette(&theme, 1)));
    cairo_destroy(cr);
    g_assert_cmpint(fmc_tuning_chart_trial_at(WIDTH, HEIGHT, &theme, tuning, star), ==,
                    tuning->best);
    g_assert_cmpint(fmc_tuning_chart_trial_at(WIDTH, HEIGHT, &theme, tuning, (FmcXY){1, 1}), ==,
                    FMC_NO_TRIAL);
}

static int count_pixels(cairo_t *cr, FmcColour colour)
{
    int count = 0;
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++)
            count += has_colour(cr, (FmcXY){x, y}, colour);
    return count;
}

static void test_each_group_has_a_curve(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(FmcRunTable) table = fmc_run_table_new();
    add_run(table, points, QUICK "beta=0", TRUE);
    add_run(table, points, QUICK "beta=0 seed=2", TRUE);
    add_run(table, points, QUICK "beta=6", TRUE);
    g_autoptr(FmcComparison) comparison =
        fmc_comparison_new(table, points, FMC_EFFORT_SOLUTIONS, FMC_OBJECTIVE_TOTAL);
    cairo_t *cr = context_new();
    fmc_comparison_chart_draw(cr, WIDTH, HEIGHT, &theme, comparison);
    g_assert_cmpint(count_pixels(cr, fmc_steps_colour(&theme, 0)), >, WIDTH / 2);
    g_assert_cmpint(count_pixels(cr, fmc_steps_colour(&theme, 1)), >, WIDTH / 2);
    g_assert_cmpint(count_pixels(cr, fmc_steps_colour(&theme, 2)), ==, 0);
    cairo_destroy(cr);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/study-charts/bound", test_bound_only_beside_its_problem);
    g_test_add_func("/study-charts/timeline", test_timeline_follows_the_axis);
    g_test_add_func("/study-charts/winner", test_winner_is_starred_at_its_values);
    g_test_add_func("/study-charts/groups", test_each_group_has_a_curve);
    return g_test_run();
}
