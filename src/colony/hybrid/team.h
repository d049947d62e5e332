/* A team of ants that anneals one set of tours. Within an iteration it only reads what the colony
 * shares, so teams can work side by side and still give the same result as one after the other. */
#pragma once

#include "colony/hybrid/ant.h"
#include "colony/hybrid/cooling.h"
#include "search/best-tracker.h"
#include "search/crossover/crossover.h"

/* What the teams share. */
typedef struct {
    FmcCandidateGraph *graph;
    FmcSparsePheromone pheromone;
    FmcHybridAntRule rule;
    guint64 seed;
    int team_count;
    gboolean jointly; /* all teams work on the same tours: see joint-round.h */
    FmcSolution *best;
} FmcSharedState;

typedef struct {
    const FmcSharedState *shared;
    int number;
    FmcLocalSearch search;
    FmcBestTracker tracker;
    FmcCrossover *crossover; /* NULL until it is needed */
    FmcCooling cooling;
    double temperature;
    double size_penalty; /* for a point above a limit, in mean edges */
    gint64 ants_sent;
    int unpolished;       /* how many nodes of rough tours local search has yet to see */
    FmcSolution *outcome; /* the best near the end of the round; NULL until then */

    /* Of the last iteration: */
    FmcSolution *found; /* the best; NULL if the team was stopped */
    double value_sum;
    int ants_back;
} FmcTeam;

/* It has no tours until a round begins. */
void fmc_team_init(FmcTeam *team, const FmcSharedState *shared, int number);
void fmc_team_clear(FmcTeam *team);

/* A round begins with one of these. Rough tours are first polished throughout. */
void fmc_team_begin_from(FmcTeam *team, const FmcSolution *tours, FmcCooling cooling);
void fmc_team_begin_rough(FmcTeam *team, const FmcSolution *tours, FmcCooling cooling);
void fmc_team_begin_afresh(FmcTeam *team, FmcCooling cooling, const FmcStop *stop);

/* Either may follow, to change the tours that the round began from. */
void fmc_team_resplit(FmcTeam *team, const FmcStop *stop);
void fmc_team_walk(FmcTeam *team, const FmcStop *stop);

/* Goes on with the round, and leaves the best tours that these ants saw in `found`. */
void fmc_team_anneal(FmcTeam *team, int ants, const FmcStop *stop);

/* Its steps, for a joint round. To try an ant is to ask whether it would change the tours; to
 * repeat it lets it do so. Counting an ant moves the round on. */
void fmc_team_open_iteration(FmcTeam *team, const FmcStop *stop);
gboolean fmc_team_try_ant(FmcTeam *team, gint64 serial);
void fmc_team_repeat_ant(FmcTeam *team, gint64 serial);
void fmc_team_count_ant(FmcTeam *team);
void fmc_team_close_iteration(FmcTeam *team, const FmcStop *stop);

/* Readies the team's ant of this serial number, and returns the node where it sets to work. */
int fmc_team_call_ant(FmcTeam *team, gint64 serial, FmcHybridAnt *ant);
