#include "pictures.h"

/* An ant walks 0–1–2–3, weighing a walk to 7 and a jump to 4 on the way. */
static FmcScene scene_with_ant(void)
{
    FmcScene scene = picture_squares();
    picture_show_only(&scene, FMC_LAYER_LEGEND);
    FmcTrace *trace = scene.snapshot->trace = fmc_trace_new();
    trace->built = fmc_solution_ref(scene.snapshot->best);
    for (int at = 0; at < 3; at++) {
        FmcOption options[] = {{at + 1, FMC_MOVE_WALK, .probability = 0.6},
                               {4, FMC_MOVE_JUMP, .probability = 0.3},
                               {7, FMC_MOVE_WALK, .probability = 0.1}};
        FmcDecision decision = {.at = at,
                                .chosen = options[0],
                                .may_close = TRUE,
                                .close_probability = 0.3,
                                .closing = {0, FMC_MOVE_RETURN, .probability = 0.3},
                                .options = g_array_new(FALSE, FALSE, sizeof(FmcOption))};
        g_array_append_vals(decision.options, options, G_N_ELEMENTS(options));
        g_array_append_vals(trace->decisions, &decision, 1);
    }
    return scene;
}

/* How many pixels wide the ink is across an edge, a third of the way along it. */
static int thickness(Picture *picture, const FmcScene *scene, int a, int b)
{
    FmcXY from = picture_between(scene, a, b, 0);
    FmcXY at = picture_between(scene, a, b, 0.33);
    double length = fmc_xy_distance(from, at);
    int inked = 0;
    for (int i = -15; i <= 15; i++) {
        FmcXY across = {at.x + i * (at.y - from.y) / length, at.y - i * (at.x - from.x) / length};
        inked += !picture_shows(picture, across, fmc_theme_ink(&scene->theme, FMC_INK_PAPER));
    }
    return inked;
}

static int redness(Picture *picture, FmcXY at)
{
    guint32 pixel = picture_pixel(picture, at);
    return (int)(pixel >> 16 & 0xff) - (int)(pixel >> 8 & 0xff);
}

static void test_decision(void)
{
    g_auto(FmcScene) scene = scene_with_ant();
    scene.trace_step = 2;
    g_autoptr(Picture) picture = picture_of_map(&scene, NULL);
    FmcColour tour = fmc_colours_get(fmc_scene_colours(&scene), &scene.theme, 0);
    g_assert_true(picture_shows(picture, picture_between(&scene, 0, 1, 0.5), tour));
    g_assert_cmpint(thickness(picture, &scene, 5, 6), ==, 0);

    int closing = thickness(picture, &scene, 2, 0);
    g_assert_cmpint(thickness(picture, &scene, 2, 3), >, closing);
    g_assert_cmpint(thickness(picture, &scene, 2, 7), <, closing);
    g_assert_cmpint(thickness(picture, &scene, 2, 7), >, 0);
    g_assert_cmpint(redness(picture, picture_between(&scene, 2, 0, 0.33)), >, 80);
    g_assert_cmpint(redness(picture, picture_between(&scene, 2, 3, 0.33)), <, 10);

    scene.trace_step = 0;
    g_autoptr(Picture) earlier = picture_of_map(&scene, NULL);
    g_assert_cmpint(thickness(earlier, &scene, 1, 2), ==, 0);
}

static void test_changes(void)
{
    g_auto(FmcScene) scene = scene_with_ant();
    FmcTrace *trace = scene.snapshot->trace;
    trace->source = fmc_solution_new(scene.snapshot->problem, (int[]){0, 2, 1, 3, 4, 5, 6, 7},
                                     (int[]){0, 4, 8}, FALSE);
    trace->polished = fmc_solution_new(scene.snapshot->problem, (int[]){0, 1, 2, 3, 4, 6, 5, 7},
                                       (int[]){0, 4, 8}, FALSE);
    FmcColour added = fmc_theme_ink(&scene.theme, FMC_INK_TEXT);
    for (int polished = 0; polished < 2; polished++) {
        scene.trace_step = 3 + polished;
        g_autoptr(Picture) picture = picture_of_map(&scene, NULL);
        g_assert_cmpint(picture_shows(picture, picture_between(&scene, 0, 1, 0.3), added), ==,
                        !polished);
        g_assert_cmpint(picture_shows(picture, picture_between(&scene, 4, 6, 0.3), added), ==,
                        polished);
        g_assert_false(picture_shows(picture, picture_between(&scene, 1, 2, 0.3), added));
    }
}

static void test_deposit_and_evaporation(void)
{
    g_auto(FmcScene) scene = scene_with_ant();
    const FmcDeposit deposits[] = {{0, 1, 8, 4, 1}, {1, 2, 2, 1, 1}};
    g_array_append_vals(scene.snapshot->trace->deposits, deposits, 2);
    scene.trace_step = 4;
    g_autoptr(Picture) laid = picture_of_map(&scene, NULL);
    g_assert_cmpint(thickness(laid, &scene, 0, 1), >, 2 * thickness(laid, &scene, 1, 2));

    scene.trace_step = 5;
    g_autoptr(Picture) left = picture_of_map(&scene, NULL);
    FmcXY middle = picture_between(&scene, 0, 1, 0.5);
    FmcXY rim = {middle.x, middle.y + 8};
    g_assert_cmpint(redness(laid, rim), >, 20);
    g_assert_cmpint(redness(left, middle), >, 20);
    g_assert_true(picture_shows(left, rim, fmc_theme_ink(&scene.theme, FMC_INK_MUTED)));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/trace/decision", test_decision);
    g_test_add_func("/trace/changes", test_changes);
    g_test_add_func("/trace/deposit-and-evaporation", test_deposit_and_evaporation);
    return picture_run_tests();
}
