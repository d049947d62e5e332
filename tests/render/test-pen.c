#include "pictures.h"

#include "base/random.h"
#include "render/drawing/pen.h"

enum {
    SIDE = 61, /* not a multiple of the four pixels drawn at once */
};

static Picture *draw_line(FmcXY a, FmcXY b, FmcStroke stroke, gboolean direct)
{
    Picture *picture = picture_new(SIDE, SIDE);
    cairo_surface_set_device_scale(picture, 2, 2);
    g_autoptr(cairo_t) cr = cairo_create(picture);
    fmc_fill_box(cr, (FmcBox){{0, 0}, {15, SIDE}}, 0, (FmcColour){1, 1, 0, 1});
    fmc_clip_to_box(cr, (FmcBox){{2, 3}, {SIDE, SIDE}});
    cairo_translate(cr, 1, -2);
    g_auto(FmcPen) pen = fmc_pen_new(cr);
    g_assert_true(pen.direct);
    pen.direct = direct;
    fmc_pen_set(&pen, stroke);
    fmc_pen_line(&pen, a, b);
    return picture;
}

/* The two differ only in how they shade the pixels along a line's edge. */
static void test_matches_cairo(void)
{
    FmcRandom random = fmc_random_new(1, 0);
    for (int i = 0; i < 400; i++) {
        FmcXY ends[2];
        for (int end = 0; end < 2; end++) {
            ends[end].x = 50 * fmc_random_unit(&random) - 10;
            ends[end].y = 50 * fmc_random_unit(&random) - 10;
        }
        ends[1].x = i % 5 == 0 ? ends[0].x : ends[1].x;
        ends[1].y = i % 7 == 0 ? ends[0].y : ends[1].y;
        FmcStroke stroke = {{0.2, 0.4, 1, i % 2 ? 1 : 0.5}, 1 + 4 * fmc_random_unit(&random)};
        g_autoptr(Picture) ours = draw_line(ends[0], ends[1], stroke, TRUE);
        g_autoptr(Picture) cairos = draw_line(ends[0], ends[1], stroke, FALSE);
        g_assert_cmpint(picture_difference(ours, cairos), <, 60);
    }
}

static void test_far_ends(void)
{
    FmcStroke stroke = {{0, 0, 1, 1}, 2};
    for (int direct = 0; direct < 2; direct++) {
        g_autoptr(Picture) picture = draw_line((FmcXY){9, 12}, (FmcXY){1e90, 12}, stroke, direct);
        g_assert_true(picture_shows(picture, (FmcXY){SIDE - 1, 20}, stroke.colour));
        g_assert_false(picture_shows(picture, (FmcXY){10, 20}, stroke.colour));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pen/matches-cairo", test_matches_cairo);
    g_test_add_func("/pen/far-ends", test_far_ends);
    return g_test_run();
}
