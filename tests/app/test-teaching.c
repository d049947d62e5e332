/* Following an ant, the timeline, lessons, and comparing settings. */
#include "harness.h"

#include "run/command.h"

static const FmcDecision *shown_decision(const Desk *desk)
{
    const FmcTrace *trace = fmc_playback_get_trace(desk->playback);
    return trace ? &g_array_index(trace->decisions, FmcDecision,
                                  fmc_playback_get_trace_step(desk->playback))
                 : NULL;
}

static void test_follow_an_ant(Desk *desk, gconstpointer unused)
{
    desk_xdotool("key alt+4");
    desk_click(desk_find(desk_find(desk->window, "panels"), "win.follow"));
    WAIT_UNTIL(shown_decision(desk));
    g_assert_false(fmc_playback_is_playing(desk->playback));
    desk_click(desk_find(desk->window, "win.ant-forward"));
    desk_xdotool("key bracketright bracketright");
    WAIT_UNTIL(fmc_playback_get_trace_step(desk->playback) == 3);
    desk_xdotool("key bracketleft");
    WAIT_UNTIL(fmc_playback_get_trace_step(desk->playback) == 2);

    int at = shown_decision(desk)->at;
    double likeliest = g_array_index(shown_decision(desk)->options, FmcOption, 0).probability;
    desk_act(desk, "set(('beta','7'))");
    WAIT_UNTIL(g_array_index(shown_decision(desk)->options, FmcOption, 0).probability != likeliest);
    g_assert_cmpint(shown_decision(desk)->at, ==, at);

    desk_click(desk_find(desk->window, "animate"));
    WAIT_UNTIL(fmc_playback_get_trace_step(desk->playback) > 3);
    desk_act(desk, "run");
    g_assert_null(fmc_playback_get_trace(desk->playback));
}

static void test_every_step_of_every_colony(Desk *desk, gconstpointer unused)
{
    for (int i = 0; i < fmc_colony_count(); i++) {
        if (!fmc_colony_at(i)->trace)
            continue;
        desk_act(desk, "set(('algorithm','%s'))", fmc_colony_at(i)->name);
        desk_act(desk, "follow");
        WAIT_UNTIL(fmc_playback_get_trace(desk->playback));
        GtkLabel *sentence = desk_find(desk->window, "sentence");
        int count = fmc_trace_step_count(fmc_playback_get_trace(desk->playback));
        for (int step = 0; step < count; step++) {
            g_assert_cmpint(fmc_playback_get_trace_step(desk->playback), ==, step);
            g_assert_cmpstr(gtk_label_get_text(sentence), !=, "");
            desk_act(desk, "ant-forward");
            desk_turn();
        }
        desk_act(desk, "follow");
    }
}

static void test_watching_leaves_the_result(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "set(('iterations','30'))");
    desk_wait_for_end(desk);
    double unwatched = desk_latest(desk)->best->total;

    desk_act(desk, "follow");
    desk_act(desk, "reset");
    desk_act(desk, "step");
    WAIT_UNTIL(desk_iteration(desk) == 1 && fmc_playback_get_trace(desk->playback));
    desk_act(desk, "layer-firmness");
    desk_act(desk, "chart-entropy");
    desk_act(desk, "run");
    desk_wait_for_end(desk);
    g_assert_cmpfloat(desk_latest(desk)->best->total, ==, unwatched);
    g_assert_nonnull(desk_latest(desk)->firmness);
}

static void test_timeline(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "pace(40.0)");
    WAIT_UNTIL(fmc_timeline_count(fmc_lane_get_timeline(desk->lane)) > 20);
    desk_point_along(desk_find(desk->window, "timeline"), 0.5);
    desk_xdotool("click 1");
    WAIT_UNTIL(fmc_playback_get_scrubbed(desk->playback) != FMC_LIVE);

    const FmcSnapshot *past = fmc_session_get_scene(desk->session, desk->lane).snapshot;
    g_assert_cmpint(past->iteration, >, 0);
    g_assert_cmpint(past->iteration, <, desk_iteration(desk));
    g_assert_nonnull(past->pheromone[FMC_PHEROMONE_ROUTE]);
    desk_click(desk_find(desk->window, "play"));
    WAIT_UNTIL(fmc_playback_get_scrubbed(desk->playback) == FMC_LIVE);
}

static void test_lessons(Desk *desk, gconstpointer unused)
{
    const GPtrArray *lessons = fmc_lesson_player_get_lessons(desk->lesson_player);
    desk_act(desk, "lesson('%s')", ((FmcLesson *)lessons->pdata[0])->id);
    for (guint i = 0; i < lessons->len; i++) {
        const FmcLesson *lesson = lessons->pdata[i];
        WAIT_UNTIL(fmc_lesson_player_get_lesson(desk->lesson_player) == lesson);
        g_assert_cmpstr(gtk_stack_get_visible_child_name(desk_find(desk->window, "panels")), ==,
                        lesson->panel);
        desk_click(desk_find(desk->window, "win.try-lesson"));
        g_assert_cmpstr(gtk_label_get_text(desk_find(desk->window, "claim")), ==, lesson->claim);
        for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
            g_assert_true(fmc_settings_agree(fmc_lane_get_chosen(desk->lane), lesson->tried, id));
        desk_click(desk_find(desk_find(desk->window, "lesson_card"),
                             i + 1 < lessons->len ? "next" : "win.end-lesson"));
    }
    WAIT_UNTIL(!fmc_lesson_player_get_lesson(desk->lesson_player));
}

static void test_presentation(Desk *desk, gconstpointer unused)
{
    GtkWidget *map = GTK_WIDGET(desk->map);
    desk_xdotool("key F11");
    WAIT_UNTIL(gtk_widget_get_width(map) == gtk_widget_get_width(GTK_WIDGET(desk->window)));
    g_assert_cmpfloat(fmc_session_get_theme(desk->session)->text_scale, >, 1);
    desk_xdotool("key Escape");
    WAIT_UNTIL(!fmc_workspace_is_presenting(desk->workspace));
    g_assert_cmpfloat(fmc_session_get_theme(desk->session)->text_scale, ==, 1);
}

static void test_pin_and_race(Desk *desk, gconstpointer unused)
{
    const FmcRunTable *runs = fmc_run_list_get_table(fmc_session_get_runs(desk->session));
    desk_act(desk, "set(('iterations','25'))");
    desk_wait_for_end(desk);
    desk_click(desk_find(desk->window, "win.pin"));
    WAIT_UNTIL(runs->rows->len == 1);

    desk_act(desk, "race-self");
    desk_act(desk, "set(('beta','0'))");
    WAIT_UNTIL(!fmc_playback_is_running(desk->playback));
    const FmcRunRecord *pin = fmc_run_table_row(runs, 0)->record;
    g_assert_cmpfloat(fmc_lane_get_latest(fmc_playback_get_rival(desk->playback))->best->total, ==,
                      pin->best->total);
    g_assert_cmpfloat(desk_latest(desk)->best->longest, >, pin->best->longest);
    g_assert_cmpstr(gtk_inscription_get_text(desk_find(desk->window, "rival_name")), ==,
                    "Rival: Distance β 3");
    desk_click(desk_find(desk->window, "win.end-race"));
    WAIT_UNTIL(!fmc_playback_get_rival(desk->playback));
}

static void test_sweep(Desk *desk, gconstpointer unused)
{
    FmcStudy *study = fmc_session_get_study(desk->session);
    desk_xdotool("key alt+5");
    desk_click(desk_find(desk->window, "sweep"));
    gtk_spin_button_set_value(desk_find(desk_find(desk->window, "sweep"), "iterations"), 10);
    desk_click(desk_find(desk_find(desk->window, "sweep"), "start"));
    WAIT_UNTIL(fmc_study_get_table(study) && !desk_flag(study, "running"));
    WAIT_UNTIL(*gtk_label_get_text(desk_find(desk->window, "verdict")));
    const FmcSweepTable *table = fmc_study_get_table(study);
    g_assert_cmpint(fmc_sweep_runs_done(table), ==, 6 * 5);

    desk_point_along(desk_find(desk->window, "chart"), 0.76);
    desk_xdotool("click 1");
    WAIT_UNTIL(desk_setting(desk, FMC_SETTING_BETA) == table->axes[0].values[5]);

    g_autofree char *path = desk_file("sweep.csv", NULL);
    desk_act(desk, "export-sweep-to('%s')", path);
    WAIT_UNTIL(g_file_test(path, G_FILE_TEST_EXISTS));

    desk_act(desk, "sweep((['m=2:6:5','beta=1:5:5'],50,100000))");
    desk_click(desk_find(desk->window, "win.cancel-sweep"));
    WAIT_UNTIL(!desk_flag(study, "running"));
    g_assert_cmpint(fmc_sweep_runs_done(fmc_study_get_table(study)), <, 5 * 5 * 50);
}

static void test_every_suggested_sweep_starts(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "set(('algorithm','as'))");
    desk_act(desk, "panel('tuning')");
    GtkMenuButton *sweep = desk_find(desk->window, "sweep");
    for (guint index = 0, count = 1; index < count; index++) {
        gtk_menu_button_popup(sweep);
        GtkDropDown *menu = GTK_DROP_DOWN(gtk_grid_get_child_at(desk_find(sweep, "grid"), 0, 1));
        count = g_list_model_get_n_items(gtk_drop_down_get_model(menu));
        gtk_drop_down_set_selected(menu, index);
        g_signal_emit_by_name(desk_find(sweep, "start"), "clicked");
        g_assert_cmpstr(desk->notice, ==, NULL);
        g_assert_true(desk_flag(fmc_session_get_study(desk->session), "running"));
    }
}

static void test_lesson_settings_stay_behind(Desk *desk, gconstpointer unused)
{
    desk_act(desk, "lesson('weights')");
    desk_act(desk, "end-lesson");
    desk_act(desk, "generate-points(('ring',20,1))");
    g_assert_cmpfloat(desk_setting(desk, FMC_SETTING_ALPHA), ==, 1);
    g_assert_false(fmc_settings_has(fmc_lane_get_chosen(desk->lane), FMC_SETTING_ITERATIONS));
}

static char *copied_command(Desk *desk)
{
    desk_act(desk, "copy-command");
    g_auto(GValue) text = G_VALUE_INIT;
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(desk->window));
    g_assert_true(gdk_content_provider_get_value(gdk_clipboard_get_content(clipboard),
                                                 g_value_init(&text, G_TYPE_STRING), NULL));
    return g_value_dup_string(&text);
}

static void test_command_repeats_the_run(Desk *desk, gconstpointer unused)
{
    WAIT_UNTIL(desk_iteration(desk) > 5);
    g_autofree char *command = copied_command(desk);
    double total = desk_latest(desk)->best->total;
    g_autofree char *with_json = g_strconcat(command, " --json", NULL);
    g_autofree char *json = NULL;
    g_assert_true(g_spawn_command_line_sync(with_json, &json, NULL, NULL, NULL));
    const char *field = strstr(json, "\"total\":");
    g_assert_nonnull(field);
    g_assert_cmpfloat(g_ascii_strtod(field + strlen("\"total\":"), NULL), ==, total);

    desk_act(desk, "set(('beta','5'))");
    WAIT_UNTIL(!fmc_command_reproduces(desk_latest(desk)));
    g_free(copied_command(desk));
    g_assert_nonnull(strstr(desk->notice, "will not repeat"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/teaching/follow-an-ant", test_follow_an_ant);
    desk_add_test("/window/teaching/every-step-of-every-colony", test_every_step_of_every_colony);
    desk_add_test("/window/teaching/watching-leaves-the-result", test_watching_leaves_the_result);
    desk_add_test("/window/teaching/timeline", test_timeline);
    desk_add_test("/window/teaching/lessons", test_lessons);
    desk_add_test("/window/teaching/presentation", test_presentation);
    desk_add_test("/window/teaching/pin-and-race", test_pin_and_race);
    desk_add_test("/window/teaching/sweep", test_sweep);
    desk_add_test("/window/teaching/every-suggested-sweep-starts",
                  test_every_suggested_sweep_starts);
    desk_add_test("/window/teaching/lesson-settings-stay-behind", test_lesson_settings_stay_behind);
    desk_add_test("/window/teaching/command-repeats-the-run", test_command_repeats_the_run);
    return g_test_run();
}
