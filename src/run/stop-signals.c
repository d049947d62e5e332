#include "run/stop-signals.h"

#include <glib-unix.h>

typedef struct {
    int number;
    FmcSignalFunc func;
    gpointer data;
} Watch;

static gboolean on_signal(gpointer data)
{
    const Watch *watch = data;
    watch->func(watch->number, watch->data);
    return G_SOURCE_CONTINUE;
}

static gboolean is_ignored(int number)
{
    struct sigaction action;
    return sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
}

void fmc_stop_signals_watch(GMainContext *context, FmcSignalFunc func, gpointer data)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++) {
        if (numbers[i] == SIGHUP && is_ignored(SIGHUP))
            continue;
        g_autoptr(GSource) source = g_unix_signal_source_new(numbers[i]);
        Watch watch = {numbers[i], func, data};
        g_source_set_callback(source, on_signal, g_memdup2(&watch, sizeof watch), g_free);
        g_source_attach(source, context);
    }
}
