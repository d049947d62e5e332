/* Writes down a watched ant's decisions, from the very roulettes that it draws from. */
#pragma once

#include "colony/aco/ant.h"

enum {
    FMC_LARGEST_LOG = 900, /* keeps a power of two, and sums of them, finite in a double */
};

typedef enum {
    FMC_ODDS_WEIGHED, /* by the ant's roulettes */
    FMC_ODDS_EVEN,    /* this kind of move, to any unvisited point */
    FMC_ODDS_CERTAIN,
} FmcOdds;

/* A move that an ant is about to make, and how it came by it. */
typedef struct {
    FmcMove move;
    int point;
    FmcOdds odds;
    gboolean may_close;
    double closing_weight; /* at the scale of the roulette of walks */
    double greed;
    gboolean greedy;
} FmcStep;

/* Adds the decision to the ant's trace. While the ant follows an earlier trace, it first changes
 * the step to that trace's. */
void fmc_trace_record_step(FmcAnt *ant, FmcStep *step);
