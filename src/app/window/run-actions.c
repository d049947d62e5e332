/* The actions that run and steer the colony, and follow an ant. */
#include "app/window/actions.h"

#include "app/session/steering.h"
#include "app/session/warnings.h"
#include "app/widgets/actions.h"

static void on_run(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_session_play(session);
}

static void on_pause(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_playback_pause(fmc_session_get_playback(session));
}

static void on_run_or_pause(GSimpleAction *action, GVariant *value, gpointer session)
{
    if (fmc_playback_is_running(fmc_session_get_playback(session)))
        fmc_playback_pause(fmc_session_get_playback(session));
    else
        fmc_session_play(session);
}

static void on_step(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_playback_step(fmc_session_get_playback(session));
}

static void on_reset(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_playback_reset(fmc_session_get_playback(session));
}

static void on_pace(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_playback_set_pace(fmc_session_get_playback(session), MAX(0, g_variant_get_double(value)));
}

static void on_scrub(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_playback_scrub(fmc_session_get_playback(session), MAX(0, g_variant_get_int64(value)));
}

static void on_set(GSimpleAction *action, GVariant *value, gpointer session)
{
    const char *name = NULL;
    const char *text = NULL;
    g_variant_get(value, "(&s&s)", &name, &text);
    g_autoptr(GError) error = NULL;
    FmcSettingId id = 0;
    fmc_setting_find(name, &id, &error);
    if (!fmc_session_report(session, error))
        fmc_session_set(session, id, *text ? text : NULL);
}

static void on_as_published(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_session_as_published(session);
}

static void on_hand_over(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_session_hand_over(session);
}

static void on_follow(GSimpleAction *action, GVariant *value, gpointer session)
{
    gboolean following = g_variant_get_boolean(value);
    fmc_playback_follow(fmc_session_get_playback(session), following ? 0 : FMC_NO_ANT);
    if (following)
        fmc_workspace_show_panel(fmc_session_get_workspace(session), "ant");
}

static void on_next_ant(GSimpleAction *action, GVariant *value, gpointer session)
{
    FmcPlayback *playback = fmc_session_get_playback(session);
    int ants = fmc_settings_get_int(fmc_lane_get_settings(fmc_session_get_lane(session)),
                                    FMC_SETTING_ANTS);
    fmc_playback_follow(playback, (fmc_playback_get_ant(playback) + 1) % MAX(1, ants));
}

static void on_ant_back(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_playback_move_ant(fmc_session_get_playback(session), -1);
}

static void on_ant_forward(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_playback_move_ant(fmc_session_get_playback(session), 1);
}

void fmc_add_run_actions(GActionMap *map, FmcSession *session)
{
    static const GActionEntry entries[] = {
        {"run", on_run},
        {"pause", on_pause},
        {"run-or-pause", on_run_or_pause},
        {"step", on_step},
        {"reset", on_reset},
        {"pace", on_pace, "d"},
        {"scrub", on_scrub, "x"},
        {"set", on_set, "(ss)"},
        {"as-published", on_as_published},
        {"hand-over", on_hand_over},
        {"follow", NULL, NULL, "false", on_follow},
        {"next-ant", on_next_ant},
        {"ant-back", on_ant_back},
        {"ant-forward", on_ant_forward},
    };
    FmcPlayback *playback = fmc_session_get_playback(session);
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), session);
    fmc_object_watch(playback, "notify::running", G_CALLBACK(fmc_session_explain_end), session);
    fmc_action_add_switch(map, "hide-choice", playback, "guessing");
    fmc_action_bind_state(map, "follow", playback, "following");
    fmc_action_bind_enabled(map, "follow", playback, "can-follow");
    fmc_action_bind_enabled(map, "hand-over", playback, "can-hand-over");
    fmc_action_bind_enabled(map, "next-ant", playback, "following");
}
