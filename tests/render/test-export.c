#include "pictures.h"

#include "render/caption.h"

#include <string.h>

static GBytes *export(const FmcFigure *figure, FmcImageFormat format, int width, int height)
{
    g_autoptr(GError) error = NULL;
    GBytes *bytes = fmc_figure_export(figure, format, &(FmcPage){width, height}, NULL, &error);
    g_assert_no_error(error);
    return bytes;
}

static gboolean contains(GBytes *bytes, const char *text)
{
    return memmem(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), text, strlen(text)) !=
           NULL;
}

static void test_formats(void)
{
    FmcImageFormat format = FMC_IMAGE_PNG;
    g_assert_true(fmc_image_format_from_path("a.png/map.SVG", &format));
    g_assert_cmpint(format, ==, FMC_IMAGE_SVG);
    g_assert_false(fmc_image_format_from_path("map.pdf.csv", &format));
    g_assert_false(fmc_image_format_from_path("png", &format));

    g_auto(FmcScene) scene = picture_squares();
    FmcFigure figure = {FMC_FIGURE_MAP, &scene};
    g_autoptr(GBytes) png = export(&figure, FMC_IMAGE_PNG, 0x123, 0x234);
    g_assert_cmpmem((const char *)g_bytes_get_data(png, NULL) + 12, 12,
                    "IHDR\0\0\x01\x23\0\0\x02\x34", 12);
    g_autoptr(GBytes) svg = export(&figure, FMC_IMAGE_SVG, 800, 600);
    g_assert_true(contains(svg, "viewBox=\"0 0 800 600\""));
    g_autoptr(GBytes) pdf = export(&figure, FMC_IMAGE_PDF, 800, 600);
    g_assert_true(contains(pdf, "%PDF-") && contains(pdf, "%%EOF"));
}

static void test_true_vectors(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(40, 1);
    points->metric = FMC_METRIC_GREAT_CIRCLE;
    for (int i = 0; i < points->n; i++) {
        points->xy[i] = (FmcXY){25 + points->xy[i].x / 8, 44 + points->xy[i].y / 16};
        points->names[i] = g_strdup("<b>A & B</b>");
    }
    g_auto(FmcScene) scene = picture_scene(points, "salesmen=3");
    scene.title = g_strdup("</svg> & 100%s");
    scene.caption = fmc_caption_new(scene.snapshot);
    for (FmcFigureKind kind = FMC_FIGURE_MAP; kind <= FMC_FIGURE_MATRIX; kind++) {
        scene.transparent = kind % 2;
        g_autoptr(GBytes) svg = export(&(FmcFigure){kind, &scene}, FMC_IMAGE_SVG, 1600, 1100);
        g_assert_true(contains(svg, "<path"));
        g_assert_false(contains(svg, "<image"));
        g_assert_false(contains(svg, "<b>"));

        g_autoptr(GMarkupParseContext) parser =
            g_markup_parse_context_new(&(GMarkupParser){0}, 0, NULL, NULL);
        g_assert_true(g_markup_parse_context_parse(parser, g_bytes_get_data(svg, NULL),
                                                   (gssize)g_bytes_get_size(svg), NULL));
        g_assert_true(g_markup_parse_context_end_parse(parser, NULL));

        g_autoptr(GBytes) pdf = export(&(FmcFigure){kind, &scene}, FMC_IMAGE_PDF, 1600, 1100);
        g_assert_false(contains(pdf, "/Subtype /Image"));
    }
}

static void test_pages_scale(void)
{
    g_auto(FmcScene) scene = picture_squares();
    scene.transparent = TRUE;
    FmcFigure figure = {FMC_FIGURE_MAP, &scene};
    g_autoptr(Picture) small = fmc_figure_render(&figure, &(FmcPage){1000, 700}, 0, NULL, NULL);
    g_autoptr(Picture) large = fmc_figure_render(&figure, &(FmcPage){2000, 1400}, 0, NULL, NULL);
    FmcColour tour = fmc_theme_palette(&scene.theme, 1);
    g_assert_cmpint(picture_count(large, tour, NULL), >, 3.5 * picture_count(small, tour, NULL));
    g_assert_cmphex(picture_pixel(large, (FmcXY){1000, 5}), ==, 0);

    scene.transparent = FALSE;
    g_autoptr(Picture) opaque = fmc_figure_render(&figure, &(FmcPage){200, 140}, 0, NULL, NULL);
    g_assert_cmphex(picture_pixel(opaque, (FmcXY){100, 1}), ==, 0xffffffff);
}

static void test_refusals(void)
{
    static const int sizes[][2] = {{32768, 100}, {100, 32768}, {1, 100}, {100, -5}, {30000, 30000}};
    g_auto(FmcScene) scene = picture_squares();
    FmcFigure figure = {FMC_FIGURE_MAP, &scene};
    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(fmc_figure_export(&figure, FMC_IMAGE_PNG,
                                        &(FmcPage){sizes[i][0], sizes[i][1]}, NULL, &error));
        g_assert_error(error, FMC_ERROR, FMC_ERROR_LIMIT);
    }
    g_autoptr(GBytes) poster = export(&figure, FMC_IMAGE_SVG, 30000, 30000);
    g_autoptr(GBytes) strip =
        export(&figure, FMC_IMAGE_PNG, FMC_IMAGE_MAX_SIDE, FMC_IMAGE_MIN_SIDE);
    g_assert_true(contains(poster, "</svg>") && contains(strip, "IEND"));

    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    for (FmcImageFormat format = FMC_IMAGE_PNG; format <= FMC_IMAGE_PDF; format++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(
            fmc_figure_export(&figure, format, &(FmcPage){400, 300}, cancellable, &error));
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
}

/* Cairo reports a bad number as an error status, and in SVG it would show as "nan". */
static void check_every_figure(FmcScene *scene)
{
    static const double zooms[] = {1, FMC_MIN_ZOOM, FMC_MAX_ZOOM};
    for (int i = 0; i < 3 + FMC_FIGURE_SWEEP; i++) {
        scene->view.zoom = zooms[i % 3];
        scene->view.chart_log = scene->view.chart_entropy = TRUE;
        FmcFigure figure = {MAX(i - 2, 0), scene, .sweep = &(FmcSweepChart){NULL, FMC_NO_CELL}};
        g_autoptr(GBytes) png = export(&figure, FMC_IMAGE_PNG, 120, 16 + 30 * i);
        g_autoptr(GBytes) svg = export(&figure, FMC_IMAGE_SVG, 600, 400);
        g_assert_true(contains(png, "IEND"));
        g_assert_false(contains(svg, "nan") || contains(svg, "inf"));
    }
}

static void test_degenerate_points(void)
{
    static const struct {
        FmcMetric metric;
        int n;
        FmcXY xy[3];
        const char *settings;
    } cases[] = {
        {FMC_METRIC_EUCLIDEAN, 0},
        {FMC_METRIC_GREAT_CIRCLE, 0},
        {FMC_METRIC_EUCLIDEAN, 1, {{5, 5}}, "salesmen=1"},
        {FMC_METRIC_EUCLIDEAN, 3, {{5, 5}, {5, 5}, {5, 5}}, "salesmen=2"},
        {FMC_METRIC_EUCLIDEAN, 3, {{0, 1}, {0, 2}, {0, 3}}, "salesmen=3"},
        {FMC_METRIC_EUCLIDEAN, 3, {{1e-300, 0}, {0, 3e-300}, {0, 0}}, "salesmen=1"},
        {FMC_METRIC_EUCLIDEAN, 3, {{1e100, 0}, {-1e100, 1}, {0, 1e100}}, "salesmen=2"},
        {FMC_METRIC_GREAT_CIRCLE, 2, {{0, 90}, {180, -90}}, "salesmen=1"},
        {FMC_METRIC_GREAT_CIRCLE, 2, {{-180, 10}, {180, 10}}, "salesmen=2"},
        {FMC_METRIC_GREAT_CIRCLE, 1, {{0, 90}}, "salesmen=1"},
        {FMC_METRIC_MATRIX, 3, {{0, 0}, {1, 0}, {0, 1}}, "salesmen=2"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(FmcPoints) points = picture_points(cases[i].metric, cases[i].xy, cases[i].n);
        g_auto(FmcScene) scene = picture_scene(points, cases[i].settings);
        check_every_figure(&scene);
    }
}

static void test_scene_out_of_step(void)
{
    g_auto(FmcScene) scene = picture_squares();
    scene.comparison = g_steal_pointer(&scene.snapshot->best);
    scene.trace_step = 3;
    scene.selected = 7;
    check_every_figure(&scene);

    /* Points were deleted, and the colony has yet to follow. */
    scene.snapshot->best = fmc_solution_ref(scene.comparison);
    g_autoptr(FmcPoints) fewer = fixture_random_points(3, 1);
    fmc_map_unref(scene.map);
    scene.map = fmc_map_new(fewer, NULL);
    check_every_figure(&scene);
}

static void test_caption(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(6, 1);
    g_auto(FmcScene) scene =
        picture_scene(points, "algorithm=jump salesmen=3 beta=2.5 seed=7 threads=2 distance=file");
    g_autofree char *steady = fmc_caption_new(scene.snapshot);
    g_assert_cmpstr(steady, ==, "algorithm jump · salesmen 3 · beta 2.5 · seed 7 · 20 iterations");

    fmc_history_mark(scene.snapshot->history, &(FmcMark){5, FMC_SETTING_BETA, 2.5});
    g_autofree char *steered = fmc_caption_new(scene.snapshot);
    g_assert_nonnull(strstr(steered, "moved in mid-run"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/export/formats", test_formats);
    g_test_add_func("/export/true-vectors", test_true_vectors);
    g_test_add_func("/export/pages-scale", test_pages_scale);
    g_test_add_func("/export/refusals", test_refusals);
    g_test_add_func("/export/degenerate-points", test_degenerate_points);
    g_test_add_func("/export/scene-out-of-step", test_scene_out_of_step);
    g_test_add_func("/export/caption", test_caption);
    return picture_run_tests();
}
