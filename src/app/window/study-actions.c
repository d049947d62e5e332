/* The actions that compare settings: pins, races and sweeps. */
#include "app/window/actions.h"

#include "app/session/carry-over.h"
#include "app/session/comparing.h"
#include "app/session/steering.h"
#include "app/widgets/actions.h"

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

static void on_cancel_sweep(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_study_cancel(fmc_session_get_study(session));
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
    };
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), session);
    fmc_action_bind_enabled(map, "unpin", fmc_session_get_runs(session), "has-ticks");
    fmc_action_bind_enabled(map, "end-race", fmc_session_get_playback(session), "racing");
    fmc_action_bind_enabled(map, "cancel-sweep", fmc_session_get_study(session), "running");
}
