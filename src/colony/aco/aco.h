/* All that colonies whose ants build whole solutions have in common: the pheromone, the iteration
 * loop, the improvements and the following of one ant. A colony supplies only its rule. */
#pragma once

#include "colony/aco/adaptation.h"
#include "colony/aco/ant.h"
#include "colony/aco/state.h"
#include "search/polish.h"

enum {
    FMC_ACO_MAX_POINTS = 4000, /* each matrix over so many points takes 64 MB */
};

/* Pheromone and lengths are in units of the mean distance throughout. */
typedef struct {
    /* With a cluster pheromone, τ is a plain number and not one over a length. */
    gboolean has_clusters;
    gboolean side_by_side; /* the salesmen walk at the same time */
    double (*first_pheromone)(const FmcDistanceMatrix *distances);
    double (*least_pheromone)(const FmcDistanceMatrix *distances); /* may be NULL */
    void (*build)(const FmcAco *aco, FmcAnt *ant);

    /* What an ant adds to each edge of one of its tours. */
    double (*deposit)(const FmcAco *aco, const FmcSolution *solution, int tour);

    /* NULL unless just one solution deposits: one of these, or the best so far. */
    FmcSolution *(*choose_winner)(const FmcAco *aco, const GPtrArray *solutions);

    /* May be NULL: changes the pheromone as soon as one ant has built its solution. */
    void (*after_ant)(FmcAco *aco, const FmcSolution *built);

    /* Changes the pheromone once all ants have. Returns FALSE if it was stopped. */
    gboolean (*after_iteration)(FmcAco *aco, const FmcStop *stop);

    /* With full local search, the best so far is annealed every so many iterations; 0 for never. */
    int mend_every;

    /* Of the best solution as it is reported. The pheromone never sees it. */
    FmcPolish final_polish;
} FmcRule;

/* The live settings. One that the colony lacks is 0. */
typedef struct {
    double alpha, beta, gamma, kappa, evaporation, cluster_evaporation, q0, balance;
    int ants, elite;
    FmcStart start;
    FmcAdapt adapt;
    FmcPolish polish;
} FmcParameters;

struct FmcAco {
    const FmcRule *rule;
    const FmcProblem *problem;
    FmcParameters parameters;
    guint64 seed;
    gint64 iteration; /* how many are complete */

    FmcDistanceMatrix distances;
    FmcEdgeWeights weights;
    FmcClusterPheromone *clusters; /* NULL unless the rule has them */
    FmcAdaptation adaptation;
    FmcAnt ant;            /* each ant in turn */
    FmcPolisher *polisher; /* NULL until it is needed */

    /* This iteration's: */
    GPtrArray *walked;    /* each ant's solution as it was built */
    GPtrArray *solutions; /* and after local search */
    GPtrArray *deposited;
    int best_ant;

    FmcSolution *best;     /* of all that the ants have built; NULL at first */
    FmcSolution *reported; /* the best after the rule's final polish */
    FmcUndoLog undo;
};

/* These fill in a colony's class. */
gpointer fmc_aco_new(const FmcRule *rule, const FmcProblem *problem, const FmcSettings *settings,
                     const FmcStop *stop);
void fmc_aco_free(gpointer colony);
gboolean fmc_aco_iterate(gpointer colony, FmcIteration *result, const FmcStop *stop);
void fmc_aco_steer(gpointer colony, const FmcSettings *settings, const FmcStop *stop);
FmcPheromoneLevels *fmc_aco_pheromone(gpointer colony, FmcPheromoneKind kind);
FmcTerritories *fmc_aco_territories(gpointer colony);
FmcAnts *fmc_aco_ants(gpointer colony);
double fmc_aco_entropy(gpointer colony);
FmcTrace *fmc_aco_trace(gpointer colony, const FmcTraceRequest *request, const FmcStop *stop);

#define FMC_ACO_METHODS                                                                 \
    .max_n = FMC_ACO_MAX_POINTS, .destroy = fmc_aco_free, .iterate = fmc_aco_iterate,   \
    .steer = fmc_aco_steer, .pheromone = fmc_aco_pheromone, .entropy = fmc_aco_entropy, \
    .ants = fmc_aco_ants, .trace = fmc_aco_trace, .save = fmc_aco_save, .restore = fmc_aco_restore

/* From the settings and, with adaptation, from the pheromone as it stands. */
void fmc_aco_set_exponents(FmcAco *aco);

/* 1 / (n · mean d), where the mean distance is the unit. */
double fmc_aco_plain_pheromone(const FmcDistanceMatrix *distances);

/* A tour's length over L*, the best longest tour so far. Until there is one, L* is a salesman's
 * share of the nearest-neighbour tour. */
double fmc_aco_fullness(const FmcAco *aco, double length);

/* The ant's first point when the first points are dealt out evenly. Never a depot. */
int fmc_aco_spread_point(const FmcAco *aco, const FmcAnt *ant);

/* With a depot: makes the ant's first move where the start setting, not the rule, decides it. */
void fmc_aco_leave_depot(const FmcAco *aco, FmcAnt *ant);

/* τ ← (1 − ρ) τ on every edge, and then the deposits of these solutions, or of all ants. */
gboolean fmc_aco_reward(FmcAco *aco, const GPtrArray *solutions, const FmcStop *stop);
gboolean fmc_aco_reward_all(FmcAco *aco, const FmcStop *stop);

/* Whether the coming iteration ends by annealing the best so far. */
gboolean fmc_aco_will_mend(const FmcAco *aco);

/* Sends out one ant of the coming iteration. These two return NULL if they were stopped. */
FmcSolution *fmc_aco_build(FmcAco *aco, int number, const FmcStop *stop);
FmcSolution *fmc_aco_polish(FmcAco *aco, FmcSolution *solution, FmcPolish level,
                            const FmcStop *stop);
