#include "run/stop-signals.h"

#include <glib-unix.h>

static gboolean is_ignored(int number)
{
    struct sigaction action;
    return sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
}

void fmc_stop_signals_watch(GMainContext *context, GSourceFunc func, gpointer data)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++) {
        if (numbers[i] == SIGHUP && is_ignored(SIGHUP))
            continue;
        g_autoptr(GSource) source = g_unix_signal_source_new(numbers[i]);
        g_source_set_callback(source, func, data, NULL);
        g_source_attach(source, context);
    }
}
