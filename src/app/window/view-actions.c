/* The actions that change what is on show. */
#include "app/window/actions.h"

#include "app/widgets/actions.h"

static void on_zoom_in(GSimpleAction *action, GVariant *value, gpointer view)
{
    fmc_map_view_zoom(view, FMC_ZOOM_STEP);
}

static void on_zoom_out(GSimpleAction *action, GVariant *value, gpointer view)
{
    fmc_map_view_zoom(view, 1 / FMC_ZOOM_STEP);
}

static void on_zoom_fit(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_view_state_fit(fmc_session_get_view_state(session));
}

static void on_escape(GSimpleAction *action, GVariant *value, gpointer session)
{
    FmcWorkspace *workspace = fmc_session_get_workspace(session);
    if (fmc_workspace_has_tool(workspace))
        fmc_workspace_drop_tool(workspace);
    else if (fmc_workspace_is_presenting(workspace))
        g_object_set(workspace, "presenting", FALSE, NULL);
    else
        fmc_view_state_select(fmc_session_get_view_state(session), FMC_NO_POINT);
}

static void on_dismiss_warning(GSimpleAction *action, GVariant *value, gpointer session)
{
    g_object_set(fmc_session_get_workspace(session), "warning", NULL, NULL);
}

static void add_switches(GActionMap *map, FmcSession *session)
{
    static const char *const names[] = {"iteration-best", "split-trail", "chart-entropy",
                                        "chart-log"};
    FmcViewState *state = fmc_session_get_view_state(session);
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        fmc_action_add_switch(map, names[i], state, names[i]);
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++)
        fmc_action_add_switch(map, fmc_layer_property(layer), state, fmc_layer_property(layer));
    fmc_action_add_choice(map, "show", state, "showing");
    fmc_action_add_choice(map, "chart-x", state, "chart-x");

    FmcWorkspace *workspace = fmc_session_get_workspace(session);
    fmc_action_add_choice(map, "panel", workspace, "panel");
    fmc_action_add_switch(map, "sidebar", workspace, "sidebar");
    fmc_action_add_switch(map, "drawer", workspace, "drawer");
    fmc_action_add_switch(map, "present", workspace, "presenting");

    fmc_action_bind_enabled(map, "split-trail", fmc_session_get_playback(session),
                            "has-split-pheromone");
    fmc_action_bind_enabled(map, "layer-comparison", state, "has-comparison");
    fmc_action_bind_enabled(map, "layer-land", state, "geographic");
}

void fmc_add_view_actions(GActionMap *map, FmcSession *session, FmcMapView *view)
{
    static const GActionEntry zooms[] = {{"zoom-in", on_zoom_in}, {"zoom-out", on_zoom_out}};
    static const GActionEntry entries[] = {
        {"zoom-fit", on_zoom_fit},
        {"escape", on_escape},
        {"dismiss-warning", on_dismiss_warning},
    };
    g_action_map_add_action_entries(map, zooms, G_N_ELEMENTS(zooms), view);
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), session);
    add_switches(map, session);
}
