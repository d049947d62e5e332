#include "scenarios.h"

#include "../dialogs.h"
#include "chooser.h"
#include "controls.h"

#include "app/dialogs/export-dialog.h"
#include "app/open/import-dialog.h"
#include "app/runs/runs-window.h"
#include "app/session/steering.h"

#define PATIENCE (20 * G_TIME_SPAN_SECOND)

/* Discards unsaved work when asked. Leaves the scenario if the window closes or time runs out. */
#define AWAIT(monkey, condition)                                              \
    for (gint64 give_up = g_get_monotonic_time() + PATIENCE;; desk_turn()) {  \
        desk_dismiss_alerts();                                                \
        if (!monkey_has_window(monkey) || g_get_monotonic_time() > give_up) { \
            g_test_message("gave up on %s", #condition);                      \
            return;                                                           \
        }                                                                     \
        if (condition)                                                        \
            break;                                                            \
    }

static gboolean is_busy(const Desk *desk)
{
    return desk_flag(fmc_window_get_opener(desk->window), "busy");
}

static gboolean is_studying(const Desk *desk)
{
    return desk_flag(fmc_session_get_study(desk->session), "running");
}

static void close_dialogs(Monkey *monkey)
{
    monkey_choose(monkey, NULL);
    AWAIT(monkey, !is_busy(monkey->desk));
    for (GtkWidget *front; (front = monkey_find_front(monkey)) && !FMC_IS_WINDOW(front);) {
        gtk_window_close(GTK_WINDOW(front));
        desk_dismiss_alerts();
        if (!monkey_has_window(monkey))
            return;
    }
}

/* Whatever was set before, this colony can run on these points. */
static void start_colony(Monkey *monkey, const char *name)
{
    Desk *desk = monkey->desk;
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    g_assert_true(fmc_settings_parse(settings, FMC_SETTING_ALGORITHM, name, NULL));
    g_assert_true(fmc_settings_parse(settings, FMC_SETTING_SALESMEN, "2", NULL));
    fmc_session_run_afresh(desk->session, settings);
}

static void open_small_problem(Monkey *monkey, const char *colony)
{
    Desk *desk = monkey->desk;
    int count = 8 + monkey_roll(monkey, 6);
    desk_act(desk, "generate-points(('uniform',%d,1))", count);
    AWAIT(monkey, fmc_session_get_points(desk->session)->n == count);
    start_colony(monkey, colony);
    if (!fmc_lane_get_plan(desk->lane))
        desk_act(desk, "set(('depot','1'))");
    AWAIT(monkey, desk_iteration(desk) > 0);
}

static void run_a_colony(Monkey *monkey)
{
    const char *name = fmc_colony_at(monkey_roll(monkey, fmc_colony_count()))->name;
    for (int i = 0; i < fmc_colony_count(); i++)
        if (!monkey_has_reached(monkey, "colony", fmc_colony_at(i)->name))
            name = fmc_colony_at(i)->name;
    open_small_problem(monkey, name);
}

static void try_a_lesson(Monkey *monkey)
{
    Desk *desk = monkey->desk;
    const GPtrArray *lessons = fmc_lesson_player_get_lessons(desk->lesson_player);
    const FmcLesson *lesson = MONKEY_PICK_FROM(monkey, lessons);
    for (guint i = 0; i < lessons->len; i++)
        if (!monkey_has_reached(monkey, "lesson", ((const FmcLesson *)lessons->pdata[i])->id))
            lesson = lessons->pdata[i];
    desk_act(desk, "lesson('%s')", lesson->id);
    AWAIT(monkey, fmc_lesson_player_get_lesson(desk->lesson_player) == lesson);
    desk_act(desk, "try-lesson");
}

static void follow_an_ant(Monkey *monkey)
{
    open_small_problem(monkey, "jump");
    if (!monkey_has_window(monkey))
        return;
    desk_act(monkey->desk, "set(('trails','2'))");
    desk_act(monkey->desk, "follow");
}

static void edit_points(Monkey *monkey)
{
    Desk *desk = monkey->desk;
    open_small_problem(monkey, "territory");
    if (!monkey_has_window(monkey))
        return;
    g_object_set(desk->workspace, "editing", TRUE, NULL);
    fmc_session_add_point(desk->session, (FmcXY){10, 20});
    fmc_session_move_point(desk->session, 0, (FmcXY){10, 20}, FALSE);
    desk_act(desk, "undo");
    fmc_view_state_select(desk->state, 0);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(desk->window)), "1,2\n30,40\n5,60");
}

static void compare_with_a_tour_file(Monkey *monkey)
{
    Desk *desk = monkey->desk;
    open_small_problem(monkey, "jump");
    if (!monkey_has_window(monkey))
        return;
    g_autofree char *path = desk_file("compared.tour", NULL);
    (void)remove(path);
    desk_act(desk, "export-to('%s')", path);
    AWAIT(monkey, g_file_test(path, G_FILE_TEST_EXISTS));
    desk_act(desk, "open-file('%s')", path);
    AWAIT(monkey, !is_busy(desk));
}

static void run_study(Monkey *monkey, const char *action)
{
    open_small_problem(monkey, "jump");
    if (!monkey_has_window(monkey))
        return;
    desk_act(monkey->desk, "%s", action);
    AWAIT(monkey, !is_studying(monkey->desk));
}

static void sweep(Monkey *monkey)
{
    run_study(monkey, "sweep((['beta=1:3:3'],2,3))");
}

static void tune(Monkey *monkey)
{
    run_study(monkey, "tune((['beta=1:5'],60,2))");
}

static void run_on_roads(Monkey *monkey)
{
    Desk *desk = monkey->desk;
    g_autofree char *stops = desk_file("town-stops.csv", NULL);
    g_autofree char *town = desk_file("town.osm", NULL);
    desk_act(desk, "road-reach('1000')");
    desk_act(desk, "open-file('%s')", stops);
    AWAIT(monkey, !is_busy(desk));
    desk_act(desk, "open-file('%s')", town);
    AWAIT(monkey, !is_busy(desk) && fmc_session_get_points(desk->session)->roads);
    start_colony(monkey, "territory");
    AWAIT(monkey, desk_iteration(desk) > 0);
}

/* Gives random values to some of the controls of the dialog, and presses none of its buttons. */
static void fill_form(Monkey *monkey, GType type)
{
    for (int changes = 1 + monkey_roll(monkey, 8); changes > 0 && desk_dialog(type); changes--) {
        g_autoptr(GPtrArray) controls = monkey_list_controls(desk_dialog(type));
        GtkWidget *control = controls->len > 0 ? MONKEY_PICK_FROM(monkey, controls) : NULL;
        if (control && !GTK_IS_BUTTON(control)) {
            monkey_work_control(monkey, control);
            monkey_reach(monkey, "form of", g_type_name(type));
        }
        g_clear_pointer(&controls, g_ptr_array_unref);
        desk_pass_time(monkey_roll(monkey, 60));
    }
}

static void import_a_file(Monkey *monkey)
{
    desk_act(monkey->desk, "import");
    monkey_choose(monkey, MONKEY_PICK_FROM(monkey, monkey->files));
    AWAIT(monkey, !is_busy(monkey->desk));
    fill_form(monkey, FMC_TYPE_IMPORT_DIALOG);
}

static void export_something(Monkey *monkey)
{
    desk_act(monkey->desk, "export");
    fill_form(monkey, FMC_TYPE_EXPORT_DIALOG);
}

static void compare_runs(Monkey *monkey)
{
    open_small_problem(monkey, "jump");
    if (!monkey_has_window(monkey))
        return;
    desk_act(monkey->desk, "pin");
    desk_act(monkey->desk, "race-self");
    desk_act(monkey->desk, "runs");
    fill_form(monkey, FMC_TYPE_RUNS_WINDOW);
}

#define SCENARIO(play) \
    {                  \
#play, play    \
    }

/* Lessons, colonies and files are many, so their scenarios come more often. */
static const struct {
    const char *name;
    void (*play)(Monkey *monkey);
} scenarios[] = {
    SCENARIO(try_a_lesson), SCENARIO(import_a_file), SCENARIO(follow_an_ant),
    SCENARIO(run_a_colony), SCENARIO(try_a_lesson),  SCENARIO(sweep),
    SCENARIO(run_on_roads), SCENARIO(try_a_lesson),  SCENARIO(export_something),
    SCENARIO(edit_points),  SCENARIO(import_a_file), SCENARIO(try_a_lesson),
    SCENARIO(tune),         SCENARIO(run_a_colony),  SCENARIO(compare_with_a_tour_file),
    SCENARIO(try_a_lesson), SCENARIO(compare_runs),  SCENARIO(run_a_colony),
};

void monkey_play_scenario(Monkey *monkey, int turn)
{
    gsize index = turn % G_N_ELEMENTS(scenarios);
    monkey_log_step(monkey, "scenario %s", scenarios[index].name);
    close_dialogs(monkey);
    if (monkey_has_window(monkey))
        scenarios[index].play(monkey);
}
