/* A move that an ant is about to make, and how it came by it. */
#pragma once

#include "colony/aco/ant.h"

enum {
    FMC_LARGEST_LOG = 900, /* keeps a power of two, and sums of them, finite in a double */
};

typedef enum {
    FMC_ODDS_WEIGHED, /* by the roulette of walks, against the weight of closing */
    FMC_ODDS_LANDING, /* by the roulette of jumps, with the last tour closed already */
    FMC_ODDS_EVEN,    /* this kind of move, to any unvisited point */
    FMC_ODDS_CERTAIN,
} FmcOdds;

typedef struct {
    FmcMove move;
    int point;
    FmcOdds odds;
    gboolean may_close;
    double closing_weight; /* at the scale of the roulette of walks */
    double greed;
    gboolean greedy;
    double reach;       /* the power of the distance in a jump's weight */
    const float *rooms; /* for a watched ant with shares, each point's room; else NULL */
} FmcStep;

/* A watched ant that follows an earlier trace may make that trace's move instead. */
void fmc_ant_carry_out(FmcAnt *ant, FmcStep *step);
