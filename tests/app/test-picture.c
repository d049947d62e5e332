/* What is on the screen: how much of it is map, and whether the words and numbers fit the map. */
#include "harness.h"

#include "model/unit.h"

#define UKRAINE_OPTIMUM 1516.678

static void resize(Desk *desk, int width, int height)
{
    desk_xdotool("getwindowfocus -f windowsize %d %d", width, height);
    WAIT_UNTIL(gdk_surface_get_width(gtk_native_get_surface(GTK_NATIVE(desk->window))) == width);
    desk_wait_for_layout(desk->map);
}

static int map_width(const Desk *desk)
{
    desk_wait_for_layout(desk->map);
    return gtk_widget_get_width(GTK_WIDGET(desk->map));
}

static void run_to(Desk *desk, int iteration)
{
    desk_act(desk, "set(('iterations','%d'))", iteration);
    desk_act(desk, "reset");
    desk_wait_for_end(desk);
}

static void test_map_comes_first(Desk *desk, gconstpointer unused)
{
    resize(desk, 1280, 800);
    int width = map_width(desk);
    g_assert_cmpfloat(width * gtk_widget_get_height(GTK_WIDGET(desk->map)), >=, 0.55 * 1280 * 800);
    desk_xdotool("key F9");
    WAIT_UNTIL(map_width(desk) > width + 200);
    desk_xdotool("key F9");
    WAIT_UNTIL(map_width(desk) == width);
}

static void test_lessons_fit_a_projector(Desk *desk, gconstpointer unused)
{
    const GPtrArray *lessons = fmc_lesson_player_get_lessons(desk->lesson_player);
    resize(desk, 1024, 768);
    for (guint i = 0; i < lessons->len; i++) {
        desk_act(desk, "lesson('%s')", ((FmcLesson *)lessons->pdata[i])->id);
        g_assert_cmpint(map_width(desk), >=, 700);
        desk_act(desk, "try-lesson");
        desk_wait_for_layout(desk->map);
        g_assert_cmpint(gtk_widget_get_width(desk_find(desk->window, "maps")), >=, 700);
        g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(desk->window)), <=, 1024);
        g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(desk->window)), <=, 768);
    }
}

static void wait_for_figures_of(Desk *desk, const FmcSolution *tours)
{
    g_autofree char *longest = fmc_unit_format(FMC_UNIT_KM, tours->longest);
    g_autofree char *figure = g_strconcat("longest ", longest, NULL);
    g_autofree char *gap =
        g_strdup_printf("%.1f%% above the optimum", 100 * (tours->longest / UKRAINE_OPTIMUM - 1));
    desk_wait_for_text(desk, "figures", figure);
    desk_wait_for_text(desk, "gap", gap);
    const FmcScene *painted = fmc_painter_get_scene(fmc_map_view_get_painter(desk->map));
    g_assert_cmpfloat(fmc_scene_solution(painted)->longest, ==, tours->longest);
}

static void test_numbers_are_of_the_map(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "set(('alpha','0'))");
    desk_act(desk, "set(('kappa','0'))");
    run_to(desk, 40);
    g_autoptr(FmcSnapshot) end = fmc_snapshot_ref(desk_latest(desk));
    g_assert_cmpfloat(end->iteration_best->longest, >, end->best->longest + 1);
    g_assert_true(gtk_toggle_button_get_active(desk_find(desk->window, "show_colony")));
    wait_for_figures_of(desk, end->iteration_best);

    desk_click(desk_find(desk->window, "show_best"));
    wait_for_figures_of(desk, end->best);
    g_assert_false(gtk_toggle_button_get_active(desk_find(desk->window, "show_colony")));
}

static void test_looking_back_keeps_the_gap(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "pause");
    desk_act(desk, "reset");
    for (int iteration = 1; iteration <= 3; iteration++) {
        desk_act(desk, "step");
        WAIT_UNTIL(desk_iteration(desk) == iteration);
    }
    desk_wait_for_text(desk, "gap", "above the optimum");
    desk_act(desk, "back");
    desk_act(desk, "back");
    desk_wait_for_text(desk, "figures", "Iteration 1 ");
    wait_for_figures_of(desk, fmc_playback_get_shown(desk->playback, desk->lane)->iteration_best);
}

static void test_unproven_is_not_called_optimal(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "generate-points(('uniform',300,1))");
    desk_wait_for_text(desk, "gap", "above the best known");
}

static void test_hand_over(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "generate-points(('uniform',80,1))");
    run_to(desk, 5);
    double longest = desk_latest(desk)->iteration_best->longest;
    desk_click(desk_find(desk->window, "win.hand-over"));
    WAIT_UNTIL(fmc_lane_get_colony(desk->lane) == fmc_colony_strongest());
    desk_wait_for_tours(desk);
    g_assert_cmpfloat(fmc_timeline_at(fmc_lane_get_timeline(desk->lane), 0)->best->longest, ==,
                      longest);
    WAIT_UNTIL(desk_latest(desk)->best->longest < longest);
    g_assert_true(gtk_toggle_button_get_active(desk_find(desk->window, "show_best")));
    g_assert_false(gtk_widget_get_sensitive(desk_find(desk->window, "win.hand-over")));
}

static void test_large_text(Desk *desk, gconstpointer unused)
{
    FmcPainter *painter = fmc_map_view_get_painter(desk->map);
    g_object_set(gtk_settings_get_default(), "gtk-xft-dpi", 120 * 1024, NULL);
    WAIT_UNTIL(fmc_painter_get_scene(painter) &&
               fmc_painter_get_scene(painter)->theme.text_scale == 1.25);
    gtk_settings_reset_property(gtk_settings_get_default(), "gtk-xft-dpi");
    WAIT_UNTIL(fmc_painter_get_scene(painter)->theme.text_scale == 1);
}

static void allow_motion(gboolean allowed)
{
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", allowed, NULL);
}

static void test_ants_walk(Desk *desk, gconstpointer unused)
{
    for (int i = 0; i < fmc_colony_count(); i++) {
        if (!fmc_colony_at(i)->ants)
            continue;
        desk_act(desk, "set(('algorithm','%s'))", fmc_colony_at(i)->name);
        WAIT_UNTIL(fmc_map_view_get_walk(desk->map).snapshot &&
                   fmc_map_view_get_walk(desk->map).progress > 0);
        const FmcSettings *settings = fmc_map_view_get_walk(desk->map).snapshot->settings;
        g_assert_cmpstr(fmc_settings_get_text(settings, FMC_SETTING_ALGORITHM), ==,
                        fmc_colony_at(i)->name);
    }
    desk_act(desk, "pause");
    g_assert_null(fmc_map_view_get_walk(desk->map).snapshot);
    desk_act(desk, "step");
    WAIT_UNTIL(fmc_map_view_get_walk(desk->map).snapshot);

    allow_motion(FALSE);
    desk_act(desk, "run");
    for (gint64 end = desk_iteration(desk) + 3; desk_iteration(desk) < end; desk_turn())
        g_assert_null(fmc_map_view_get_walk(desk->map).snapshot);
    allow_motion(TRUE);
}

static void test_matrix_lights_an_edge(Desk *desk, gconstpointer unused)
{
    FmcPainter *painter = fmc_map_view_get_painter(desk->map);
    run_to(desk, 10);
    desk_click(desk_find(desk->window, "pheromone_tab"));
    GtkWidget *matrix = desk_find(desk->window, "matrix");
    desk_point_along(matrix, 0.25);
    g_assert_cmpint(gtk_widget_get_width(matrix), >=, 400);
    WAIT_UNTIL(fmc_painter_get_scene(painter) &&
               fmc_scene_has_lit_edge(fmc_painter_get_scene(painter), 30));
    desk_point_along(desk->map, 0.5);
    WAIT_UNTIL(!fmc_scene_has_lit_edge(fmc_painter_get_scene(painter), 30));
}

static void test_idle_pheromone_is_not_shown(Desk *desk, gconstpointer unused)
{
    const FmcView *view = fmc_view_state_get_view(desk->state);
    GtkWidget *alpha = desk_find(desk->window, "alpha");
    desk_act(desk, "set(('algorithm','hybrid'))");
    g_assert_false(gtk_widget_get_visible(alpha) || view->layers[FMC_LAYER_HEATMAP]);
    desk_act(desk, "set(('algorithm','territory'))");
    g_assert_true(gtk_widget_get_visible(alpha) && view->layers[FMC_LAYER_HEATMAP]);
}

static void test_class_guesses(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "follow");
    WAIT_UNTIL(fmc_playback_get_trace(desk->playback));
    fmc_playback_set_trace_step(desk->playback, 1);
    desk_xdotool("key F11 h");
    GtkLabel *sentence = desk_find(desk->window, "sentence");
    WAIT_UNTIL(g_str_has_suffix(gtk_label_get_text(sentence), "?"));
    g_assert_nonnull(strstr(gtk_label_get_text(desk_find(desk->window, "formula")), "τα × ηβ"));
    g_assert_null(strstr(gtk_label_get_text(desk_find(desk->window, "example")), "e-"));

    desk_xdotool("key Page_Down");
    WAIT_UNTIL(g_str_has_prefix(gtk_label_get_text(sentence), "Walked"));
    g_assert_cmpint(fmc_playback_get_trace_step(desk->playback), ==, 1);
    desk_xdotool("key Page_Down");
    WAIT_UNTIL(fmc_playback_get_trace_step(desk->playback) == 2);
    g_assert_true(g_str_has_suffix(gtk_label_get_text(sentence), "?"));
    desk_xdotool("key Page_Up");
    WAIT_UNTIL(fmc_playback_get_trace_step(desk->playback) == 1);
}

static void test_clicker_turns_pages(Desk *desk, gconstpointer unused)
{
    const GPtrArray *lessons = fmc_lesson_player_get_lessons(desk->lesson_player);
    guint index = 0;
    while (((FmcLesson *)lessons->pdata[index])->pace == 0)
        index++;
    desk_act(desk, "lesson('%s')", ((FmcLesson *)lessons->pdata[index])->id);
    desk_xdotool("key F11 Page_Down");
    GtkInscription *before = desk_find(desk->window, "rival_name");
    g_assert_true(g_str_has_prefix(gtk_inscription_get_text(before), "Before: "));
    g_assert_true(gtk_widget_get_mapped(desk_find(desk->window, "panels")));
    desk_xdotool("key Page_Up");
    WAIT_UNTIL(!gtk_widget_get_mapped(GTK_WIDGET(before)));
    desk_xdotool("key Page_Down Page_Down");
    WAIT_UNTIL(fmc_lesson_player_get_lesson(desk->lesson_player) == lessons->pdata[index + 1]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/picture/map-comes-first", test_map_comes_first);
    desk_add_test("/window/picture/numbers-are-of-the-map", test_numbers_are_of_the_map);
    desk_add_test("/window/picture/looking-back-keeps-the-gap", test_looking_back_keeps_the_gap);
    desk_add_test("/window/picture/unproven-is-not-called-optimal",
                  test_unproven_is_not_called_optimal);
    desk_add_test("/window/picture/hand-over", test_hand_over);
    desk_add_test("/window/picture/large-text", test_large_text);
    desk_add_test("/window/picture/ants-walk", test_ants_walk);
    desk_add_test("/window/picture/matrix-lights-an-edge", test_matrix_lights_an_edge);
    desk_add_test("/window/picture/idle-pheromone-is-not-shown", test_idle_pheromone_is_not_shown);
    desk_add_test("/window/picture/class-guesses", test_class_guesses);
    desk_add_test("/window/picture/clicker-turns-pages", test_clicker_turns_pages);
    desk_add_test("/window/picture/lessons-fit-a-projector", test_lessons_fit_a_projector);
    return g_test_run();
}
