/* libadwaita 1.2 uses freed memory if a toast that came in while another was leaving is dismissed
 * early. So a toast on show gets the new text, and a new toast waits until the last has left. */
#include "app/widgets/toasts.h"

enum {
    LEAST_SECONDS = 2,
    LETTERS_A_SECOND = 12,
};

typedef struct {
    AdwToast *toast; /* weak; NULL once it is dismissed */
    GtkLabel *label; /* weak; mapped until the toast has slid out */
    char *waiting;   /* the message for the next toast, or NULL */
} Toasts;

static void toasts_free(gpointer data)
{
    Toasts *toasts = data;
    g_clear_weak_pointer(&toasts->toast);
    g_clear_weak_pointer(&toasts->label);
    g_free(toasts->waiting);
    g_free(toasts);
}

static Toasts *get_toasts(gpointer overlay)
{
    static const char key[] = "fmc-toasts";
    if (!g_object_get_data(overlay, key))
        g_object_set_data_full(overlay, key, g_new0(Toasts, 1), toasts_free);
    return g_object_get_data(overlay, key);
}

static gboolean is_sliding_out(const Toasts *toasts)
{
    return !toasts->toast && toasts->label && gtk_widget_get_mapped(GTK_WIDGET(toasts->label));
}

static void on_dismissed(AdwToastOverlay *overlay)
{
    g_clear_weak_pointer(&get_toasts(overlay)->toast);
}

static AdwToast *toast_new(AdwToastOverlay *overlay, Toasts *toasts)
{
    GtkLabel *label =
        g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                     "natural-wrap-mode", GTK_NATURAL_WRAP_NONE, "max-width-chars", 80, NULL);
    AdwToast *toast = adw_toast_new("");
    adw_toast_set_custom_title(toast, GTK_WIDGET(label));
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(on_dismissed), overlay,
                            G_CONNECT_SWAPPED);
    g_set_weak_pointer(&toasts->toast, toast);
    g_set_weak_pointer(&toasts->label, label);
    return toast;
}

static void show_now(AdwToastOverlay *overlay, Toasts *toasts, const char *message)
{
    AdwToast *toast = toasts->toast ? g_object_ref(toasts->toast) : toast_new(overlay, toasts);
    gtk_label_set_text(toasts->label, message);
    adw_toast_set_timeout(toast, LEAST_SECONDS + g_utf8_strlen(message, -1) / LETTERS_A_SECOND);
    /* Adding the toast that is on show restarts its timeout. */
    adw_toast_overlay_add_toast(overlay, toast);
}

static gboolean show_waiting(GtkWidget *overlay, GdkFrameClock *clock, gpointer data)
{
    Toasts *toasts = data;
    if (is_sliding_out(toasts))
        return G_SOURCE_CONTINUE;
    g_autofree char *message = g_steal_pointer(&toasts->waiting);
    show_now(ADW_TOAST_OVERLAY(overlay), toasts, message);
    return G_SOURCE_REMOVE;
}

void fmc_toast_show(AdwToastOverlay *overlay, const char *message)
{
    Toasts *toasts = get_toasts(overlay);
    if (!toasts->waiting && !is_sliding_out(toasts)) {
        show_now(overlay, toasts, message);
        return;
    }
    if (!toasts->waiting)
        gtk_widget_add_tick_callback(GTK_WIDGET(overlay), show_waiting, toasts, NULL);
    g_free(toasts->waiting);
    toasts->waiting = g_strdup(message);
}
