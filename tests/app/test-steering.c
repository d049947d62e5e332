/* Running and steering, by pointer and keys. */
#include "harness.h"

static void test_opens_running(Desk *desk, gconstpointer unused)
{
    desk_wait_for_tours(desk);
    const FmcSnapshot *snapshot = desk_latest(desk);
    g_assert_true(fmc_playback_is_running(desk->playback));
    g_assert_cmpstr(fmc_lane_get_plan(desk->lane)->colony->name, ==, "territory");
    g_assert_cmpint(snapshot->problem->n, ==, 30);
    g_assert_cmpint(snapshot->best->m, ==, 3);
    g_assert_nonnull(snapshot->pheromone[FMC_PHEROMONE_ROUTE]);
    g_assert_cmpfloat(desk_setting(desk, FMC_SETTING_BALANCE), >, 0);
    g_assert_cmpfloat(fmc_playback_get_pace(desk->playback), >, 0);

    desk_act(desk, "set(('algorithm','jump'))");
    desk_act(desk, "set(('balance','8'))");
    desk_act(desk, "set(('start','random'))");
    desk_click(desk_find(desk->window, "published"));
    WAIT_UNTIL(desk_setting(desk, FMC_SETTING_BALANCE) == 0);
    g_assert_cmpint(desk_setting(desk, FMC_SETTING_START), ==, FMC_START_FIRST);
    g_assert_cmpint(desk_setting(desk, FMC_SETTING_SALESMEN), ==, 3);
}

static void test_transport(Desk *desk, gconstpointer unused)
{
    desk_xdotool("key space");
    WAIT_UNTIL(!fmc_playback_is_playing(desk->playback));
    desk_xdotool("key ctrl+r");
    WAIT_UNTIL(desk_iteration(desk) == 0);
    desk_xdotool("key period");
    WAIT_UNTIL(desk_iteration(desk) == 1);
    desk_click(desk_find(desk->window, "win.step"));
    WAIT_UNTIL(desk_iteration(desk) == 2);

    desk_point_along(desk_find(desk->window, "speed"), 0.99);
    desk_xdotool("click 1");
    WAIT_UNTIL(fmc_playback_get_pace(desk->playback) == 0);
    desk_click(desk_find(desk->window, "play"));
    WAIT_UNTIL(desk_iteration(desk) > 100);
}

static void test_weight_acts_without_restart(Desk *desk, gconstpointer unused)
{
    WAIT_UNTIL(desk_iteration(desk) > 2);
    const FmcTimeline *timeline = fmc_lane_get_timeline(desk->lane);
    desk_point_along(desk_find(desk_find(desk->window, "beta"), "slider"), 0.7);
    desk_xdotool("click 1");
    WAIT_UNTIL(desk_latest(desk)->history->marks->len > 0);

    const FmcMark *mark = (FmcMark *)desk_latest(desk)->history->marks->data;
    g_assert_cmpint(mark->setting, ==, FMC_SETTING_BETA);
    g_assert_cmpfloat_with_epsilon(mark->value, 7, 0.5);
    g_assert_cmpint(mark->iteration, >, 2);
    g_assert_true(fmc_lane_get_timeline(desk->lane) == timeline);
}

static void test_typed_values(Desk *desk, gconstpointer unused)
{
    GtkEditable *entry = desk_find(desk_find(desk->window, "alpha"), "entry");
    gtk_widget_grab_focus(GTK_WIDGET(entry));
    desk_xdotool("key ctrl+a 0 comma 2 5 Return");
    WAIT_UNTIL(desk_setting(desk, FMC_SETTING_ALPHA) == 0.25);
    /* The window's own keys must leave typing alone. */
    desk_xdotool("key ctrl+a 0 period 5 space Return");
    WAIT_UNTIL(desk_setting(desk, FMC_SETTING_ALPHA) == 0.5);
    g_assert_true(fmc_playback_is_playing(desk->playback));

    desk_xdotool("key ctrl+a 9 9 Return");
    WAIT_UNTIL(desk->notice);
    g_assert_cmpstr(desk->notice, ==, "alpha must be a number from 0 to 20, not “99”");
    g_assert_cmpstr(gtk_editable_get_text(entry), ==, "0.5");
}

static void check_never_stale(Desk *desk)
{
    const FmcSnapshot *shown = fmc_playback_get_shown(desk->playback, desk->lane);
    if (shown)
        g_assert_cmpint(shown->problem->m, ==, desk_setting(desk, FMC_SETTING_SALESMEN));
}

static void test_wild_slider(Desk *desk, gconstpointer unused)
{
    g_signal_connect_swapped(desk->session, "scene-changed", G_CALLBACK(check_never_stale), desk);
    desk_act(desk, "pace(0.0)");
    GtkWidget *slider = desk_find(desk_find(desk->window, "salesmen"), "slider");
    desk_point_along(slider, 0.5);
    desk_xdotool("mousedown 1");
    for (int i = 0; i < 20; i++)
        desk_point_along(slider, g_test_rand_double());
    desk_point_along(slider, 1.1);
    desk_xdotool("mouseup 1");
    WAIT_UNTIL(desk_setting(desk, FMC_SETTING_SALESMEN) == 20);
    desk_wait_for_tours(desk);
    g_assert_cmpint(desk_latest(desk)->best->m, ==, 20);
}

static void test_depot_and_limits(Desk *desk, gconstpointer unused)
{
    GtkWidget *kappa = desk_find(desk->window, "kappa");
    desk_act(desk, "set(('algorithm','acs'))");
    g_assert_false(gtk_widget_get_visible(kappa));
    g_assert_nonnull(desk_find(desk->window, "q0"));

    FmcCamera camera = fmc_map_view_get_camera(desk->map);
    desk_point_at(desk->map, fmc_camera_point_to_pixel(&camera, 5));
    desk_xdotool("click 1");
    WAIT_UNTIL(fmc_problem_shared_depot(fmc_lane_get_plan(desk->lane)->problem) == 5);
    g_assert_cmpstr(gtk_editable_get_text(desk_find(desk_find(desk->window, "depot"), "entry")), ==,
                    "Lviv");

    const FmcPlan *plan = fmc_lane_get_plan(desk->lane);
    desk_act(desk, "set(('max-points','5'))");
    g_assert_cmpstr(desk->notice, ==, "3 tours of at most 5 cannot cover 29 points");
    g_assert_true(fmc_lane_get_plan(desk->lane) == plan);
}

static void test_zoom_pan_fit(Desk *desk, gconstpointer unused)
{
    const FmcView *view = fmc_view_state_get_view(desk->state);
    desk_point_at(desk->map, (FmcXY){60, 60});
    desk_xdotool("click 4");
    WAIT_UNTIL(view->zoom > 1);

    FmcCamera before = fmc_map_view_get_camera(desk->map);
    desk_xdotool("mousedown 1");
    desk_point_at(desk->map, (FmcXY){160, 90});
    desk_xdotool("mouseup 1");
    WAIT_UNTIL(fmc_map_view_get_camera(desk->map).origin.x > before.origin.x + 99);
    g_assert_cmpfloat_with_epsilon(fmc_map_view_get_camera(desk->map).origin.y,
                                   before.origin.y + 30, 1);
    desk_xdotool("key 0");
    WAIT_UNTIL(view->zoom == 1 && view->pan.x == 0);
}

static void test_says_when_optimal(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "generate-points(('normal',10,1))");
    desk_act(desk, "set(('algorithm','hybrid'))");
    desk_wait_for_text(desk, "gap", "Proven optimal");
    desk_act(desk, "set(('algorithm','acs'))");
    desk_wait_for_text(desk, "gap", ", with 2 to 4 points a tour");
}

/* GTK 4.8 leaks a widget that has the focus and is hidden twice between two frames. */
static void test_hidden_row_frees_the_session(Desk *desk, gconstpointer unused)
{
    gtk_widget_grab_focus(desk_find(desk_find(desk->window, "kappa"), "slider"));
    for (int i = 0; i < 2; i++) {
        desk_act(desk, "set(('algorithm','jump'))");
        desk_act(desk, "set(('algorithm','territory'))");
    }
    desk_wait_for_layout(desk->window);
    gtk_window_destroy(GTK_WINDOW(desk->window));
    WAIT_UNTIL(!desk->session);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/steering/opens-running", test_opens_running);
    desk_add_test("/window/steering/transport", test_transport);
    desk_add_test("/window/steering/weight-acts-without-restart", test_weight_acts_without_restart);
    desk_add_test("/window/steering/typed-values", test_typed_values);
    desk_add_test("/window/steering/wild-slider", test_wild_slider);
    desk_add_test("/window/steering/depot-and-limits", test_depot_and_limits);
    desk_add_test("/window/steering/zoom-pan-fit", test_zoom_pan_fit);
    desk_add_test("/window/steering/says-when-optimal", test_says_when_optimal);
    desk_add_test("/window/hidden-row-frees-the-session", test_hidden_row_frees_the_session);
    return g_test_run();
}
