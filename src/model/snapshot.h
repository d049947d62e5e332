/* A run as it stood at one moment. It is all that crosses from the worker to the window. */
#pragma once

#include "model/history.h"
#include "model/pheromone-levels.h"
#include "model/trace.h"

/* Whoever makes it fills these fields, which it then owns; once shared, they never change. */
typedef struct {
    FmcProblem *problem;
    FmcSettings *settings; /* those in force, defaults included */
    gint64 iteration;
    gint64 solutions; /* how many were built */
    double seconds;   /* of work, without pauses */
    gboolean finished;

    FmcSolution *best;           /* NULL until one is built */
    FmcSolution *iteration_best; /* may be NULL */
    FmcHistory *history;

    double lower_bound;        /* on the objective; 0 until known */
    gboolean bound_is_optimum; /* the bound is the optimum itself */

    FmcPheromoneLevels *pheromone[FMC_PHEROMONE_KINDS]; /* NULL for a kind that the colony lacks */
    float *firmness; /* NULL, or for each point how often recent ants put it with its neighbours */
    FmcTrace *trace; /* NULL unless an ant is being followed */
} FmcSnapshot;

/* At iteration 0, with an empty history. */
FmcSnapshot *fmc_snapshot_new(FmcProblem *problem, const FmcSettings *settings);
FmcSnapshot *fmc_snapshot_ref(FmcSnapshot *snapshot);
void fmc_snapshot_unref(FmcSnapshot *snapshot);

gboolean fmc_snapshot_is_optimal(const FmcSnapshot *snapshot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcSnapshot, fmc_snapshot_unref)
