/* Edge assembly crossover, after Nagata and Kobayashi. The edges that only one of two solutions
 * has fall into cycles, which take an edge from each in turn. An offspring is the parent with the
 * donor's edges of one such cycle in place of its own. */
#pragma once

#include "base/random.h"
#include "search/cost.h"
#include "search/crossover/offspring.h"

/* An edge of the parent, and then one of the donor. */
typedef struct {
    int from, to;  /* the ports of the parent's edge */
    double saving; /* from having the donor's instead */
} FmcAlternation;

/* Working memory for one thread. */
typedef struct {
    FmcOffspring best, trial;
    guint8 *unused; /* by node: a bit for each of its edges that differs and is in no cycle yet */
    int *differing; /* the nodes that had any */
    int differing_count;
    FmcAlternation *walk;
    int *step_at; /* by node: where the walk last left it */
} FmcCrossover;

FmcCrossover *fmc_crossover_new(const FmcCandidateGraph *graph);
void fmc_crossover_free(FmcCrossover *crossover);

/* Tries a few dozen offspring. If any keeps the limits and costs less than the parent, it writes
 * the cheapest to `child` and returns what that saves. Otherwise it returns 0. */
double fmc_crossover_breed(FmcCrossover *crossover, const FmcTourArray *parent,
                           const FmcTourArray *donor, const FmcCost *cost, FmcRandom *random,
                           FmcTourArray *child);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcCrossover, fmc_crossover_free)
