/* Solutions that improve by taking edges from one another. All teams work on the one population. */
#pragma once

#include "search/crossover/crossover.h"

typedef struct {
    FmcTourArray *tours;
    FmcTourArray *child; /* takes their place in the next generation, if it is better */
    gboolean improved;
    int differing; /* nodes at which it differed from its last mate */
} FmcMember;

typedef struct {
    FmcMember *members;
    int size;
    GPtrArray *founders;  /* of FmcSolution: the tours that the members are made from */
    double diversity;     /* the mean share of nodes at which mates differ */
    int idle_generations; /* in a row */
} FmcPopulation;

/* The members' tours are for the caller to fill. */
FmcPopulation *fmc_population_new(const FmcCandidateGraph *graph, int size);
void fmc_population_free(FmcPopulation *population);

/* Crosses one member with the next. Different members may be bred at the same time. */
void fmc_population_breed(FmcPopulation *population, int index, FmcCrossover *crossover,
                          FmcRandom *random);

/* Call it when all were bred. The children take over, and all are paired anew. */
void fmc_population_renew(FmcPopulation *population, FmcRandom *random);

/* Whether the members have nothing more to give one another. */
gboolean fmc_population_has_converged(const FmcPopulation *population);

FmcSolution *fmc_population_dup_best(const FmcPopulation *population);
double fmc_population_mean(const FmcPopulation *population);
