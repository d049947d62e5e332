#include "cli/interrupt.h"

#include "cli/terminal.h"
#include "run/stop-signals.h"

#include <glib/gi18n-lib.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>

/* Time is counted in ticks, which stand still while the program is suspended. */
enum {
    TICKS_A_SECOND = 10,
    /* `timeout` and a closing terminal send one request as two signals, within this time. */
    SAME_REQUEST = 3,
};

/* In seconds. */
typedef struct {
    int grace;         /* from a signal within the phase until it is cancelled */
    int grace_if_late; /* from its beginning, if the signal came before it */
    int patience;      /* from then until the program ends */
} Allowance;

/* A signal that ended the search asked for the files, so they get time to be written. */
static const Allowance allowances[] = {
    [FMC_PHASE_SEARCH] = {.patience = 10},
    [FMC_PHASE_SAVE] = {.patience = 30},
    [FMC_PHASE_DRAW] = {.grace = 5, .grace_if_late = 5, .patience = 3},
    [FMC_PHASE_ANIMATE] = {.grace_if_late = 5, .patience = 3},
    [FMC_PHASE_PRINT] = {.patience = 2},
};

struct FmcInterrupt {
    pthread_t main_thread;
    GMainContext *context;
    GThread *listener;
    int freed; /* atomic */

    GMutex lock;                /* for the rest */
    int signal;                 /* the first, or 0 */
    int ticks;                  /* since then */
    const Allowance *allowance; /* the phase's; NULL before the first */
    GCancellable *cancellable;  /* likewise */
    int cancel_at;              /* the tick */
};

static void die_of_own_signal(int number, siginfo_t *info, void *context)
{
    if (info->si_pid != getpid())
        return;
    signal(number, SIG_DFL);
    raise(number);
    /* A container's first process is not ended by a signal that it does not handle. */
    _exit(128 + number);
}

/* The signal is sent to the main thread, which holds it back while it replaces a file. Until then,
 * further signals from outside must not end the program through another thread. */
static void end_program(FmcInterrupt *interrupt)
{
    struct sigaction action = {.sa_sigaction = die_of_own_signal,
                               .sa_flags = SA_SIGINFO | SA_RESTART | SA_NODEFER};
    sigemptyset(&action.sa_mask);
    sigaction(interrupt->signal, &action, NULL);
    pthread_kill(interrupt->main_thread, interrupt->signal);
}

static void cancel_if_due(FmcInterrupt *interrupt)
{
    if (interrupt->signal && interrupt->ticks >= interrupt->cancel_at)
        g_cancellable_cancel(interrupt->cancellable);
}

static gboolean on_tick(gpointer data)
{
    FmcInterrupt *interrupt = data;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&interrupt->lock);
    interrupt->ticks++;
    cancel_if_due(interrupt);
    if (interrupt->ticks < interrupt->cancel_at + interrupt->allowance->patience * TICKS_A_SECOND)
        return G_SOURCE_CONTINUE;
    fmc_terminal_complain_unless_blocked(
        _("The work did not stop in time after the signal, so the program ends unfinished"));
    end_program(interrupt);
    return G_SOURCE_REMOVE;
}

static void start_ticking(FmcInterrupt *interrupt)
{
    g_autoptr(GSource) timer = g_timeout_source_new(1000 / TICKS_A_SECOND);
    g_source_set_callback(timer, on_tick, interrupt, NULL);
    g_source_attach(timer, interrupt->context);
}

static void on_signal(int number, gpointer data)
{
    FmcInterrupt *interrupt = data;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&interrupt->lock);
    if (!interrupt->allowance) {
        interrupt->signal = number;
        end_program(interrupt);
        return;
    }
    if (!interrupt->signal) {
        interrupt->signal = number;
        interrupt->cancel_at = interrupt->allowance->grace * TICKS_A_SECOND;
        /* Whatever read our output may have had the same signal; files must still be written. */
        signal(SIGPIPE, SIG_IGN);
        start_ticking(interrupt);
    } else if (interrupt->ticks >= SAME_REQUEST) {
        interrupt->cancel_at = MIN(interrupt->cancel_at, interrupt->ticks);
    }
    cancel_if_due(interrupt);
}

/* The main thread is busy with the command, so another waits for the signal. */
static gpointer listen_for_signal(gpointer data)
{
    FmcInterrupt *interrupt = data;
    while (!g_atomic_int_get(&interrupt->freed))
        g_main_context_iteration(interrupt->context, TRUE);
    return NULL;
}

FmcInterrupt *fmc_interrupt_new(void)
{
    FmcInterrupt *interrupt = g_new0(FmcInterrupt, 1);
    g_mutex_init(&interrupt->lock);
    interrupt->main_thread = pthread_self();
    interrupt->context = g_main_context_new();
    fmc_stop_signals_watch(interrupt->context, on_signal, interrupt);
    interrupt->listener = g_thread_new("interrupt", listen_for_signal, interrupt);
    return interrupt;
}

void fmc_interrupt_free(FmcInterrupt *interrupt)
{
    g_atomic_int_set(&interrupt->freed, TRUE);
    g_main_context_wakeup(interrupt->context);
    g_thread_join(interrupt->listener);
    g_main_context_unref(interrupt->context);
    g_clear_object(&interrupt->cancellable);
    g_mutex_clear(&interrupt->lock);
    g_free(interrupt);
}

GCancellable *fmc_interrupt_begin(FmcInterrupt *interrupt, FmcPhase phase)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&interrupt->lock);
    g_clear_object(&interrupt->cancellable);
    interrupt->cancellable = g_cancellable_new();
    interrupt->allowance = &allowances[phase];
    interrupt->cancel_at = interrupt->ticks + interrupt->allowance->grace_if_late * TICKS_A_SECOND;
    cancel_if_due(interrupt);
    return interrupt->cancellable;
}
