#include "app/dialogs/generate-dialog.h"

#include "app/widgets/widgets.h"
#include "model/generate.h"

#include <glib/gi18n.h>

struct _FmcGenerateDialog {
    AdwWindow parent_instance;

    GtkDropDown *shape;
    GtkSpinButton *count;
    GtkSpinButton *seed;
};

G_DEFINE_FINAL_TYPE(FmcGenerateDialog, fmc_generate_dialog, ADW_TYPE_WINDOW)

static void on_generate(FmcGenerateDialog *self)
{
    GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self)));
    const char *shape = fmc_shape_name(gtk_drop_down_get_selected(self->shape));
    int count = gtk_spin_button_get_value_as_int(self->count);
    int seed = gtk_spin_button_get_value_as_int(self->seed);
    gtk_window_destroy(GTK_WINDOW(self));
    gtk_widget_activate_action(parent, "win.generate-points", "(sii)", shape, count, seed);
}

static void fmc_generate_dialog_class_init(FmcGenerateDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("generate-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcGenerateDialog, shape);
    gtk_widget_class_bind_template_child(widget_class, FmcGenerateDialog, count);
    gtk_widget_class_bind_template_child(widget_class, FmcGenerateDialog, seed);
    gtk_widget_class_bind_template_callback(widget_class, on_generate);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void fmc_generate_dialog_init(FmcGenerateDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    for (FmcShape shape = 0; shape < FMC_SHAPE_COUNT; shape++)
        gtk_string_list_append(labels, _(fmc_shape_label(shape)));
    gtk_drop_down_set_model(self->shape, G_LIST_MODEL(labels));
    fmc_widget_name_controls(self);
}

void fmc_generate_dialog_show(GtkWindow *parent)
{
    if (fmc_dialog_raise(parent, FMC_TYPE_GENERATE_DIALOG))
        return;
    gtk_window_present(g_object_new(FMC_TYPE_GENERATE_DIALOG, "transient-for", parent, NULL));
}
