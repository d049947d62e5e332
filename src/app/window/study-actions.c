/* The actions that compare settings: pins, races, sweeps and tunings. */
#include "app/window/actions.h"

#include "app/runs/runs-window.h"
#include "app/session/carry-over.h"
#include "app/session/comparing.h"
#include "app/session/steering.h"
#include "app/widgets/actions.h"
#include "run/study/range.h"

#include <glib/gi18n.h>

static void show_panel(FmcSession *session, const char *name)
{
    fmc_workspace_show_panel(fmc_session_get_workspace(session), name);
}

static void on_pin(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_session_pin(session);
    show_panel(session, "progress");
}

static void on_unpin(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_run_list_untick_all(fmc_session_get_runs(session));
}

static void on_race(GSimpleAction *action, GVariant *value, gpointer session)
{
    g_autoptr(GError) error = NULL;
    const FmcColonyClass *colony = fmc_colony_find(g_variant_get_string(value, NULL), &error);
    if (fmc_session_report(session, error))
        return;
    g_autoptr(FmcSettings) rival =
        fmc_settings_for_colony(fmc_lane_get_chosen(fmc_session_get_lane(session)), colony);
    fmc_session_race(session, rival);
    show_panel(session, "progress");
}

static void on_race_self(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_session_notify(session, "%s",
                       _("The rival keeps these settings. Change yours to start the race again."));
    fmc_session_race(session, fmc_lane_get_chosen(fmc_session_get_lane(session)));
    show_panel(session, "progress");
}

static void on_end_race(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_playback_race(fmc_session_get_playback(session), NULL);
}

static void on_sweep(GSimpleAction *action, GVariant *value, gpointer session)
{
    g_autofree const char **axes = NULL;
    FmcSweepPlan plan = {0};
    g_variant_get(value, "(^a&sii)", &axes, &plan.seeds, &plan.iterations);
    g_autoptr(GError) error = NULL;
    for (; !error && plan.axis_count < FMC_SWEEP_AXES && axes[plan.axis_count]; plan.axis_count++)
        fmc_sweep_axis_parse(&plan.axes[plan.axis_count], axes[plan.axis_count], &error);
    if (fmc_session_report(session, error))
        return;
    fmc_session_sweep(session, &plan);
    show_panel(session, "tuning");
}

static void on_tune(GSimpleAction *action, GVariant *value, gpointer session)
{
    g_autofree const char **ranges = NULL;
    FmcTuningPlan plan = {0};
    g_variant_get(value, "(^a&sii)", &ranges, &plan.runs, &plan.iterations);
    g_autoptr(GError) error = NULL;
    for (; !error && plan.range_count < FMC_SETTING_COUNT && ranges[plan.range_count];
         plan.range_count++)
        fmc_range_parse(&plan.ranges[plan.range_count], ranges[plan.range_count], &error);
    if (fmc_session_report(session, error))
        return;
    fmc_session_tune(session, &plan);
    show_panel(session, "tuning");
}

static void on_apply_tuning(GSimpleAction *action, GVariant *value, gpointer session)
{
    const FmcTuning *tuning = fmc_study_get_tuning(fmc_session_get_study(session));
    if (tuning->best != FMC_NO_TRIAL)
        fmc_session_apply_trial(session, tuning, tuning->best);
}

static void on_tick_run(GSimpleAction *action, GVariant *value, gpointer session)
{
    int number = 0;
    gboolean ticked = FALSE;
    g_variant_get(value, "(ib)", &number, &ticked);
    fmc_run_list_tick(fmc_session_get_runs(session), number, ticked);
}

static void on_apply_run(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_session_apply_row(session, g_variant_get_int32(value));
}

static void on_repeat_runs(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_session_repeat_ticked(session);
}

static void on_cancel_sweep(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_study_cancel(fmc_session_get_study(session));
}

static void on_runs(GSimpleAction *action, GVariant *value, gpointer window)
{
    fmc_runs_window_show(window, g_object_get_data(G_OBJECT(action), "session"));
}

static void add_runs_action(GtkWindow *window, FmcSession *session)
{
    g_autoptr(GSimpleAction) action = g_simple_action_new("runs", NULL);
    g_object_set_data(G_OBJECT(action), "session", session);
    g_signal_connect(action, "activate", G_CALLBACK(on_runs), window);
    g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
}

void fmc_add_study_actions(GActionMap *map, FmcSession *session)
{
    static const GActionEntry entries[] = {
        {"pin", on_pin},
        {"unpin", on_unpin},
        {"race", on_race, "s"},
        {"race-self", on_race_self},
        {"end-race", on_end_race},
        {"sweep", on_sweep, "(asii)"},
        {"cancel-sweep", on_cancel_sweep},
        {"tune", on_tune, "(asii)"},
        {"apply-tuning", on_apply_tuning},
        {"tick-run", on_tick_run, "(ib)"},
        {"apply-run", on_apply_run, "i"},
        {"repeat-runs", on_repeat_runs},
    };
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), session);
    add_runs_action(GTK_WINDOW(map), session);
    fmc_action_bind_enabled(map, "unpin", fmc_session_get_runs(session), "has-ticks");
    fmc_action_bind_enabled(map, "repeat-runs", fmc_session_get_runs(session), "has-ticks");
    fmc_action_bind_enabled(map, "apply-tuning", fmc_session_get_study(session), "has-tuning");
    fmc_action_bind_enabled(map, "end-race", fmc_session_get_playback(session), "racing");
    fmc_action_bind_enabled(map, "cancel-sweep", fmc_session_get_study(session), "running");
}
