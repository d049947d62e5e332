#include "app/widgets/key-repeat.h"

typedef struct {
    GtkEventController *controller;
    guint held_code; /* of the last key pressed, until its release; or 0 */
} Watch;

static gboolean on_pressed(Watch *watch, guint key, guint code)
{
    gboolean is_repeat = code == watch->held_code;
    watch->held_code = code;
    gtk_event_controller_set_propagation_phase(watch->controller,
                                               is_repeat ? GTK_PHASE_NONE : GTK_PHASE_BUBBLE);
    return GDK_EVENT_PROPAGATE;
}

static void on_released(Watch *watch, guint key, guint code)
{
    if (code == watch->held_code)
        watch->held_code = 0;
}

/* The release goes to whichever window has the focus by then. */
static void on_focus_moved(Watch *watch)
{
    watch->held_code = 0;
}

void fmc_ignore_key_repeat(GtkWindow *window, GtkEventController *controller)
{
    Watch *watch = g_new(Watch, 1);
    *watch = (Watch){controller};
    g_object_set_data_full(G_OBJECT(window), "fmc-key-repeat", watch, g_free);

    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_pressed), watch);
    g_signal_connect_swapped(keys, "key-released", G_CALLBACK(on_released), watch);
    g_signal_connect_swapped(window, "notify::is-active", G_CALLBACK(on_focus_moved), watch);
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
}
