/* A colony set up from text, as a user would get it. Each function fails the test on an error. */
#pragma once

#include "colony/plan.h"
#include "support/fixtures.h"

typedef struct {
    FmcPlan *plan;
    const FmcColonyClass *colony;
    const FmcProblem *problem;
    gpointer state;
    FmcIteration last;
} Harness;

G_GNUC_PRINTF(2, 3) Harness *harness_new(FmcPoints *points, const char *format, ...);
void harness_free(Harness *harness);

/* Checks what each iteration reports, and returns the best solution. */
FmcSolution *harness_run(Harness *harness, int iterations);

/* Changes live settings, such as "beta=3 ants=5". */
void harness_steer(Harness *harness, const char *changes);

/* With all options. */
FmcTrace *harness_trace(Harness *harness, int ant);

/* The pheromone on every edge, n × n, as the colony lists it. Free it with g_free(). */
double *harness_pheromone(Harness *harness, FmcPheromoneKind kind);

FmcPoints *points_at(const FmcXY *xy, int n);
const FmcDecision *decision_at(const FmcTrace *trace, int index);
const FmcOption *option_at(const FmcDecision *decision, int index);

void assert_valid(const FmcSolution *solution, const FmcProblem *problem);
gboolean same_tours(const FmcSolution *a, const FmcSolution *b);

/* That `hits` of `draws` is within five standard deviations of the probability. */
void assert_frequency(int hits, int draws, double probability);

#define assert_near(value, expected, share) \
    g_assert_cmpfloat_with_epsilon(value, expected, (share)*ABS(expected) + 1e-300)

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Harness, harness_free)
