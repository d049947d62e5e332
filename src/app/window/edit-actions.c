/* The actions that edit the points. */
#include "app/window/actions.h"

#include "app/session/editing.h"
#include "app/widgets/actions.h"
#include "model/edit.h"

static void on_edit(GSimpleAction *action, GVariant *value, gpointer session)
{
    g_autoptr(GError) error = NULL;
    gboolean editing = g_variant_get_boolean(value) &&
                       fmc_points_check_editable(fmc_session_get_points(session), &error);
    fmc_session_report(session, error);
    g_object_set(fmc_session_get_workspace(session), "editing", editing, NULL);
}

static void on_delete(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_session_remove_point(session,
                             fmc_view_state_get_selected(fmc_session_get_view_state(session)));
}

static void on_undo(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_session_travel(session, -1);
}

static void on_redo(GSimpleAction *action, GVariant *value, gpointer session)
{
    fmc_session_travel(session, 1);
}

void fmc_add_edit_actions(GActionMap *map, FmcSession *session)
{
    static const GActionEntry entries[] = {
        {"edit", NULL, NULL, "false", on_edit},
        {"delete", on_delete},
        {"undo", on_undo},
        {"redo", on_redo},
    };
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), session);
    fmc_action_bind_state(map, "edit", fmc_session_get_workspace(session), "editing");
    fmc_action_add_switch(map, "pick-depot", fmc_session_get_workspace(session), "picking-depot");
    fmc_action_add_switch(map, "pick-depots", fmc_session_get_workspace(session), "picking-depots");
    fmc_action_bind_enabled(map, "delete", fmc_session_get_view_state(session), "has-selection");
    fmc_action_bind_enabled(map, "undo", fmc_session_get_document(session), "can-undo");
    fmc_action_bind_enabled(map, "redo", fmc_session_get_document(session), "can-redo");
}
