/* Drawn problems and runs for the hybrid colony's tests. */
#pragma once

#include "colony/plan.h"
#include "model/random.h"
#include "support/fixtures.h"

typedef struct {
    FmcPlan *plan;
    gpointer colony;
    FmcIteration last;
} Trial;

FmcPlan *case_plan(FmcPoints *points, const char *settings);

/* Any metric, objective, depot and limits, on 2 to `max_n` points. */
FmcPlan *case_draw_plan(FmcRandom *random, int max_n, const char *settings);

/* Valid tours in a drawn order. */
FmcSolution *case_draw_tours(const FmcProblem *problem, FmcRandom *random);

void case_assert_valid(const FmcSolution *solution, const FmcProblem *problem);
void case_assert_same(const FmcSolution *a, const FmcSolution *b);

/* Takes over the plan. Every iteration's solutions are checked. */
Trial trial_start(FmcPlan *plan);
void trial_iterate(Trial *trial, int iterations);
void trial_steer(Trial *trial, FmcSettingId id, double value);
double trial_value(const Trial *trial);
void trial_clear(Trial *trial);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Trial, trial_clear)
