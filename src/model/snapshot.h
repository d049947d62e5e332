/* A run as it stood at one moment. It is all that crosses from the worker to the window. */
#pragma once

#include "model/ants.h"
#include "model/checkpoint.h"
#include "model/colours.h"
#include "model/history.h"
#include "model/pheromone-levels.h"
#include "model/territories.h"
#include "model/trace.h"

/* Whoever makes it fills these fields, which it then owns; once shared, they never change. */
typedef struct {
    FmcProblem *problem;
    FmcSettings *settings; /* those in force, defaults included */
    gint64 iteration;
    gint64 solutions; /* how many were built */
    double seconds;   /* of work, without pauses */
    gboolean finished;
    /* The colony has a cluster pheromone, whether or not `territories` lists it. Then tour k is
     * salesman k's, and has his colour. */
    gboolean has_territories;

    FmcSolution *best;                            /* NULL until one is built */
    FmcSolution *iteration_best;                  /* may be NULL */
    FmcColours *best_colours, *iteration_colours; /* of those two; may be NULL */
    FmcHistory *history;

    double lower_bound;        /* on the objective; 0 until known */
    gboolean bound_is_optimum; /* the bound is the optimum itself */
    FmcSolution *reference;    /* the best tours that a solver beside the colony knows, or NULL */

    FmcPheromoneLevels *pheromone[FMC_PHEROMONE_KINDS]; /* NULL for a kind that the colony lacks */
    FmcTerritories *territories; /* NULL unless the colony has them and they were asked for */
    FmcAnts *ants;   /* NULL unless asked for, and for a colony whose ants build no whole tours */
    float *firmness; /* NULL, or for each point how often recent ants put it with its neighbours */
    FmcTrace *trace; /* NULL unless an ant is being followed */
    FmcCheckpoint *checkpoint; /* NULL unless it was taken to be saved, or was read from a file */
} FmcSnapshot;

/* At iteration 0, with an empty history. */
FmcSnapshot *fmc_snapshot_new(FmcProblem *problem, const FmcSettings *settings);
FmcSnapshot *fmc_snapshot_ref(FmcSnapshot *snapshot);
void fmc_snapshot_unref(FmcSnapshot *snapshot);

/* For another colony to go on from: the best tours or else the iteration's, with their colours, at
 * iteration 0. */
FmcSnapshot *fmc_snapshot_new_handover(const FmcSnapshot *snapshot, gboolean iteration_best);

/* Before it is shared: colours its tours like those of an earlier run that they overlap most. */
void fmc_snapshot_take_colours(FmcSnapshot *snapshot, const FmcColours *earlier);

gboolean fmc_snapshot_is_optimal(const FmcSnapshot *snapshot);

/* The least value of the objective that the reference or the run has reached; 0 while there is
 * neither a reference nor a known optimum. `proven` says whether it is the optimum. */
double fmc_snapshot_best_known(const FmcSnapshot *snapshot, gboolean *proven);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcSnapshot, fmc_snapshot_unref)
