/* m tours and their lengths. */
#pragma once

#include "model/problem.h"

#include <formicary/solution.h>

struct FmcSolution {
    int m;
    int *stops;      /* all tours end to end; with a depot, each lists it once, first */
    int *starts;     /* tour k is stops[starts[k]] … stops[starts[k + 1] − 1] */
    double *lengths; /* with the work */
    double longest, total, norm;
    gboolean open;      /* the tours have no closing edges */
    gboolean has_jumps; /* one ant jumped from each tour's last point to the next one's first */
    int *turns;         /* the tours in the order that they were walked; NULL if in their own */
};

/* Copies and measures the tours. `starts` has m + 1 entries. */
FmcSolution *fmc_solution_new(const FmcProblem *problem, const int *stops, const int *starts,
                              gboolean has_jumps);

/* Replaces the reference in `slot`. Either solution may be NULL. */
void fmc_solution_set(FmcSolution **slot, FmcSolution *solution);

/* A tour's points in order, without its depot. */
const int *fmc_solution_get_visits(const FmcSolution *solution, const FmcProblem *problem, int tour,
                                   int *count);

/* The tour that was walked in this turn, counted from 0. */
static inline int fmc_solution_tour_in_turn(const FmcSolution *solution, int turn)
{
    return solution->turns ? solution->turns[turn] : turn;
}

/* The jump that began this turn, from 1 to m − 1. */
void fmc_solution_get_jump(const FmcSolution *solution, int turn, int *from, int *to);

/* Other tours for the same salesmen, who take their turns as in `original`. */
FmcSolution *fmc_solution_new_like(const FmcSolution *original, const FmcProblem *problem,
                                   const int *stops, const int *starts);

/* The same tours for other salesmen: tour k is the original's tour `order[k]`. */
FmcSolution *fmc_solution_new_reordered(const FmcSolution *original, const FmcProblem *problem,
                                        const int *order);

double fmc_solution_value(const FmcSolution *solution, FmcObjective objective);

/* By the objective, then by the other measures. Any solution is better than NULL. */
gboolean fmc_solution_is_better(const FmcSolution *solution, const FmcSolution *than,
                                FmcObjective objective);

int fmc_solution_longest_tour(const FmcSolution *solution);

/* For each of the n points its tour, or −1 for a depot. Free it with g_free(). */
int *fmc_solution_dup_owners(const FmcSolution *solution, const FmcProblem *problem);

/* Whether the tours visit each point once and keep to the depots and the limits. */
gboolean fmc_solution_check(const FmcSolution *solution, const FmcProblem *problem, GError **error);
