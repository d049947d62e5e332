/* Bursts of notices, which come while the last toast is still sliding in or out. */
#include "keys.h"
#include "saving.h"

#include "app/runs/runs-window.h"

/* Longer than any of a toast's animations. */
enum {
    SLIDE_MS = 600,
};

static GPtrArray *list_toasts(gpointer window)
{
    return desk_collect(window, g_type_from_name("AdwToastWidget"));
}

static guint count_toasts(gpointer window)
{
    g_autoptr(GPtrArray) toasts = list_toasts(window);
    return toasts->len;
}

/* NULL unless exactly one toast is on show, and it has this text. */
static GtkWidget *find_lone_toast(gpointer window, const char *text)
{
    g_autoptr(GPtrArray) toasts = list_toasts(window);
    if (toasts->len != 1)
        return NULL;
    g_autoptr(GPtrArray) labels = desk_collect(toasts->pdata[0], GTK_TYPE_LABEL);
    return g_str_equal(gtk_label_get_text(labels->pdata[0]), text) ? toasts->pdata[0] : NULL;
}

static void close_toasts(gpointer window)
{
    g_autoptr(GPtrArray) toasts = list_toasts(window);
    for (guint i = 0; i < toasts->len; i++) {
        g_autoptr(GPtrArray) buttons = desk_collect(toasts->pdata[i], GTK_TYPE_BUTTON);
        if (gtk_widget_get_can_target(toasts->pdata[i]))
            g_signal_emit_by_name(buttons->pdata[0], "clicked");
    }
}

/* A toast that waited in a queue would take the place of the one that is closed. */
static void assert_only_latest_shows(Desk *desk, gpointer window)
{
    g_assert_nonnull(desk->notice);
    WAIT_UNTIL(find_lone_toast(window, desk->notice));
    desk_pass_time(SLIDE_MS);
    close_toasts(window);
    g_assert_cmpuint(count_toasts(window), <=, 1);
    WAIT_UNTIL(count_toasts(window) == 0);
}

static void send_burst(Desk *desk)
{
    for (int i = 0; i < 30; i++) {
        fmc_session_notify(desk->session, "Notice %d", i);
        desk_pass_time(20);
    }
}

static void test_held_copy(Desk *desk, gconstpointer unused)
{
    desk_wait_for_tours(desk);
    desk_hold("ctrl+c", 2000);
    WAIT_UNTIL(desk->notice);
    g_assert_cmpstr(desk->notice, ==, "Picture copied");
    desk_pass_time(SLIDE_MS);
    g_assert_cmpuint(count_toasts(desk->window), <=, 1);
}

static GtkWidget *limit_salesmen(Desk *desk)
{
    desk_act(desk, "generate-points(('uniform',70,1))");
    desk_set(desk, "algorithm", "as");
    desk_set(desk, "salesmen", "6");
    desk_set(desk, "max-points", "14");
    g_assert_null(desk->notice);
    return desk_find(desk_find(desk->window, "salesmen"), "slider");
}

static void test_dragging_through_refusals(Desk *desk, gconstpointer unused)
{
    GtkWidget *slider = limit_salesmen(desk);
    desk_point_along(slider, 0.3);
    desk_xdotool("mousedown 1");
    for (int i = 0; i < 20; i++)
        desk_point_along(slider, 0.04 * (5 - i % 5));
    desk_xdotool("mouseup 1");
    assert_only_latest_shows(desk, desk->window);
    g_assert_cmpfloat(desk_setting(desk, FMC_SETTING_SALESMEN), >=, 5);
}

static void count_notice(int *count)
{
    (*count)++;
}

static void test_held_arrow_is_refused(Desk *desk, gconstpointer unused)
{
    g_autofree int *notices = g_new0(int, 1);
    gtk_widget_grab_focus(limit_salesmen(desk));
    g_signal_connect_swapped(desk->session, "notice", G_CALLBACK(count_notice), notices);
    desk_press("Left");
    WAIT_UNTIL(*notices > 30);
    desk_release("Left");
    g_signal_handlers_disconnect_by_data(desk->session, notices);
    assert_only_latest_shows(desk, desk->window);
    g_assert_cmpfloat(desk_setting(desk, FMC_SETTING_SALESMEN), ==, 5);
}

static void test_closing_during_a_burst(Desk *desk, gconstpointer unused)
{
    for (int i = 0; i < 30; i++) {
        fmc_session_notify(desk->session, "Notice %d", i);
        desk_pass_time(20);
        close_toasts(desk->window);
        desk_pass_time(20);
    }
    fmc_session_notify(desk->session, "The last notice");
    assert_only_latest_shows(desk, desk->window);
}

static void test_table_of_runs(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "runs");
    gpointer window = desk_wait_for_dialog(FMC_TYPE_RUNS_WINDOW);
    send_burst(desk);
    g_assert_nonnull(find_lone_toast(window, desk->notice));
    assert_only_latest_shows(desk, window);
}

static void test_window_closes_during_a_burst(Desk *desk, gconstpointer unused)
{
    send_burst(desk);
    close_toasts(desk->window);
    fmc_session_notify(desk->session, "Too late");
    gtk_window_close(GTK_WINDOW(desk->window));
    desk_pass_time(SLIDE_MS);
    WAIT_UNTIL(!desk->window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/notices/held-copy", test_held_copy);
    desk_add_test("/window/notices/dragging-through-refusals", test_dragging_through_refusals);
    desk_add_test("/window/notices/held-arrow-is-refused", test_held_arrow_is_refused);
    desk_add_test("/window/notices/closing-during-a-burst", test_closing_during_a_burst);
    desk_add_test("/window/notices/table-of-runs", test_table_of_runs);
    desk_add_test("/window/notices/window-closes", test_window_closes_during_a_burst);
    return g_test_run();
}
