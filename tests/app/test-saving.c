/* No work is lost by saving, or by leaving. */
#include "saving.h"

#include "app/session/task.h"

#include <glib/gstdio.h>

static void test_sweep_is_asked_about_and_saved(Desk *desk, gconstpointer unused)
{
    desk_run_afresh(desk, "jump", 5);
    g_assert_false(fmc_session_is_unsaved(desk->session));
    desk_sweep(desk);
    guint rows = desk_count_rows(desk);
    /* Other points leave the table alone, so they need no question. */
    desk_act(desk, "generate-points(('uniform',9,1))");
    g_assert_null(desk_alert());
    fmc_playback_pause(desk->playback);
    gtk_window_close(GTK_WINDOW(desk->window));
    desk_assert_alert_says("table of runs");
    desk_answer("Escape");

    desk_act(desk, "reset");
    desk_run_to(desk, 2);
    g_autofree char *path = desk_save_to(desk, "sweep.formicary");
    fmc_study_open(fmc_session_get_study(desk->session), NULL);
    desk_act(desk, "open-file('%s')", path);
    desk_answer("alt+d");
    g_assert_cmpuint(desk_count_rows(desk), ==, rows);
    g_assert_nonnull(fmc_study_get_table(fmc_session_get_study(desk->session)));
    g_assert_false(fmc_session_is_unsaved(desk->session));
}

static void test_steered_run_is_asked_about(Desk *desk, gconstpointer unused)
{
    g_autofree char *path = desk_file("own.csv", "x,y\n0,0\n4,0\n4,3\n0,3\n9,9\n2,7\n");
    desk_run_afresh(desk, "jump", 5);
    desk_set(desk, "beta", "1");
    desk_run_to(desk, 10);
    desk_open_file(desk, path);
    desk_run_to(desk, 10);
    g_assert_false(fmc_session_is_unsaved(desk->session));
    desk_set(desk, "beta", "2");
    desk_run_to(desk, 15);
    gtk_window_close(GTK_WINDOW(desk->window));
    desk_assert_alert_says("The run is not saved");
    desk_answer("Escape");
}

static void test_saving_a_running_colony_lets_go(Desk *desk, gconstpointer unused)
{
    desk_run_afresh(desk, "jump", 5);
    g_autofree char *path = desk_save_to(desk, "running.formicary");
    desk_set(desk, "iterations", "100000000");
    WAIT_UNTIL(desk_iteration(desk) > 5);
    gtk_window_close(GTK_WINDOW(desk->window));
    desk_answer("alt+s");
    WAIT_UNTIL(!desk->window);
    g_autoptr(FmcReading) reading = read_saved(path);
    g_assert_cmpint(reading->experiment->snapshot->iteration, >, 5);
}

static void assert_holds(const char *path, const char *expected)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_cmpstr(text, ==, expected);
}

static void test_changed_file_is_asked_about(Desk *desk, gconstpointer unused)
{
    desk_run_afresh(desk, "jump", 5);
    g_autofree char *path = desk_save_to(desk, "shared.formicary");
    /* First as it was written, then as it was read. */
    for (int points = 29; points >= 28; points--) {
        fmc_session_remove_point(desk->session, 0);
        desk_run_to(desk, 5);
        g_free(desk_file("shared.formicary", "theirs"));
        desk_act(desk, "save");
        desk_assert_alert_says("would lose those changes");
        desk_answer("Escape");
        assert_holds(path, "theirs");
        g_assert_true(fmc_session_is_unsaved(desk->session));

        desk_act(desk, "save");
        desk_answer("alt+r");
        WAIT_UNTIL(!fmc_session_is_unsaved(desk->session));
        desk_open_file(desk, path);
        g_assert_cmpint(fmc_session_get_points(desk->session)->n, ==, points);
    }
}

static void test_export_spares_the_input(Desk *desk, gconstpointer unused)
{
    const char *text = "x,y\n0,0\n4,0\n4,3\n0,3\n";
    g_autofree char *path = desk_file("input.csv", text);
    desk_open_file(desk, path);
    desk_wait_for_tours(desk);
    desk_act(desk, "export-to('%s')", path);
    desk_assert_alert_says("holds the open points");
    desk_answer("Return");
    assert_holds(path, text);
}

/* The older save is much the larger, and would end last. */
static void test_newer_save_lands_last(Desk *desk, gconstpointer unused)
{
    g_autofree char *path = desk_file("order.formicary", NULL);
    fmc_playback_pause(desk->playback);
    desk_set(desk, "algorithm", "jump");
    desk_set(desk, "iterations", "0");
    g_autoptr(FmcPoints) many = fmc_points_new(20000, FMC_METRIC_GREAT_CIRCLE);
    fmc_session_append(desk->session, many);
    g_assert_cmpint(fmc_session_get_points(desk->session)->n, ==, 20030);
    desk_act(desk, "save-to('%s')", path);
    desk_act(desk, "undo");
    desk_act(desk, "save");
    gtk_window_close(GTK_WINDOW(desk->window));
    WAIT_UNTIL(!desk->window);
    fmc_task_finish_writes();
    g_autoptr(FmcReading) reading = read_saved(path);
    g_assert_cmpint(reading->points->n, ==, 30);
}

static void test_edit_during_a_save_stays_unsaved(Desk *desk, gconstpointer unused)
{
    g_autofree char *path = desk_file("during.formicary", NULL);
    desk_act(desk, "save-to('%s')", path);
    fmc_session_remove_point(desk->session, 0);
    gtk_window_close(GTK_WINDOW(desk->window));
    desk_assert_alert_says("The points were edited");
    desk_answer("Escape");
}

static void test_failed_save_keeps_the_edits(Desk *desk, gconstpointer unused)
{
    g_autofree char *folder = desk_file("gone", NULL);
    g_assert_cmpint(g_mkdir(folder, 0700), ==, 0);
    desk_run_afresh(desk, "jump", 5);
    g_autofree char *path = desk_save_to(desk, "gone/work.formicary");
    g_assert_cmpint(g_unlink(path) + g_rmdir(folder), ==, 0);

    fmc_session_remove_point(desk->session, 0);
    gtk_window_close(GTK_WINDOW(desk->window));
    desk_answer("alt+s");
    desk_assert_alert_says("gone/work.formicary");
    desk_answer("Escape");
    g_assert_true(fmc_document_is_modified(fmc_session_get_document(desk->session)));

    /* Nor does the next save close the window. */
    desk_wait_for_end(desk);
    g_free(desk_save_to(desk, "elsewhere.formicary"));
    g_assert_false(fmc_session_is_closed(desk->session));
    g_assert_cmpint(fmc_session_get_points(desk->session)->n, ==, 29);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/saving/sweep-is-asked-about-and-saved",
                  test_sweep_is_asked_about_and_saved);
    desk_add_test("/window/saving/steered-run-is-asked-about", test_steered_run_is_asked_about);
    desk_add_test("/window/saving/saving-a-running-colony-lets-go",
                  test_saving_a_running_colony_lets_go);
    desk_add_test("/window/saving/changed-file-is-asked-about", test_changed_file_is_asked_about);
    desk_add_test("/window/saving/export-spares-the-input", test_export_spares_the_input);
    desk_add_test("/window/saving/newer-save-lands-last", test_newer_save_lands_last);
    desk_add_test("/window/saving/edit-during-a-save-stays-unsaved",
                  test_edit_during_a_save_stays_unsaved);
    desk_add_test("/window/saving/failed-save-keeps-the-edits", test_failed_save_keeps_the_edits);
    return g_test_run();
}
