#include "app/dialogs/look-form.h"

#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

struct _FmcLookForm {
    GtkBox parent_instance;

    GtkEditable *title;
    GtkCheckButton *caption, *transparent, *dark;
    GtkWidget *layer_list;
    GtkBox *layer_box;
    GtkCheckButton *layers[FMC_LAYER_COUNT];

    gboolean small;
    /* The title and the caption's switch as they were before the page became small. */
    char *kept_title;
    gboolean kept_caption;
};

G_DEFINE_FINAL_TYPE(FmcLookForm, fmc_look_form, GTK_TYPE_BOX)

static void on_changed(FmcLookForm *self)
{
    g_signal_emit_by_name(self, "changed");
}

void fmc_look_form_fill(FmcLookForm *self, const FmcScene *scene, GActionGroup *actions)
{
    gtk_editable_set_text(self->title, scene->title ? scene->title : "");
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++) {
        GtkWidget *check = gtk_check_button_new_with_label(_(fmc_layer_label(layer)));
        g_autofree char *action = g_strconcat("layer-", fmc_layer_name(layer), NULL);
        gtk_widget_set_visible(check, g_action_group_get_action_enabled(actions, action));
        self->layers[layer] = GTK_CHECK_BUTTON(check);
        gtk_check_button_set_active(self->layers[layer], scene->view.layers[layer]);
        g_signal_connect_swapped(check, "toggled", G_CALLBACK(on_changed), self);
        gtk_box_append(self->layer_box, check);
    }
}

void fmc_look_form_offer(FmcLookForm *self, gboolean layers, gboolean transparency)
{
    gtk_widget_set_visible(self->layer_list, layers);
    gtk_widget_set_visible(GTK_WIDGET(self->transparent), transparency);
}

void fmc_look_form_set_small(FmcLookForm *self, gboolean small)
{
    if (self->small == small)
        return;
    self->small = small;
    gboolean captioned = gtk_check_button_get_active(self->caption);
    if (small) {
        g_free(self->kept_title);
        self->kept_title = g_strdup(gtk_editable_get_text(self->title));
        self->kept_caption = captioned;
        gtk_editable_set_text(self->title, "");
    } else if (!*gtk_editable_get_text(self->title)) {
        gtk_editable_set_text(self->title, self->kept_title);
    }
    gtk_check_button_set_active(self->caption, !small && (captioned || self->kept_caption));
}

void fmc_look_form_apply(FmcLookForm *self, FmcScene *scene)
{
    const char *title = gtk_editable_get_text(self->title);
    g_free(scene->title);
    scene->title = *title ? g_strdup(title) : NULL;
    if (!gtk_check_button_get_active(self->caption))
        g_clear_pointer(&scene->caption, g_free);
    scene->transparent = gtk_check_button_get_active(self->transparent) &&
                         gtk_widget_get_visible(GTK_WIDGET(self->transparent));
    scene->theme.dark = gtk_check_button_get_active(self->dark);
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++)
        scene->view.layers[layer] = gtk_check_button_get_active(self->layers[layer]);
}

static void fmc_look_form_finalize(GObject *object)
{
    g_free(FMC_LOOK_FORM(object)->kept_title);
    G_OBJECT_CLASS(fmc_look_form_parent_class)->finalize(object);
}

static void fmc_look_form_class_init(FmcLookFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = fmc_look_form_finalize;
    g_signal_new("changed", FMC_TYPE_LOOK_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("look-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcLookForm, title);
    gtk_widget_class_bind_template_child(widget_class, FmcLookForm, caption);
    gtk_widget_class_bind_template_child(widget_class, FmcLookForm, transparent);
    gtk_widget_class_bind_template_child(widget_class, FmcLookForm, dark);
    gtk_widget_class_bind_template_child(widget_class, FmcLookForm, layer_list);
    gtk_widget_class_bind_template_child(widget_class, FmcLookForm, layer_box);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
}

static void fmc_look_form_init(FmcLookForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
