/* What Ctrl+C, SIGTERM and SIGHUP do. Until the first step there is nothing to keep, and they end
 * the program at once. From then on they cancel the steps, so that what was found is still written.
 * A step that goes on for too long once it is cancelled ends the program. */
#pragma once

#include <gio/gio.h>

typedef enum {
    FMC_STEP_SEARCH,  /* for tours, roads or settings */
    FMC_STEP_SAVE,    /* data to a file */
    FMC_STEP_DRAW,    /* all still pictures */
    FMC_STEP_ANIMATE, /* all animations */
    FMC_STEP_PRINT,   /* data to a pipe or a terminal, whose reader may have stopped */
} FmcStep;

typedef struct FmcInterrupt FmcInterrupt;

/* For the main thread, which must be the one that writes files. */
FmcInterrupt *fmc_interrupt_new(void);
void fmc_interrupt_free(FmcInterrupt *interrupt);

/* Lends the step's cancellable until the next step begins. */
GCancellable *fmc_interrupt_begin(FmcInterrupt *interrupt, FmcStep step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcInterrupt, fmc_interrupt_free)
