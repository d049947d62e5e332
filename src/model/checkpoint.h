/* All that a run of a constructive colony needs to go on exactly, as it stood after its last whole
 * iteration. It is large, so a snapshot holds one only when that was asked for. */
#pragma once

#include "model/pheromone-levels.h"
#include "model/solution.h"

/* The pheromone on an edge is its level times `fade`. The levels are the lower triangle by rows,
 * without the diagonal, and then for one-way distances the same edges the other way. */
typedef struct {
    float *levels; /* NULL for an unused kind */
    double fade;
} FmcSavedPheromone;

/* Whoever makes it fills these fields, which it then owns; once shared, they never change.
 * There is no generator to keep: each ant's random numbers follow from the seed and `iteration`. */
typedef struct {
    /* The run's. Its snapshot also counts what an iteration built before it was stopped. */
    gint64 solutions;
    FmcSolution *best; /* this and the colony's two are NULL before the first iteration */

    /* The colony's. */
    gint64 iteration; /* fewer than the run's if the colony was made anew on the way */
    FmcSavedPheromone pheromone[FMC_PHEROMONE_KINDS];
    float *clusters; /* the cluster pheromone, or NULL */
    gsize cluster_count;
    FmcSolution *ants_best, *reported;
    double convergence; /* these two are the adaptation's */
    int idle;
} FmcCheckpoint;

static inline gsize fmc_edge_count(int n)
{
    return (gsize)n * (n - 1) / 2;
}

static inline gsize fmc_saved_level_count(const FmcProblem *problem)
{
    return fmc_edge_count(problem->n) * (fmc_problem_has(problem, FMC_FEATURE_DIRECTED) ? 2 : 1);
}

FmcCheckpoint *fmc_checkpoint_new(void);
FmcCheckpoint *fmc_checkpoint_ref(FmcCheckpoint *checkpoint);
void fmc_checkpoint_unref(FmcCheckpoint *checkpoint);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcCheckpoint, fmc_checkpoint_unref)
