#include "app/panels/panel-stack.h"

#include "app/panels/ant-panel.h"
#include "app/panels/chart-panels.h"
#include "app/panels/sweep-view.h"
#include "app/panels/tuning-tools.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

struct _FmcPanelStack {
    FmcSessionBin parent_instance;

    GtkStack *panels;
    GtkStack *panel_tools;
};

G_DEFINE_FINAL_TYPE(FmcPanelStack, fmc_panel_stack, FMC_TYPE_SESSION_BIN)

static void on_panel_shown(FmcPanelStack *self)
{
    if (gtk_widget_in_destruction(GTK_WIDGET(self)))
        return;
    const char *name = gtk_stack_get_visible_child_name(self->panels);
    gboolean has_tools = name && gtk_stack_get_child_by_name(self->panel_tools, name);
    gtk_stack_set_visible_child_name(self->panel_tools, has_tools ? name : "none");
}

static void fmc_panel_stack_attach(FmcSessionBin *bin, FmcSession *session)
{
    GtkStack *panels = FMC_PANEL_STACK(bin)->panels;
    gtk_stack_add_titled(panels, fmc_progress_panel_new(session), "progress", _("Progress"));
    gtk_stack_add_titled(panels, fmc_tours_panel_new(session), "tours", _("Tours"));
    gtk_stack_add_titled(panels, fmc_pheromone_panel_new(session), "pheromone", _("Pheromone"));
    gtk_stack_add_titled(panels, g_object_new(FMC_TYPE_ANT_PANEL, "session", session, NULL), "ant",
                         _("Ant"));
    gtk_stack_add_titled(panels, g_object_new(FMC_TYPE_SWEEP_VIEW, "session", session, NULL),
                         "tuning", _("Tuning"));
    g_object_bind_property(fmc_session_get_workspace(session), "panel", panels,
                           "visible-child-name", G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
}

static void fmc_panel_stack_class_init(FmcPanelStackClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_panel_stack_attach;
    g_type_ensure(FMC_TYPE_TUNING_TOOLS);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("panel-stack.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcPanelStack, panels);
    gtk_widget_class_bind_template_child(widget_class, FmcPanelStack, panel_tools);
    gtk_widget_class_bind_template_callback(widget_class, on_panel_shown);
}

static void fmc_panel_stack_init(FmcPanelStack *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
