#include "checks.h"

#include "actions.h"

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

/* Alerts may be several, since each has its own message. */
static void check_dialogs(void)
{
    g_autoptr(GHashTable) types = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *item = windows; item; item = item->next) {
        const char *type = G_OBJECT_TYPE_NAME(item->data);
        if (gtk_widget_get_visible(item->data) && !g_str_equal(type, "AdwMessageDialog") &&
            !g_hash_table_add(types, (gpointer)type))
            g_error("Two of %s are open", type);
    }
}

void monkey_check(Monkey *monkey)
{
    const Desk *desk = monkey->desk;
    check_lane(desk->session, desk->lane);
    check_lane(desk->session, fmc_playback_get_rival(desk->playback));
    check_dialogs();
}

void monkey_observe(Monkey *monkey)
{
    const Desk *desk = monkey->desk;
    const FmcLesson *lesson = fmc_lesson_player_get_lesson(desk->lesson_player);
    if (lesson && fmc_lesson_player_is_tried(desk->lesson_player))
        monkey_reach(monkey, "lesson", lesson->id);
    if (desk_iteration(desk) > 0)
        monkey_reach(monkey, "colony", fmc_lane_get_colony(desk->lane)->name);
    if (desk_iteration(desk) > 0 && fmc_session_get_points(desk->session)->roads)
        monkey_reach(monkey, "run on", "roads");

    FmcStudy *study = fmc_session_get_study(desk->session);
    const FmcSweepTable *sweep = fmc_study_get_table(study);
    const FmcTuning *tuning = fmc_study_get_tuning(study);
    if (sweep && fmc_sweep_table_best_cell(sweep) >= 0)
        monkey_reach(monkey, "result of", "sweep");
    if (tuning && tuning->best != FMC_NO_TRIAL)
        monkey_reach(monkey, "result of", "tuning");
}

static void list_if_unreached(const Monkey *monkey, GString *list, const char *kind,
                              const char *name)
{
    if (!monkey_has_reached(monkey, kind, name))
        g_string_append_printf(list, "%s%s %s", list->len > 0 ? ", " : "", kind, name);
}

char *monkey_list_unreached(const Monkey *monkey)
{
    static const char *const others[][2] = {
        {"run on", "roads"},
        {"result of", "sweep"},
        {"result of", "tuning"},
        {"input", "pointer"},
        {"input", "held key"},
        {"form of", "FmcImportDialog"},
        {"form of", "FmcExportDialog"},
        {"form of", "FmcRunsWindow"},
    };
    GString *list = g_string_new(NULL);
    g_autoptr(GPtrArray) actions = monkey_list_actions();
    for (guint i = 0; i < actions->len; i++)
        list_if_unreached(monkey, list, "action", actions->pdata[i]);
    const GPtrArray *lessons = fmc_lesson_player_get_lessons(monkey->desk->lesson_player);
    for (guint i = 0; i < lessons->len; i++)
        list_if_unreached(monkey, list, "lesson", ((const FmcLesson *)lessons->pdata[i])->id);
    for (int i = 0; i < fmc_colony_count(); i++)
        list_if_unreached(monkey, list, "colony", fmc_colony_at(i)->name);
    for (gsize i = 0; i < G_N_ELEMENTS(others); i++)
        list_if_unreached(monkey, list, others[i][0], others[i][1]);
    return g_string_free(list, FALSE);
}
