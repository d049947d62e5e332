/* Repeating an experiment's run, where the files show more than the experiment holds. */
#pragma once

#include "cli/files.h"
#include "colony/plan.h"

/* Whether the files need that. With `resumes`, only named earlier moments do. */
gboolean fmc_saved_run_needs_repeating(const FmcSnapshot *saved, const FmcFiles *files,
                                       gboolean resumes);

typedef struct {
    FmcSnapshot *result; /* NULL, after a warning, unless it ended as the saved run did */
    double lower_bound;  /* holds in any case */
} FmcRepetition;

/* Only moments that are the saved run's stay with the files' recorder. */
FmcRepetition fmc_saved_run_repeat(FmcSnapshot *saved, const FmcPlan *plan, FmcFiles *files,
                                   GCancellable *cancellable);
