/* The table of runs and the search for good settings, as a user works them. */
#include "harness.h"

#include "app/runs/runs-window.h"
#include "app/session/curves.h"
#include "model/tuning-check.h"

static const FmcRunTable *get_table(const Desk *desk)
{
    return fmc_run_list_get_table(fmc_session_get_runs(desk->session));
}

static void wait_for_study(const Desk *desk)
{
    WAIT_UNTIL(!desk_flag(fmc_session_get_study(desk->session), "running"));
}

static int count_curves(const Desk *desk)
{
    g_autoptr(FmcCurves) curves = fmc_curves_new(desk->session);
    return curves->chart.curve_count;
}

static void pin_run(Desk *desk, int beta)
{
    desk_act(desk, "pause");
    desk_act(desk, "set(('iterations','12'))");
    desk_act(desk, "set(('beta','%d'))", beta);
    desk_act(desk, "reset");
    desk_act(desk, "run");
    desk_wait_for_end(desk);
    desk_act(desk, "pin");
}

static gpointer find_widget(gpointer root, GType type, const char *prefix)
{
    g_autoptr(GPtrArray) found = desk_collect(root, type);
    for (guint i = 0; i < found->len; i++)
        if (!prefix || g_str_has_prefix(gtk_label_get_text(found->pdata[i]), prefix))
            return found->pdata[i];
    return NULL;
}

static gpointer open_table(Desk *desk)
{
    desk_act(desk, "runs");
    WAIT_UNTIL(desk_dialog(FMC_TYPE_RUNS_WINDOW));
    gpointer window = desk_dialog(FMC_TYPE_RUNS_WINDOW);
    WAIT_UNTIL(find_widget(window, GTK_TYPE_LABEL, "territory"));
    desk_focus(window);
    return window;
}

static void test_sort_tick_and_apply(Desk *desk, gconstpointer unused)
{
    pin_run(desk, 0);
    pin_run(desk, 5);
    desk_act(desk, "set(('beta','1'))");
    g_assert_cmpint(count_curves(desk), ==, 2);

    gpointer table = desk_find(open_table(desk), "table");
    desk_click(find_widget(table, GTK_TYPE_LABEL, "Result"));
    WAIT_UNTIL(find_widget(table, GTK_TYPE_LABEL, "territory") ==
               find_widget(table, GTK_TYPE_LABEL, "territory · β 5"));
    desk_click(find_widget(table, GTK_TYPE_CHECK_BUTTON, NULL));
    WAIT_UNTIL(!fmc_run_table_find(get_table(desk), 2)->ticked);
    g_assert_cmpint(count_curves(desk), ==, 1);

    desk_click(find_widget(table, GTK_TYPE_LABEL, "Apply"));
    WAIT_UNTIL(desk_setting(desk, FMC_SETTING_BETA) == 5);
    desk_wait_for_end(desk);
    g_assert_cmpfloat(desk_latest(desk)->best->total, ==,
                      fmc_run_table_find(get_table(desk), 2)->record->best->total);
    g_assert_false(fmc_settings_has(fmc_lane_get_chosen(desk->lane), FMC_SETTING_ALPHA));
}

static void test_more_seeds_and_export(Desk *desk, gconstpointer unused)
{
    pin_run(desk, 2);
    desk_click(desk_find(open_table(desk), "repeat"));
    WAIT_UNTIL(get_table(desk)->rows->len == 5);
    g_autoptr(FmcCurves) curves = fmc_curves_new(desk->session);
    g_assert_cmpstr(curves->chart.curves[0].label, ==, "Median of 5 seeds: territory");

    g_autofree char *path = desk_file("table.csv", NULL);
    g_autofree char *text = NULL;
    desk_act(desk, "export-runs-to('%s')", path);
    WAIT_UNTIL(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_nonnull(strstr(text, "\n5,repeat,1,Ukraine,30,territory,"));
}

static void test_other_points_are_marked(Desk *desk, gconstpointer unused)
{
    pin_run(desk, 2);
    desk_act(desk, "generate-points(('ring',20,1))");
    WAIT_UNTIL(fmc_session_get_points(desk->session)->n == 20);
    g_assert_cmpint(count_curves(desk), ==, 0);
    g_assert_nonnull(find_widget(open_table(desk), GTK_TYPE_LABEL, "Other points: Ukraine"));
}

static void test_a_race_leaves_two_rows(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "set(('iterations','15'))");
    for (int race = 0; race < 2; race++) {
        desk_act(desk, "race('acs')");
        desk_act(desk, "run");
        desk_wait_for_end(desk);
        WAIT_UNTIL(!fmc_playback_is_running(desk->playback));
    }
    g_assert_cmpuint(get_table(desk)->rows->len, ==, 2);
    for (guint i = 0; i < 2; i++) {
        const FmcRunRecord *record = fmc_run_table_row(get_table(desk), i)->record;
        g_assert_cmpint(record->origin, ==, FMC_ORIGIN_RACE);
        g_assert_cmpfloat(fmc_run_record_end(record)->efforts[FMC_EFFORT_ITERATIONS], ==, 15);
    }
}

static void test_find_and_apply(Desk *desk, gconstpointer unused)
{
    FmcStudy *study = fmc_session_get_study(desk->session);
    desk_act(desk, "set(('beta','0'))");
    desk_act(desk, "panel('tuning')");
    gpointer form = desk_find(desk->window, "tune");
    desk_click(form);
    gtk_spin_button_set_value(desk_find(form, "runs"), 60);
    gtk_spin_button_set_value(desk_find(form, "iterations"), 3);
    desk_click(desk_find(form, "start"));
    WAIT_UNTIL(fmc_study_get_tuning(study));
    wait_for_study(desk);

    const FmcTuning *tuning = fmc_study_get_tuning(study);
    g_assert_cmpuint(get_table(desk)->rows->len, ==, tuning->runs);
    g_assert_true(g_str_has_suffix(gtk_inscription_get_text(desk_find(desk->window, "outcome")),
                                   "beyond the noise."));
    desk_click(desk_find(desk->window, "win.apply-tuning"));
    WAIT_UNTIL(desk_setting(desk, FMC_SETTING_BETA) > 0);
    for (guint i = 0; i < tuning->ranges->len; i++)
        g_assert_cmpfloat(desk_setting(desk, fmc_tuning_range(tuning, i)->setting), ==,
                          fmc_tuning_trial(tuning, tuning->best)->values[i]);
}

static void test_stopping_keeps_what_was_found(Desk *desk, gconstpointer unused)
{
    FmcStudy *study = fmc_session_get_study(desk->session);
    desk_act(desk, "tune((['beta=9:1'],100,3))");
    g_assert_nonnull(strstr(desk->notice, "below its high end"));
    g_assert_cmpuint(fmc_study_count(study), ==, 0);

    desk_act(desk, "tune((['beta=0:9'],100000,20))");
    WAIT_UNTIL(get_table(desk)->rows->len > 0);
    desk_act(desk, "sweep((['kappa=0:2:2'],2,3))");
    wait_for_study(desk);
    g_assert_cmpint(fmc_sweep_runs_done(fmc_study_get_table(study)), ==, 4);

    gtk_drop_down_set_selected(desk_find(desk->window, "chooser"), 0);
    const FmcTuning *tuning = fmc_study_get_tuning(study);
    g_assert_cmpint(tuning->phase, ==, FMC_TUNING_STOPPED);
    g_assert_cmpint(tuning->best, !=, FMC_NO_TRIAL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/tuning/sort-tick-and-apply", test_sort_tick_and_apply);
    desk_add_test("/window/tuning/more-seeds-and-export", test_more_seeds_and_export);
    desk_add_test("/window/tuning/other-points", test_other_points_are_marked);
    desk_add_test("/window/tuning/race", test_a_race_leaves_two_rows);
    desk_add_test("/window/tuning/find-and-apply", test_find_and_apply);
    desk_add_test("/window/tuning/stopping", test_stopping_keeps_what_was_found);
    return g_test_run();
}
