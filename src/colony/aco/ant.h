/* One ant, or one picket, while it builds a solution. A colony's rule steers it with these moves;
 * the ant does the drawing and the bookkeeping, and reports to a trace if it has one. */
#pragma once

#include "base/random.h"
#include "colony/aco/edge-weights.h"
#include "colony/aco/shares.h"
#include "colony/colony.h"

typedef struct {
    int start, at;
    int size; /* points so far, a depot not counted */

    /* Kept by the rules that need them: */
    double walked; /* from the start, with the work and without the closing edge */
    int quota;     /* the size to reach */
} FmcAntTour;

typedef struct {
    const FmcProblem *problem;
    FmcEdgeWeights *weights;
    int number; /* within its iteration */
    FmcRandom random;

    FmcAntTour *tours; /* m of them; with a depot, all stand there at first */
    int tour;          /* the one that the next move belongs to */
    int unvisited;
    gint32 *open; /* a mask of the unvisited points */
    int *next;    /* for each point, the one after it; from n on, each tour's first */

    /* Only where there is a cluster pheromone: */
    FmcShares *shares;
    int *turns; /* the tours in the order that they are walked */
    int turn;

    FmcRoulette walks, jumps;
    const FmcStop *stop;
    gboolean stopped;

    FmcTrace *trace; /* NULL unless it is being watched */
    FmcTraceRequest request;
} FmcAnt;

/* `clusters` may be NULL. */
void fmc_ant_init(FmcAnt *ant, FmcEdgeWeights *weights, const FmcClusterPheromone *clusters);
void fmc_ant_clear(FmcAnt *ant);

/* Forgets the last solution. */
void fmc_ant_set_out(FmcAnt *ant, int number, FmcRandom random, const FmcStop *stop);

/* Whether points remain and nobody asked to stop. Ask before every move to a new point. */
gboolean fmc_ant_goes_on(FmcAnt *ant);

/* The solution whose first choices it is to repeat, or NULL. What a rule settles before the first
 * move must then come from it. */
const FmcSolution *fmc_ant_followed(const FmcAnt *ant);

/* Without a depot: begins the current tour at this point. */
void fmc_ant_start_at(FmcAnt *ant, int point);

/* Takes the heaviest edge with probability `greed`, and else goes to j with w(i,j) / S. */
void fmc_ant_walk(FmcAnt *ant, double greed);

/* Given log₂ of the closing weight c: walks to j with w(i,j) / (c + S), or with c / (c + S) closes
 * the tour and jumps, to j in proportion to d(i,j)^reach. */
void fmc_ant_walk_or_jump(FmcAnt *ant, double log_closing_weight, double reach);

/* Moves to any unvisited point, each as likely as another. */
void fmc_ant_move_anywhere(FmcAnt *ant, FmcMove move);

/* Moves with no choice: a walk to an unvisited point, or a return to the tour's start. */
void fmc_ant_walk_to(FmcAnt *ant, int point);
void fmc_ant_return(FmcAnt *ant);

/* NULL if it was stopped. */
FmcSolution *fmc_ant_finish(const FmcAnt *ant);
