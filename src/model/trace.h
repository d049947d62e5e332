/* The record of how one ant, or one picket, built its solution. */
#pragma once

#include "model/solution.h"

typedef enum {
    FMC_MOVE_WALK,
    FMC_MOVE_JUMP,   /* close this tour, and start the next at `point` */
    FMC_MOVE_RETURN, /* close this tour: `point` is its start */
} FmcMove;

typedef enum {
    FMC_REASON_DRAWN,  /* by the options' probabilities */
    FMC_REASON_GREEDY, /* the heaviest edge, taken without a draw */
    FMC_REASON_FORCED, /* the rule left no other kind of move */
} FmcReason;

typedef struct {
    int point;
    FmcMove move;
    double distance;
    double pheromone; /* for a jump, that of the closing edge */
    double weight;
    double probability;
} FmcOption;

typedef struct {
    int tour;
    int at;
    int start; /* where this tour began */
    FmcOption chosen;
    FmcReason reason;
    double close_probability; /* of all jumps together */
    GArray *options;          /* FmcOption, likeliest first; the unlikeliest may be left out */
} FmcDecision;

/* What one iteration does to an edge that the ant used: after = kept + deposit. */
typedef struct {
    int a, b;
    double before;
    double kept;    /* what evaporation leaves */
    double deposit; /* this ant's alone */
} FmcDeposit;

/* Whoever makes it fills these fields; once shared, they never change. */
typedef struct {
    GArray *decisions;     /* FmcDecision */
    GArray *deposits;      /* FmcDeposit */
    double evaporation;    /* the share lost on every edge that evaporates */
    FmcSolution *source;   /* the solution that the ant changed; NULL if it built from nothing */
    FmcSolution *built;    /* after the last decision */
    FmcSolution *polished; /* after local search; NULL without it */
} FmcTrace;

/* A trace is shown in steps: one for each decision, then one for each later stage that it has. */
typedef enum {
    FMC_STAGE_DECISION,
    FMC_STAGE_BUILT,
    FMC_STAGE_POLISHED,
    FMC_STAGE_DEPOSIT,
    FMC_STAGE_EVAPORATION,
} FmcStage;

FmcTrace *fmc_trace_new(void);
FmcTrace *fmc_trace_ref(FmcTrace *trace);
void fmc_trace_unref(FmcTrace *trace);

int fmc_trace_step_count(const FmcTrace *trace);
FmcStage fmc_trace_stage(const FmcTrace *trace, int step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcTrace, fmc_trace_unref)
