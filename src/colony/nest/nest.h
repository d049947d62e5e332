/* All that the papers' colonies have in common: the trails, the iteration loop, the improvements
 * and the following of one ant. A colony supplies its rule, and the nest does the rest. */
#pragma once

#include "colony/nest/adaptation.h"
#include "colony/nest/ant.h"
#include "colony/polish.h"

enum {
    FMC_NEST_MAX_POINTS = 4000, /* each matrix over so many points takes 64 MB */
};

typedef struct FmcNest FmcNest;

/* Pheromone and lengths are in the terrain's units throughout. */
typedef struct {
    double (*first_pheromone)(const FmcTerrain *terrain);
    void (*build)(const FmcNest *nest, FmcAnt *ant);

    /* What an ant adds to each edge of one of its tours. */
    double (*deposit)(const FmcNest *nest, const FmcSolution *solution, int tour);

    /* May be NULL: changes the trails as soon as one ant has built its solution. */
    void (*after_ant)(FmcNest *nest, const FmcSolution *built);

    /* Changes the trails once all ants have. Returns FALSE if it was stopped. */
    gboolean (*after_iteration)(FmcNest *nest, const FmcStop *stop);

    FmcPolish final_polish; /* of the best solution as it is reported; the trails never see it */
} FmcRule;

/* The live settings. One that the colony lacks is 0. */
typedef struct {
    double alpha, beta, gamma, evaporation, q0, balance;
    int ants, elite;
    FmcStart start;
    FmcAdapt adapt;
    FmcPolish polish;
} FmcParameters;

struct FmcNest {
    const FmcRule *rule;
    const FmcProblem *problem;
    FmcParameters parameters;
    guint64 seed;
    gint64 iteration; /* how many are complete */

    FmcTerrain terrain;
    FmcTrails trails;
    FmcAdaptation adaptation;
    FmcAnt ant;            /* each ant in turn */
    FmcPolisher *polisher; /* NULL until it is needed */

    GPtrArray *solutions;  /* this iteration's */
    FmcSolution *best;     /* of all that the ants have built; NULL at first */
    FmcSolution *reported; /* the best after the rule's final polish */
};

/* These fill in a colony's class. */
gpointer fmc_nest_new(const FmcRule *rule, const FmcProblem *problem, const FmcSettings *settings,
                      const FmcStop *stop);
void fmc_nest_free(gpointer colony);
gboolean fmc_nest_iterate(gpointer colony, FmcIteration *result, const FmcStop *stop);
void fmc_nest_steer(gpointer colony, const FmcSettings *settings, const FmcStop *stop);
FmcHeat *fmc_nest_heat(gpointer colony, FmcTrail trail);
double fmc_nest_entropy(gpointer colony);
FmcTrace *fmc_nest_trace(gpointer colony, const FmcTraceRequest *request, const FmcStop *stop);

#define FMC_NEST_METHODS                                                                 \
    .max_n = FMC_NEST_MAX_POINTS, .destroy = fmc_nest_free, .iterate = fmc_nest_iterate, \
    .steer = fmc_nest_steer, .heat = fmc_nest_heat, .entropy = fmc_nest_entropy,         \
    .trace = fmc_nest_trace

/* 1 / (n · mean d), where the mean distance is the unit. */
double fmc_nest_plain_pheromone(const FmcTerrain *terrain);

/* The ant's first point when the first points are dealt out evenly. Never the depot. */
int fmc_nest_spread_point(const FmcNest *nest, const FmcAnt *ant);

/* With a depot: makes the ant's first move where the start setting, not the rule, decides it. */
void fmc_nest_leave_depot(const FmcNest *nest, FmcAnt *ant);

/* τ ← (1 − ρ) τ on every edge, and then the deposits of these solutions, or of all ants. */
gboolean fmc_nest_reward(FmcNest *nest, const GPtrArray *solutions, const FmcStop *stop);
gboolean fmc_nest_reward_all(FmcNest *nest, const FmcStop *stop);

/* Sends out one ant of the coming iteration. These two return NULL if they were stopped. */
FmcSolution *fmc_nest_build(FmcNest *nest, int number, const FmcStop *stop);
FmcSolution *fmc_nest_polish(FmcNest *nest, FmcSolution *solution, FmcPolish level,
                             const FmcStop *stop);
