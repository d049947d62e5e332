/* A team of ants that anneals one set of tours. Within an iteration it only reads what the colony
 * shares, so teams can work side by side and still give the same result as one after the other. */
#pragma once

#include "colony/hybrid/ant.h"
#include "colony/hybrid/cooling.h"
#include "search/best-tracker.h"

enum {
    FMC_TEAM_COUNT = 2,
};

/* What the teams share. */
typedef struct {
    FmcCandidateGraph *graph;
    FmcSparsePheromone pheromone;
    FmcHybridAntRule rule;
    FmcSolution *best;
    guint64 seed;
} FmcSharedState;

typedef struct {
    const FmcSharedState *shared;
    int number;
    FmcLocalSearch search;
    FmcBestTracker tracker;
    FmcCooling cooling;
    double temperature;
    double size_penalty; /* the penalty for a point above a limit, in mean edges */
    gint64 ants_sent;
    int unpolished; /* how many nodes of the rough first tours local search has yet to see */

    /* Of the last iteration: */
    FmcSolution *found; /* the best; NULL if the team was stopped */
    double value_sum;
    int ants_back;
} FmcTeam;

/* Returns FALSE if it was stopped; the team must be cleared either way. */
gboolean fmc_team_init(FmcTeam *team, const FmcSharedState *shared, int number,
                       const FmcStop *stop);
void fmc_team_clear(FmcTeam *team);

void fmc_team_start_from(FmcTeam *team, const FmcSolution *tours);

/* The team's part of one iteration. */
void fmc_team_work(FmcTeam *team, int ants, const FmcStop *stop);

/* Readies the team's ant of this serial number, and returns the node where it sets to work. */
int fmc_team_call_ant(FmcTeam *team, gint64 serial, FmcHybridAnt *ant);
