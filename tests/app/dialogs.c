#include "dialogs.h"

#if ADW_CHECK_VERSION(1, 5, 0)

gpointer desk_alert(void)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *item = windows; item; item = item->next) {
        g_autoptr(GObject) dialog = NULL;
        if (ADW_IS_APPLICATION_WINDOW(item->data) || ADW_IS_WINDOW(item->data))
            g_object_get(item->data, "visible-dialog", &dialog, NULL);
        if (ADW_IS_ALERT_DIALOG(dialog))
            return dialog;
    }
    return NULL;
}

static void dismiss(gpointer alert)
{
    if (adw_alert_dialog_has_response(alert, "discard"))
        adw_alert_dialog_set_close_response(alert, "discard");
    adw_dialog_close(alert);
}

#else

gpointer desk_alert(void)
{
    return desk_dialog(ADW_TYPE_MESSAGE_DIALOG);
}

static void dismiss(gpointer alert)
{
    if (adw_message_dialog_has_response(alert, "discard"))
        adw_message_dialog_set_close_response(alert, "discard");
    gtk_window_close(alert);
}

#endif

void desk_assert_alert_says(const char *text)
{
    WAIT_UNTIL(desk_alert());
    g_autofree char *body = NULL;
    g_object_get(desk_alert(), "body", &body, NULL);
    if (!strstr(body, text))
        g_error("“%s” is not in “%s”", text, body);
}

void desk_answer(const char *key)
{
    WAIT_UNTIL(desk_alert() && gtk_widget_get_mapped(desk_alert()));
    gpointer alert = desk_alert();
    desk_focus(gtk_widget_get_root(alert));
    desk_xdotool("key %s", key);
    WAIT_UNTIL(desk_alert() != alert);
}

void desk_dismiss_alerts(void)
{
    for (gpointer alert = desk_alert(); alert; alert = desk_alert()) {
        dismiss(alert);
        desk_turn();
    }
}

guint desk_count_dialogs(const Desk *desk)
{
    guint dialogs = 0;
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *item = windows; item; item = item->next)
        dialogs += item->data != desk->window && gtk_widget_get_visible(item->data);
    return dialogs;
}

gpointer desk_wait_for_dialog(GType type)
{
    WAIT_UNTIL(desk_dialog(type));
    desk_focus(desk_dialog(type));
    return desk_dialog(type);
}

/* Without a portal every GTK asks in this window, whose functions are deprecated. */
void desk_choose_path(const char *path)
{
    WAIT_UNTIL(g_type_from_name("GtkFileChooserDialog"));
    GtkWindow *chooser = desk_wait_for_dialog(g_type_from_name("GtkFileChooserDialog"));
    WAIT_UNTIL(GTK_IS_EDITABLE(gtk_window_get_focus(chooser)));
    gtk_editable_set_text(GTK_EDITABLE(gtk_window_get_focus(chooser)), path);
    WAIT_UNTIL(gtk_widget_is_sensitive(gtk_window_get_default_widget(chooser)));
    gtk_widget_activate(gtk_window_get_default_widget(chooser));
}

void desk_save_as(const char *path)
{
    desk_choose_path(path);
    WAIT_UNTIL(g_file_test(path, G_FILE_TEST_EXISTS));
}
