#include "app/widgets/widgets.h"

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
    if (GTK_IS_EXPANDER(root)) {
        set_label(root, gtk_expander_get_label(root));
        /* While it is folded, its child is not among its children. */
        fmc_widget_name_controls(gtk_expander_get_child(root));
    }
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

void fmc_grid_add_label(GtkGrid *grid, int column, int row, const char *text, float xalign,
                        const char *css_class)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", xalign, "ellipsize",
                     PANGO_ELLIPSIZE_END, "max-width-chars", 28, "single-line-mode", TRUE, NULL);
    if (css_class)
        gtk_widget_add_css_class(label, css_class);
    gtk_grid_attach(grid, label, column, row, 1, 1);
}

void fmc_widget_set_css_class(gpointer widget, const char *css_class, gboolean on)
{
    if (on)
        gtk_widget_add_css_class(widget, css_class);
    else
        gtk_widget_remove_css_class(widget, css_class);
}

static gboolean negate(gpointer unused, gboolean value)
{
    return !value;
}

void fmc_widget_class_bind_logic(GtkWidgetClass *klass)
{
    gtk_widget_class_bind_template_callback_full(klass, "not", G_CALLBACK(negate));
}

GtkWindow *fmc_dialog_find(GtkWindow *parent, GType type)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *item = windows; item; item = item->next)
        if (G_OBJECT_TYPE(item->data) == type && gtk_window_get_transient_for(item->data) == parent)
            return item->data;
    return NULL;
}

gboolean fmc_dialog_raise(GtkWindow *parent, GType type)
{
#if ADW_CHECK_VERSION(1, 5, 0)
    /* An AdwDialog lies inside its parent, and is no window. */
    g_autoptr(GObject) inside = NULL;
    g_object_get(parent, "visible-dialog", &inside, NULL);
    if (inside && G_OBJECT_TYPE(inside) == type)
        return TRUE;
#endif
    GtkWindow *dialog = fmc_dialog_find(parent, type);
    if (dialog)
        gtk_window_present(dialog);
    return dialog != NULL;
}

void fmc_dialog_let_go(gpointer dialog, GCancellable *work)
{
    g_cancellable_cancel(work);
    gtk_window_set_transient_for(dialog, NULL);
}
