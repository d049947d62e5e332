/* The hybrid colony's state, for the files that carry out its stages. */
#pragma once

#include "base/parallel.h"
#include "colony/colony.h"
#include "colony/hybrid/population.h"
#include "colony/hybrid/team.h"
#include "proof/proof.h"

/* In the order of a cycle. */
typedef enum {
    FMC_STAGE_SCOUT,    /* many short rounds, each from another split */
    FMC_STAGE_ANNEAL,   /* one long round for each team */
    FMC_STAGE_POPULATE, /* ants walk the teams' tours anew, each for a member of the population */
    FMC_STAGE_BREED,    /* the members take edges from one another */
    FMC_STAGE_SETTLE,   /* a cool round evens out the best member's tours */
} FmcHybridStage;

typedef struct {
    FmcSharedState shared;
    FmcTeam *teams;
    FmcWorkers *workers;
    FmcRandom random;
    gint64 ants_dealt;

    int cycle;
    double effort; /* of this cycle's long round, in a team's ants for each point */
    FmcHybridStage stage;
    gint64 stage_ants;   /* sent in this stage, by all teams */
    FmcSolution *handed; /* the best of the stage before */
    FmcSolution *leader; /* the best of this stage; NULL at its start */
    FmcSolution *latest; /* the best of the last iteration */

    FmcPopulation *population; /* NULL outside its two stages */
    int members_made;

    FmcProof *proof; /* NULL unless branch and bound is at work */
    gint64 proof_work_left;
} FmcHybrid;

/* Each does one iteration of its stages, sets `latest` and `leader`, and fills in the result's
 * `solutions` and `mean`. It returns whether the stage is over. */
gboolean fmc_hybrid_anneal(FmcHybrid *colony, FmcIteration *result, const FmcStop *stop);
gboolean fmc_hybrid_populate(FmcHybrid *colony, FmcIteration *result, const FmcStop *stop);
gboolean fmc_hybrid_breed(FmcHybrid *colony, FmcIteration *result, const FmcStop *stop);

/* Sets branch and bound to work beside the teams, if the problem is of a kind that needs it. */
void fmc_hybrid_begin_branching(FmcHybrid *colony);

/* Goes on with that for as long as `ants` would take. Returns its best tours, or NULL. */
FmcSolution *fmc_hybrid_branch(FmcHybrid *colony, int ants, const FmcStop *stop);

/* Puts the solution, which may be NULL, in the slot if it is better than what is there. */
static inline void fmc_hybrid_offer(const FmcHybrid *colony, FmcSolution **slot,
                                    FmcSolution *solution)
{
    if (solution &&
        fmc_solution_is_better(solution, *slot, colony->shared.graph->problem->objective))
        fmc_solution_set(slot, solution);
}
