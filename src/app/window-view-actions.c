/* The actions that change what is on show, and what a click does. */
#include "app/window-private.h"

#include "app/map-input.h"
#include "app/widgets.h"
#include "model/edit.h"

static const char layer_prefix[] = "layer-";

static void on_layer(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    FmcView view = self->session->view;
    FmcLayer layer = 0;
    if (fmc_layer_find(g_action_get_name(G_ACTION(action)) + strlen(layer_prefix), &layer))
        view.layers[layer] = g_variant_get_boolean(value);
    fmc_session_set_view(self->session, &view);
}

static void on_iteration_best(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    FmcView view = self->session->view;
    view.iteration_best = g_variant_get_boolean(value);
    fmc_session_set_view(self->session, &view);
}

static void on_split_pheromone(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    FmcView view = self->session->view;
    view.pheromone_kind = g_variant_get_boolean(value) ? FMC_PHEROMONE_SPLIT : FMC_PHEROMONE_ROUTE;
    fmc_session_set_view(self->session, &view);
}

static void on_chart_entropy(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    FmcView view = self->session->view;
    view.chart_entropy = g_variant_get_boolean(value);
    fmc_session_set_view(self->session, &view);
}

static void on_chart_log(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    FmcView view = self->session->view;
    view.chart_log = g_variant_get_boolean(value);
    fmc_session_set_view(self->session, &view);
}

static void on_zoom_in(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_map_view_zoom(self->map, NULL, FMC_ZOOM_STEP);
}

static void on_zoom_out(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_map_view_zoom(self->map, NULL, 1 / FMC_ZOOM_STEP);
}

static void on_zoom_fit(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_fit(self->session);
}

static void on_panel(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_window_show_panel(self, g_variant_get_string(value, NULL));
}

static void on_present(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    g_simple_action_set_state(action, value);
    fmc_window_set_presenting(self, g_variant_get_boolean(value));
}

static void on_edit(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    g_autoptr(GError) error = NULL;
    gboolean editing = g_variant_get_boolean(value);
    if (editing && !fmc_points_check_editable(fmc_session_points(self->session), &error)) {
        fmc_session_notify(self->session, "%s", error->message);
        editing = FALSE;
    }
    fmc_session_set_tool(self->session, editing ? FMC_TOOL_EDIT : FMC_TOOL_PAN);
    gtk_widget_grab_focus(GTK_WIDGET(self->map));
}

static void on_pick_depot(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    fmc_session_set_tool(self->session,
                         g_variant_get_boolean(value) ? FMC_TOOL_DEPOT : FMC_TOOL_PAN);
    gtk_widget_grab_focus(GTK_WIDGET(self->map));
}

static void on_escape(GSimpleAction *action, GVariant *value, gpointer data)
{
    FmcWindow *self = data;
    if (self->session->tool != FMC_TOOL_PAN)
        fmc_session_set_tool(self->session, FMC_TOOL_PAN);
    else if (self->session->presenting)
        g_action_group_activate_action(G_ACTION_GROUP(self), "present", NULL);
    else
        fmc_session_select(self->session, FMC_NO_POINT);
}

static void show_flag(FmcWindow *self, const char *action, gboolean on)
{
    fmc_action_show_state(self, action, g_variant_new_boolean(on));
}

static void on_change(gpointer watcher, FmcChange change)
{
    FmcWindow *self = watcher;
    const FmcSession *session = self->session;
    if (!(change & (FMC_CHANGE_VIEW | FMC_CHANGE_MODE)))
        return;
    const FmcView *view = &session->view;
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++) {
        g_autofree char *name = g_strconcat(layer_prefix, fmc_layer_name(layer), NULL);
        show_flag(self, name, view->layers[layer]);
    }
    show_flag(self, "iteration-best", view->iteration_best);
    show_flag(self, "split-trail", view->pheromone_kind == FMC_PHEROMONE_SPLIT);
    show_flag(self, "chart-entropy", view->chart_entropy);
    show_flag(self, "chart-log", view->chart_log);
    show_flag(self, "edit", session->tool == FMC_TOOL_EDIT);
    show_flag(self, "pick-depot", session->tool == FMC_TOOL_DEPOT);
    fmc_action_enable(self, "split-trail", fmc_session_has_split_pheromone(session));
    fmc_action_enable(self, "layer-comparison", session->comparison != NULL);
    fmc_action_enable(self, "layer-land",
                      fmc_points_get_kind(fmc_session_points(session)) == FMC_POINTS_GEO);
}

void fmc_window_add_view_actions(FmcWindow *self)
{
    static const GActionEntry entries[] = {
        {"iteration-best", NULL, NULL, "false", on_iteration_best},
        {"split-trail", NULL, NULL, "false", on_split_pheromone},
        {"chart-entropy", NULL, NULL, "false", on_chart_entropy},
        {"chart-log", NULL, NULL, "false", on_chart_log},
        {"zoom-in", on_zoom_in},
        {"zoom-out", on_zoom_out},
        {"zoom-fit", on_zoom_fit},
        {"panel", on_panel, "s"},
        {"present", NULL, NULL, "false", on_present},
        {"edit", NULL, NULL, "false", on_edit},
        {"pick-depot", NULL, NULL, "false", on_pick_depot},
        {"escape", on_escape},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++) {
        g_autofree char *name = g_strconcat(layer_prefix, fmc_layer_name(layer), NULL);
        GActionEntry entry = {name, NULL, NULL, "false", on_layer};
        g_action_map_add_action_entries(G_ACTION_MAP(self), &entry, 1, self);
    }
    fmc_session_watch(self->session, self, on_change);
}
