#include "app/session/workspace.h"

#include "app/session/properties.h"

enum {
    PROP_PANEL = 1,
    PROP_WARNING,
    PROP_SHOWS_WARNING,
    PROP_SHOWS_SIDEBAR,
    PROP_SHOWS_MATRIX,
    /* The rest can be set. */
    PROP_SIDEBAR,
    PROP_DRAWER,
    PROP_SHOW_HELP,
    PROP_PRESENTING,
    PROP_TEACHING,
    /* The rest are tools. */
    PROP_EDITING,
    PROP_PICKING_DEPOT,
    PROP_PICKING_DEPOTS,
    PROP_END,
};

struct _FmcWorkspace {
    GObject parent_instance;

    const char *panel;
    char *warning;
    gboolean flags[PROP_END];
    gboolean sidebar_before_lesson;
};

G_DEFINE_FINAL_TYPE(FmcWorkspace, fmc_workspace, G_TYPE_OBJECT)

static const char *const panels[] = {"progress", "tours", "pheromone", "ant", "tuning"};

static const char *const flag_names[PROP_END] = {
    [PROP_SHOWS_WARNING] = "shows-warning",
    [PROP_SHOWS_SIDEBAR] = "shows-sidebar",
    [PROP_SHOWS_MATRIX] = "shows-matrix",
    [PROP_SIDEBAR] = "sidebar",
    [PROP_DRAWER] = "drawer",
    [PROP_SHOW_HELP] = "show-help",
    [PROP_PRESENTING] = "presenting",
    [PROP_TEACHING] = "teaching",
    [PROP_EDITING] = "editing",
    [PROP_PICKING_DEPOT] = "picking-depot",
    [PROP_PICKING_DEPOTS] = "picking-depots",
};

static void set_flag(FmcWorkspace *self, guint id, gboolean on)
{
    fmc_object_set_flag(self, flag_names[id], &self->flags[id], on);
}

void fmc_workspace_show_panel(FmcWorkspace *self, const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(panels); i++) {
        if (g_strcmp0(name, panels[i]) != 0)
            continue;
        self->panel = panels[i];
        /* Notifies even if the panel is the same: a click on its tab has just toggled that tab off.
         */
        g_object_notify(G_OBJECT(self), "panel");
        set_flag(self, PROP_SHOWS_MATRIX, g_str_equal(name, "pheromone"));
        set_flag(self, PROP_DRAWER, TRUE);
    }
}

const char *fmc_workspace_get_panel(FmcWorkspace *self)
{
    return self->panel;
}

gboolean fmc_workspace_shows_matrix(FmcWorkspace *self)
{
    return self->flags[PROP_SHOWS_MATRIX];
}

gboolean fmc_workspace_is_presenting(FmcWorkspace *self)
{
    return self->flags[PROP_PRESENTING];
}

gboolean fmc_workspace_is_teaching(FmcWorkspace *self)
{
    return self->flags[PROP_TEACHING];
}

gboolean fmc_workspace_is_editing(FmcWorkspace *self)
{
    return self->flags[PROP_EDITING];
}

gboolean fmc_workspace_is_picking_depot(FmcWorkspace *self)
{
    return self->flags[PROP_PICKING_DEPOT];
}

gboolean fmc_workspace_is_picking_depots(FmcWorkspace *self)
{
    return self->flags[PROP_PICKING_DEPOTS];
}

gboolean fmc_workspace_has_tool(FmcWorkspace *self)
{
    for (guint id = PROP_EDITING; id < PROP_END; id++)
        if (self->flags[id])
            return TRUE;
    return FALSE;
}

void fmc_workspace_drop_tool(FmcWorkspace *self)
{
    for (guint id = PROP_EDITING; id < PROP_END; id++)
        set_flag(self, id, FALSE);
}

static void make_room_for_lesson(FmcWorkspace *self, gboolean teaching)
{
    if (teaching)
        self->sidebar_before_lesson = self->flags[PROP_SIDEBAR];
    set_flag(self, PROP_SIDEBAR, !teaching && self->sidebar_before_lesson);
}

static void fmc_workspace_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const FmcWorkspace *self = FMC_WORKSPACE(object);
    if (id == PROP_PANEL)
        g_value_set_string(value, self->panel);
    else if (id == PROP_WARNING)
        g_value_set_string(value, self->warning);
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
    if (id == PROP_WARNING) {
        g_free(self->warning);
        self->warning = g_value_dup_string(value);
        set_flag(self, PROP_SHOWS_WARNING, self->warning && *self->warning);
        return;
    }
    gboolean on = g_value_get_boolean(value);
    if (on == self->flags[id])
        return;
    if (id >= PROP_EDITING)
        fmc_workspace_drop_tool(self);
    if (id == PROP_TEACHING)
        make_room_for_lesson(self, on);
    set_flag(self, id, on);
    set_flag(self, PROP_SHOWS_SIDEBAR, self->flags[PROP_SIDEBAR] && !self->flags[PROP_PRESENTING]);
}

static void fmc_workspace_finalize(GObject *object)
{
    g_free(FMC_WORKSPACE(object)->warning);
    G_OBJECT_CLASS(fmc_workspace_parent_class)->finalize(object);
}

static void fmc_workspace_class_init(FmcWorkspaceClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_workspace_get_property;
    object_class->finalize = fmc_workspace_finalize;
    object_class->set_property = fmc_workspace_set_property;
    g_object_class_install_property(
        object_class, PROP_PANEL,
        g_param_spec_string("panel", NULL, NULL, panels[0],
                            G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY));
    g_object_class_install_property(
        object_class, PROP_WARNING,
        g_param_spec_string("warning", NULL, NULL, NULL, G_PARAM_READWRITE));
    for (guint id = PROP_SHOWS_WARNING; id < PROP_END; id++)
        fmc_class_add_flag(klass, id, flag_names[id],
                           id < PROP_SIDEBAR ? G_PARAM_READABLE : G_PARAM_READWRITE);
}

static void fmc_workspace_init(FmcWorkspace *self)
{
    self->panel = panels[0];
}

FmcWorkspace *fmc_workspace_new(void)
{
    return g_object_new(FMC_TYPE_WORKSPACE, "sidebar", TRUE, "drawer", TRUE, "show-help", TRUE,
                        NULL);
}
