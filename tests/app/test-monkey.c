/* Thousands of random actions. Warnings are fatal, and what is on show must always be valid. */
#include "dialogs.h"

enum {
    ACTIONS = 3000,
    SEED = 2026,
};

static const char *const plain_actions[] = {
    "run",
    "run",
    "pause",
    "step",
    "reset",
    "as-published",
    "follow",
    "next-ant",
    "ant-back",
    "ant-forward",
    "pin",
    "unpin",
    "race-self",
    "race('picket')",
    "end-race",
    "end-race",
    "cancel-sweep",
    "sweep((['beta=1:3:3'],2,3))",
    "sweep((['m=1:4:4','alpha=0:2:2'],2,2))",
    "copy-command",
    "copy-map",
    "try-lesson",
    "end-lesson",
    "undo",
    "undo",
    "redo",
    "delete",
    "paste",
    "edit",
    "escape",
    "present",
    "zoom-in",
    "zoom-out",
    "zoom-fit",
    "iteration-best",
    "hand-over",
    "hide-choice",
    "forward",
    "back",
    "sidebar",
    "drawer",
    "split-trail",
    "chart-log",
    "chart-entropy",
    "layer-firmness",
    "layer-heat",
    "pace(0.0)",
    "pace(30.0)",
    "scrub(int64 2)",
    "panel('progress')",
    "panel('tours')",
    "panel('pheromone')",
    "panel('ant')",
    "panel('tuning')",
    "blank",
    "sample('ukraine')",
    "export",
};

#define PICK(random, array) (array)[g_rand_int_range(random, 0, G_N_ELEMENTS(array))]

static void change_a_setting(Desk *desk, GRand *random)
{
    FmcSettingId id = g_rand_int_range(random, 0, FMC_SETTING_TIME);
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    if (id == FMC_SETTING_ALGORITHM || g_rand_int_range(random, 0, 6) == 0)
        desk_act(desk, "set(('algorithm','%s'))",
                 fmc_colony_at(g_rand_int_range(random, 0, fmc_colony_count()))->name);
    else if (spec->choices)
        desk_act(desk, "set(('%s','%s'))", spec->name, spec->choices[g_rand_boolean(random)].name);
    else
        desk_act(desk, "set(('%s','%d'))", g_rand_boolean(random) ? spec->name : "salesmen",
                 g_rand_int_range(random, 0, 8));
}

static void edit(Desk *desk, GRand *random)
{
    int n = fmc_session_get_points(desk->session)->n;
    FmcXY at = {g_rand_double_range(random, 0, 50), g_rand_double_range(random, 0, 50)};
    if (n == 0 || g_rand_boolean(random))
        fmc_session_add_point(desk->session, at);
    else
        fmc_session_move_point(desk->session, g_rand_int_range(random, 0, n), at, FALSE);
}

static void use_a_file(Desk *desk, GRand *random)
{
    static const char *const names[] = {"a.png",  "a.svg",       "a.csv",
                                        "a.tour", "a.formicary", "a.gpx"};
    g_autofree char *path = desk_file(PICK(random, names), NULL);
    desk_act(desk, g_rand_boolean(random) ? "export-to('%s')" : "open-file('%s')", path);
}

static void dismiss_dialogs(Desk *desk, GRand *random)
{
    desk_dismiss_alerts();
    GtkWindow *dialog = desk_dialog(ADW_TYPE_WINDOW);
    if (g_rand_boolean(random) && dialog)
        gtk_window_close(dialog);
}

static void act_at_random(Desk *desk, GRand *random)
{
    int die = g_rand_int_range(random, 0, 100);
    if (die < 58) {
        desk_act(desk, "%s", PICK(random, plain_actions));
    } else if (die < 80) {
        change_a_setting(desk, random);
    } else if (die < 88) {
        edit(desk, random);
    } else if (die < 94) {
        use_a_file(desk, random);
    } else if (die < 98) {
        desk_act(desk, "generate-points(('blobs',%d,1))", 1 << g_rand_int_range(random, 0, 9));
    } else if (die < 99) {
        const FmcLesson *lesson = fmc_lesson_player_get_lessons(desk->lesson_player)
                                      ->pdata[g_rand_int_range(random, 0, 6)];
        desk_act(desk, "lesson('%s')", lesson->id);
    } else {
        desk_close(desk, NULL);
        desk_open(desk, NULL);
    }
}

static void check_lane(FmcSession *session, FmcLane *lane)
{
    const FmcSnapshot *shown =
        lane ? fmc_playback_get_shown(fmc_session_get_playback(session), lane) : NULL;
    if (!shown || !shown->best)
        return;
    g_assert_true(shown->problem->points == fmc_session_get_points(session));
    g_autoptr(GError) error = NULL;
    fmc_solution_check(shown->best, fmc_lane_get_plan(lane)->problem, &error);
    g_assert_no_error(error);
}

static void test_random_actions(Desk *desk, gconstpointer unused)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    for (int i = 0; i < ACTIONS; i++) {
        act_at_random(desk, random);
        for (int turns = g_rand_int_range(random, 0, 4); turns > 0; turns--)
            desk_turn();
        check_lane(desk->session, desk->lane);
        check_lane(desk->session, fmc_playback_get_rival(desk->playback));
        dismiss_dialogs(desk, random);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/random-actions", test_random_actions);
    return g_test_run();
}
