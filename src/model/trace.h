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
    double pheromone; /* for a move that closes the tour, that of the closing edge */
    double share;     /* how far the point is this salesman's; 1 where there are no shares */
    double room;      /* the chance of walking there once it is picked, rather than closing */
    double weight;
    double probability;
} FmcOption;

/* How a decision's weights come about. */
typedef enum {
    FMC_FORMULA_NONE,      /* nothing is weighed, or in a way of the colony's own */
    FMC_FORMULA_EDGE,      /* τ^α · η^β */
    FMC_FORMULA_TERRITORY, /* τ^α · η^β · share · room */
    FMC_FORMULA_LANDING,   /* share² · d^γ, for a jump from a tour that is closed already */
} FmcFormula;

typedef struct {
    int tour; /* the one that is walked or closed, or that a landing begins */
    int at;
    int start; /* where this tour began */
    FmcOption chosen;
    FmcReason reason;
    gboolean may_close;
    double close_probability; /* of all moves that close the tour together */
    GArray *options;          /* FmcOption, likeliest first; the unlikeliest may be left out */
    int unvisited;            /* points to choose from; 0 if the colony does not count them */

    FmcFormula formula;
    double alpha, beta, gamma, greed; /* as the ant had them */
    double total_weight;              /* of all options */
    FmcOption closing;                /* if it may close: the edge back, with the whole weight */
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
    gboolean has_shares;   /* the colony weighs its options by `share` and `room` */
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

/* Puts FmcOption in order, likeliest first. Equal ones keep their order. */
void fmc_options_sort(GArray *options);

int fmc_trace_step_count(const FmcTrace *trace);
FmcStage fmc_trace_stage(const FmcTrace *trace, int step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcTrace, fmc_trace_unref)
