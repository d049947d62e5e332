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
    double share;     /* how far the point is this salesman's, where the formula has shares */
    double weight;
    double probability;
} FmcOption;

/* How a decision's weights come about. */
typedef enum {
    FMC_FORMULA_NONE,      /* nothing is weighed, or in a way of the colony's own */
    FMC_FORMULA_EDGE,      /* τ^α · η^β */
    FMC_FORMULA_TERRITORY, /* τ^α · η^β · share */
} FmcFormula;

/* What the weight of closing a tour is made of. */
typedef struct {
    double distance, pheromone; /* of the closing edge */
    double fullness;            /* the tour's length if closed, over the best longest tour */
    double balance;             /* δ, the power of the fullness */
    double strongest_share;     /* among the points left, where the formula has shares */
    int salesmen_after;         /* those still to walk */
} FmcClosing;

typedef struct {
    int tour;
    int at;
    int start; /* where this tour began */
    FmcOption chosen;
    FmcReason reason;
    double close_probability; /* of all jumps together */
    GArray *options;          /* FmcOption, likeliest first; the unlikeliest may be left out */

    FmcFormula formula;
    double alpha, beta, greed; /* as the ant had them */
    gboolean may_close;
    FmcClosing closing; /* if it may close */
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
    int points_claimed;    /* those whose cluster pheromone it added to */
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
