#include "app/dialogs/shortcuts-dialog.h"

#include "app/widgets/widgets.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#if ADW_CHECK_VERSION(1, 8, 0)

void fmc_shortcuts_dialog_show(GtkWindow *parent, const FmcShortcut *shortcuts, int count)
{
    if (fmc_dialog_raise(parent, ADW_TYPE_SHORTCUTS_DIALOG))
        return;
    AdwDialog *dialog = adw_shortcuts_dialog_new();
    AdwShortcutsSection *group = NULL;
    for (const FmcShortcut *row = shortcuts; row < shortcuts + count; row++) {
        if (!row->keys) {
            group = adw_shortcuts_section_new(_(row->title));
            adw_shortcuts_dialog_add(ADW_SHORTCUTS_DIALOG(dialog), group);
        } else if (row->title) {
            adw_shortcuts_section_add(group, adw_shortcuts_item_new(_(row->title), row->keys));
        }
    }
    adw_dialog_present(dialog, GTK_WIDGET(parent));
}

#else

/* This window can only be filled from XML. */
static void open_part(GString *xml, const char *type, const char *title)
{
    g_autofree char *start = g_markup_printf_escaped(
        "<child><object class='%s'><property name='title'>%s</property>", type, title);
    g_string_append(xml, start);
}

void fmc_shortcuts_dialog_show(GtkWindow *parent, const FmcShortcut *shortcuts, int count)
{
    if (fmc_dialog_raise(parent, GTK_TYPE_SHORTCUTS_WINDOW))
        return;
    const char *end = "</object></child>";
    g_autoptr(GString) xml = g_string_new("<interface><object class='GtkShortcutsWindow' id='it'>");
    open_part(xml, "GtkShortcutsSection", "");
    for (const FmcShortcut *row = shortcuts; row < shortcuts + count; row++) {
        if (!row->keys) {
            g_string_append(xml, row > shortcuts ? end : "");
            open_part(xml, "GtkShortcutsGroup", _(row->title));
        } else if (row->title) {
            g_autofree char *keys = g_markup_escape_text(row->keys, -1);
            open_part(xml, "GtkShortcutsShortcut", _(row->title));
            g_string_append_printf(xml, "<property name='accelerator'>%s</property>%s", keys, end);
        }
    }
    g_string_append_printf(xml, "%s%s</object></interface>", end, end);

    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_string(xml->str, -1);
    GObject *window = gtk_builder_get_object(builder, "it");
    g_object_set(window, "transient-for", parent, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
    gtk_window_present(GTK_WINDOW(window));
}

#endif
