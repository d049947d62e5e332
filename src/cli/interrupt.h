/* Turns Ctrl+C, SIGTERM and SIGHUP into a cancellation, so that what was found can still be
 * reported and written. */
#pragma once

#include <gio/gio.h>

typedef struct {
    GCancellable *cancellable;
    GMainContext *context;
    GThread *thread;
    int ended; /* atomic */
} FmcInterrupt;

/* Until it is freed, those signals do not end the program. */
FmcInterrupt *fmc_interrupt_new(void);
void fmc_interrupt_free(FmcInterrupt *interrupt);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcInterrupt, fmc_interrupt_free)
