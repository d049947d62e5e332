#include "app/panels/panel-stack.h"

#include "app/panels/ant-panel.h"
#include "app/panels/timeline-view.h"
#include "app/panels/tour-bars.h"
#include "app/panels/tuning-panel.h"
#include "app/widgets/widgets.h"

struct _FmcPanelStack {
    FmcSessionBin parent_instance;

    GtkStack *panels;
};

G_DEFINE_FINAL_TYPE(FmcPanelStack, fmc_panel_stack, FMC_TYPE_SESSION_BIN)

/* The matrix is square, so it stands beside the map and leaves the timeline in its place. */
static void show_panel(FmcPanelStack *self)
{
    FmcWorkspace *workspace = fmc_session_get_workspace(fmc_session_bin_get_session(self));
    gtk_stack_set_visible_child_name(self->panels, fmc_workspace_shows_matrix(workspace)
                                                       ? "progress"
                                                       : fmc_workspace_get_panel(workspace));
}

static void fmc_panel_stack_attach(FmcSessionBin *self, FmcSession *session)
{
    fmc_object_follow(fmc_session_get_workspace(session), "notify", G_CALLBACK(show_panel), self);
}

static void fmc_panel_stack_class_init(FmcPanelStackClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_panel_stack_attach;
    g_type_ensure(FMC_TYPE_ANT_PANEL);
    g_type_ensure(FMC_TYPE_TIMELINE_VIEW);
    g_type_ensure(FMC_TYPE_TOUR_BARS);
    g_type_ensure(FMC_TYPE_TUNING_PANEL);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("panel-stack.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcPanelStack, panels);
}

static void fmc_panel_stack_init(FmcPanelStack *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
