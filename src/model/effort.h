/* The ways to measure how far a run has come. */
#pragma once

typedef enum {
    FMC_EFFORT_ITERATIONS,
    FMC_EFFORT_SOLUTIONS,
    FMC_EFFORT_SECONDS,
    FMC_EFFORT_COUNT,
} FmcEffort;

/* The name in flags, actions and files, and the untranslated label. */
const char *fmc_effort_name(FmcEffort effort);
const char *fmc_effort_label(FmcEffort effort);

/* Iterations for an unknown name, or for NULL. */
FmcEffort fmc_effort_from_name(const char *name);
