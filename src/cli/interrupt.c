#include "cli/interrupt.h"

#include "run/stop-signals.h"

#include <signal.h>

static gboolean cancel(gpointer cancellable)
{
    /* Whatever read our output may have had the same signal; the files must still be written. */
    signal(SIGPIPE, SIG_IGN);
    g_cancellable_cancel(cancellable);
    return G_SOURCE_CONTINUE;
}

/* The main thread is busy with the colony, so another waits for the signal. */
static gpointer listen_for_signal(gpointer data)
{
    FmcInterrupt *interrupt = data;
    while (!g_atomic_int_get(&interrupt->ended))
        g_main_context_iteration(interrupt->context, TRUE);
    return NULL;
}

FmcInterrupt *fmc_interrupt_new(void)
{
    FmcInterrupt *interrupt = g_new0(FmcInterrupt, 1);
    interrupt->cancellable = g_cancellable_new();
    interrupt->context = g_main_context_new();
    fmc_stop_signals_watch(interrupt->context, cancel, interrupt->cancellable);
    interrupt->thread = g_thread_new("interrupt", listen_for_signal, interrupt);
    return interrupt;
}

void fmc_interrupt_free(FmcInterrupt *interrupt)
{
    g_atomic_int_set(&interrupt->ended, TRUE);
    g_main_context_wakeup(interrupt->context);
    g_thread_join(interrupt->thread);
    g_main_context_unref(interrupt->context);
    g_object_unref(interrupt->cancellable);
    g_free(interrupt);
}
