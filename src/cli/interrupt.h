/* What Ctrl+C, SIGTERM and SIGHUP do. Until the first phase there is nothing to keep, and they end
 * the program at once. From then on they cancel the phases, so that what was found is still
 * written. A phase that goes on for too long once it is cancelled ends the program. */
#pragma once

#include <gio/gio.h>

typedef enum {
    FMC_PHASE_SEARCH,  /* for tours, roads or settings */
    FMC_PHASE_SAVE,    /* data to a file */
    FMC_PHASE_DRAW,    /* all still pictures */
    FMC_PHASE_ANIMATE, /* all animations */
    FMC_PHASE_PRINT,   /* data to a pipe or a terminal, whose reader may have stopped */
} FmcPhase;

typedef struct FmcInterrupt FmcInterrupt;

/* For the main thread, which must be the one that writes files. */
FmcInterrupt *fmc_interrupt_new(void);
void fmc_interrupt_free(FmcInterrupt *interrupt);

/* Lends the phase's cancellable until the next phase begins. */
GCancellable *fmc_interrupt_begin(FmcInterrupt *interrupt, FmcPhase phase);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcInterrupt, fmc_interrupt_free)
