/* What the ants of one iteration did, so that it can be played back. */
#pragma once

#include "model/solution.h"

/* Whoever makes it fills these fields; once shared, they never change. The arrays hold FmcSolution,
 * and only the first few where there are many ants or points. */
typedef struct {
    int count;             /* of all the iteration's ants */
    GPtrArray *walked;     /* before any local search; the iteration's best ant comes first */
    GPtrArray *deposited;  /* those whose edges gained pheromone at the iteration's end */
    gboolean side_by_side; /* the salesmen walked at the same time, not one after another */
} FmcAnts;

FmcAnts *fmc_ants_new(void);
void fmc_ants_unref(FmcAnts *ants);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcAnts, fmc_ants_unref)
