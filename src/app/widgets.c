#include "app/widgets.h"

#include <glib/gi18n.h>

static void set_label(GtkWidget *widget, const char *name)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void fmc_widget_set_accessible_name(gpointer widget, const char *name)
{
    set_label(widget, name);
    for (GtkWidget *part = gtk_widget_get_first_child(widget); part;
         part = gtk_widget_get_next_sibling(part))
        if (GTK_IS_BUTTON(part) || GTK_IS_TEXT(part))
            set_label(part, name);
}

static gboolean shows_no_label(GtkWidget *widget)
{
    if (GTK_IS_BUTTON(widget))
        return gtk_button_get_label(GTK_BUTTON(widget)) == NULL;
    return GTK_IS_MENU_BUTTON(widget) || GTK_IS_RANGE(widget) || GTK_IS_DROP_DOWN(widget) ||
           GTK_IS_EDITABLE(widget) || GTK_IS_SWITCH(widget);
}

void fmc_widget_name_controls(gpointer root)
{
    const char *tooltip = gtk_widget_get_tooltip_text(root);
    if (tooltip && shows_no_label(root))
        fmc_widget_set_accessible_name(root, tooltip);
    if (GTK_IS_EXPANDER(root))
        set_label(root, gtk_expander_get_label(root));
    if (GTK_IS_LABEL(root) && gtk_label_get_mnemonic_widget(root))
        fmc_widget_set_accessible_name(gtk_label_get_mnemonic_widget(root),
                                       gtk_label_get_text(root));
    for (GtkWidget *child = gtk_widget_get_first_child(root); child;
         child = gtk_widget_get_next_sibling(child))
        fmc_widget_name_controls(child);
}

void fmc_grid_clear(GtkGrid *grid)
{
    GtkWidget *child = NULL;
    while ((child = gtk_widget_get_first_child(GTK_WIDGET(grid))))
        gtk_grid_remove(grid, child);
}

void fmc_grid_add_text(GtkGrid *grid, int column, int row, const char *text, float xalign,
                       const char *css_class)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", xalign, "ellipsize",
                     PANGO_ELLIPSIZE_END, "max-width-chars", 28, "single-line-mode", TRUE, NULL);
    if (css_class)
        gtk_widget_add_css_class(label, css_class);
    gtk_grid_attach(grid, label, column, row, 1, 1);
}

GdkTexture *fmc_texture_from_surface(cairo_surface_t *surface)
{
    cairo_surface_flush(surface);
    int width = cairo_image_surface_get_width(surface);
    int height = cairo_image_surface_get_height(surface);
    gsize stride = cairo_image_surface_get_stride(surface);
    g_autoptr(GBytes) pixels =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(surface), stride * height,
                                   (GDestroyNotify)cairo_surface_destroy, surface);
    return gdk_memory_texture_new(width, height, GDK_MEMORY_DEFAULT, pixels, stride);
}

void fmc_show_message(gpointer parent, const char *heading, const char *body)
{
    GtkWidget *dialog = adw_message_dialog_new(parent, heading, body);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

void fmc_dialog_let_go(gpointer dialog, GCancellable *work)
{
    g_cancellable_cancel(work);
    gtk_window_set_transient_for(dialog, NULL);
}

void fmc_action_enable(gpointer map, const char *name, gboolean enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), enabled);
}

void fmc_action_show_state(gpointer map, const char *name, GVariant *state)
{
    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), state);
}
