#include "pictures.h"

#include "render/layers/layers.h"

static GArray *place(const FmcScene *scene)
{
    g_autoptr(Picture) picture = picture_new(PICTURE_WIDTH, PICTURE_HEIGHT);
    g_autoptr(cairo_t) cr = cairo_create(picture);
    FmcCanvas canvas = fmc_canvas_new(cr, PICTURE_WIDTH, PICTURE_HEIGHT, scene);
    return fmc_place_names(&canvas);
}

static void test_never_overlap(void)
{
    const int counts[] = {12, 80, 300};
    for (gsize k = 0; k < G_N_ELEMENTS(counts); k++) {
        g_autoptr(FmcPoints) points = fixture_random_points(counts[k], k);
        for (int i = 0; i < points->n; i++)
            points->names[i] = g_strdup_printf("%.*s", 3 + i % 12, "Ivano-Frankivsk");
        g_auto(FmcScene) scene = picture_scene(points, NULL);
        g_autoptr(GArray) labels = place(&scene);
        g_assert_cmpuint(labels->len, >=, 12);
        for (guint a = 0; a < labels->len; a++) {
            FmcBox box = g_array_index(labels, FmcLabel, a).box;
            for (guint b = 0; b < a; b++)
                g_assert_false(fmc_box_overlaps(box, g_array_index(labels, FmcLabel, b).box));
            for (int i = 0; i < points->n; i++)
                g_assert_false(fmc_box_holds(box, picture_between(&scene, i, i, 0)));
        }
    }
}

/* The tour leaves point 0 to the right, where its name would otherwise go. */
static void test_dodge_still_tours(void)
{
    static const FmcXY xy[] = {{0, 0}, {10, 0}, {0, 3}, {0, -3}, {0, 4}};
    g_autoptr(FmcPoints) points = picture_points(FMC_METRIC_EUCLIDEAN, xy, G_N_ELEMENTS(xy));
    g_auto(FmcScene) scene = picture_scene(points, "salesmen=1");
    for (int still = 0; still < 2; still++) {
        scene.still = still;
        g_autoptr(GArray) labels = place(&scene);
        FmcXY from = picture_between(&scene, 0, 1, 0);
        FmcXY to = picture_between(&scene, 0, 1, 1);
        g_assert_cmpint(fmc_clip_segment(g_array_index(labels, FmcLabel, 0).box, &from, &to), ==,
                        !still);
    }
}

static FmcXY size_of_name(const char *name)
{
    g_autoptr(FmcPoints) points = fixture_random_points(1, 1);
    points->names[0] = g_strdup(name);
    g_auto(FmcScene) scene = picture_scene(points, NULL);
    g_autoptr(GArray) labels = place(&scene);
    g_assert_cmpuint(labels->len, ==, 1);
    return fmc_box_size(g_array_index(labels, FmcLabel, 0).box);
}

static void test_stay_text(void)
{
    FmcXY plain = size_of_name("A");
    g_assert_cmpfloat(size_of_name("<b>A</b>").x, >, 4 * plain.x);
    g_assert_cmpfloat(size_of_name("&#65;").x, >, 3 * plain.x);
    g_assert_cmpfloat(size_of_name("A & <").x, >, 2 * plain.x);
    g_assert_cmpfloat(size_of_name("A\nA\r\nA").y, ==, plain.y);

    g_autofree char *endless = g_strnfill(100000, 'A');
    g_assert_cmpfloat(size_of_name(endless).x, <, 171);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/names/never-overlap", test_never_overlap);
    g_test_add_func("/names/dodge-still-tours", test_dodge_still_tours);
    g_test_add_func("/names/stay-text", test_stay_text);
    return picture_run_tests();
}
