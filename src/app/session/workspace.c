#include "app/session/workspace.h"

#include "app/session/properties.h"

enum {
    PROP_PANEL = 1,
    PROP_PRESENTING,
    PROP_SHOW_HELP,
    PROP_EDITING,
    PROP_PICKING_DEPOT,
    PROP_END,
};

struct _FmcWorkspace {
    GObject parent_instance;

    const char *panel;
    gboolean flags[PROP_END];
};

G_DEFINE_FINAL_TYPE(FmcWorkspace, fmc_workspace, G_TYPE_OBJECT)

static const char *const panels[] = {"progress", "tours", "pheromone", "ant", "tuning"};

static const char *const flag_names[PROP_END] = {
    [PROP_PRESENTING] = "presenting",
    [PROP_SHOW_HELP] = "show-help",
    [PROP_EDITING] = "editing",
    [PROP_PICKING_DEPOT] = "picking-depot",
};

static void set_flag(FmcWorkspace *self, guint id, gboolean on)
{
    fmc_object_set_flag(self, flag_names[id], &self->flags[id], on);
}

void fmc_workspace_show_panel(FmcWorkspace *self, const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(panels); i++) {
        if (g_strcmp0(name, panels[i]) == 0 && self->panel != panels[i]) {
            self->panel = panels[i];
            g_object_notify(G_OBJECT(self), "panel");
        }
    }
}

const char *fmc_workspace_get_panel(FmcWorkspace *self)
{
    return self->panel;
}

gboolean fmc_workspace_is_presenting(FmcWorkspace *self)
{
    return self->flags[PROP_PRESENTING];
}

gboolean fmc_workspace_is_editing(FmcWorkspace *self)
{
    return self->flags[PROP_EDITING];
}

gboolean fmc_workspace_is_picking_depot(FmcWorkspace *self)
{
    return self->flags[PROP_PICKING_DEPOT];
}

gboolean fmc_workspace_has_tool(FmcWorkspace *self)
{
    return self->flags[PROP_EDITING] || self->flags[PROP_PICKING_DEPOT];
}

void fmc_workspace_drop_tool(FmcWorkspace *self)
{
    set_flag(self, PROP_EDITING, FALSE);
    set_flag(self, PROP_PICKING_DEPOT, FALSE);
}

static void fmc_workspace_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const FmcWorkspace *self = FMC_WORKSPACE(object);
    if (id == PROP_PANEL)
        g_value_set_string(value, self->panel);
    else
        g_value_set_boolean(value, self->flags[id]);
}

static void fmc_workspace_set_property(GObject *object, guint id, const GValue *value,
                                       GParamSpec *spec)
{
    FmcWorkspace *self = FMC_WORKSPACE(object);
    if (id == PROP_PANEL) {
        fmc_workspace_show_panel(self, g_value_get_string(value));
        return;
    }
    if (id == PROP_EDITING || id == PROP_PICKING_DEPOT)
        set_flag(self, id == PROP_EDITING ? PROP_PICKING_DEPOT : PROP_EDITING, FALSE);
    set_flag(self, id, g_value_get_boolean(value));
}

static void fmc_workspace_class_init(FmcWorkspaceClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_workspace_get_property;
    object_class->set_property = fmc_workspace_set_property;
    g_object_class_install_property(
        object_class, PROP_PANEL,
        g_param_spec_string("panel", NULL, NULL, panels[0],
                            G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY));
    for (guint id = PROP_PRESENTING; id < PROP_END; id++)
        fmc_class_add_flag(klass, id, flag_names[id], G_PARAM_READWRITE);
}

static void fmc_workspace_init(FmcWorkspace *self)
{
    self->panel = panels[0];
    self->flags[PROP_SHOW_HELP] = TRUE;
}

FmcWorkspace *fmc_workspace_new(void)
{
    return g_object_new(FMC_TYPE_WORKSPACE, NULL);
}
