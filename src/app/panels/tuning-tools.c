#include "app/panels/tuning-tools.h"

#include "app/panels/sweep-form.h"
#include "app/widgets/menus.h"
#include "app/widgets/widgets.h"

struct _FmcTuningTools {
    FmcSessionBin parent_instance;

    GtkMenuButton *sweep;
    GMenu *rivals_menu;
};

G_DEFINE_FINAL_TYPE(FmcTuningTools, fmc_tuning_tools, FMC_TYPE_SESSION_BIN)

static void fmc_tuning_tools_attach(FmcSessionBin *bin, FmcSession *session)
{
    gtk_menu_button_set_popover(FMC_TUNING_TOOLS(bin)->sweep, fmc_sweep_form_new(session));
}

static void fmc_tuning_tools_class_init(FmcTuningToolsClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_tuning_tools_attach;
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("tuning-tools.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcTuningTools, sweep);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningTools, rivals_menu);
}

static void fmc_tuning_tools_init(FmcTuningTools *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fmc_menu_fill_rivals(self->rivals_menu);
}
