#include "keys.h"

#include <X11/XKBlib.h>
#include <gdk/x11/gdkx.h>

enum {
    SHORT_DELAY_MS = 50,
    USUAL_DELAY_MS = 660,
    REPEAT_INTERVAL_MS = 30,
};

static void set_repeat_delay(int milliseconds)
{
    G_GNUC_BEGIN_IGNORE_DEPRECATIONS
    Display *display = gdk_x11_display_get_xdisplay(gdk_display_get_default());
    G_GNUC_END_IGNORE_DEPRECATIONS
    g_assert_true(XkbSetAutoRepeatRate(display, XkbUseCoreKbd, milliseconds, REPEAT_INTERVAL_MS));
    XSync(display, False);
}

void desk_press(const char *keys)
{
    /* After another keyboard's key, X gives the core keyboard the settings of xdotool's. */
    desk_xdotool("key Shift_L");
    set_repeat_delay(SHORT_DELAY_MS);
    desk_xdotool("keydown %s", keys);
}

void desk_release(const char *keys)
{
    /* xdotool would release the modifiers first, and the bare key would then repeat. */
    const char *last = strrchr(keys, '+');
    desk_xdotool("keyup %s keyup %s", last ? last + 1 : keys, keys);
    set_repeat_delay(USUAL_DELAY_MS);
}

void desk_hold(const char *keys, int milliseconds)
{
    desk_press(keys);
    desk_pass_time(milliseconds);
    desk_release(keys);
}

static char *spell_trigger(GtkShortcutTrigger *trigger)
{
    if (GTK_IS_ALTERNATIVE_TRIGGER(trigger))
        return spell_trigger(gtk_alternative_trigger_get_first(GTK_ALTERNATIVE_TRIGGER(trigger)));
    GdkModifierType modifiers = gtk_keyval_trigger_get_modifiers(GTK_KEYVAL_TRIGGER(trigger));
    return g_strconcat(
        modifiers & GDK_CONTROL_MASK ? "ctrl+" : "", modifiers & GDK_SHIFT_MASK ? "shift+" : "",
        modifiers & GDK_ALT_MASK ? "alt+" : "",
        gdk_keyval_name(gtk_keyval_trigger_get_keyval(GTK_KEYVAL_TRIGGER(trigger))), NULL);
}

GStrv desk_list_shortcuts(const Desk *desk)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(desk->window));
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        const char *name = gtk_event_controller_get_name(GTK_EVENT_CONTROLLER(controller));
        if (g_strcmp0(name, "shortcuts") != 0)
            continue;
        for (guint j = 0; j < g_list_model_get_n_items(G_LIST_MODEL(controller)); j++) {
            g_autoptr(GtkShortcut) shortcut = g_list_model_get_item(G_LIST_MODEL(controller), j);
            g_autofree char *keys = spell_trigger(gtk_shortcut_get_trigger(shortcut));
            g_strv_builder_add(builder, keys);
        }
    }
    GStrv list = g_strv_builder_end(builder);
    g_assert_nonnull(list[0]);
    return list;
}
