/* Without a depot, the best split of a few clumps can be quite unlike every other good one: a whole
 * salesman may go to two far points. Ants seldom find that, and branch and bound often does. */
#include "colony/hybrid/state.h"

enum {
    MOST_POINTS = 100,
    WORK_AN_ANT = 2500,    /* takes about as long */
    MOST_WORK = 600000000, /* a second or so; a split that takes longer takes far longer */
};

void fmc_hybrid_begin_branching(FmcHybrid *colony)
{
    const FmcProblem *problem = colony->shared.graph->problem;
    if (problem->n <= MOST_POINTS && problem->m > 1 && !fmc_problem_has_depots(problem) &&
        fmc_proof_takes(problem)) {
        colony->proof = fmc_proof_new(problem, colony->shared.best, 0);
        colony->proof_work_left = MOST_WORK;
    }
}

FmcSolution *fmc_hybrid_branch(FmcHybrid *colony, int ants, const FmcStop *stop)
{
    if (!colony->proof)
        return NULL;
    if (colony->proof_work_left <= 0 || fmc_proof_is_over(colony->proof)) {
        g_clear_pointer(&colony->proof, fmc_proof_free);
        return NULL;
    }
    gint64 work = (gint64)ants * WORK_AN_ANT;
    colony->proof_work_left -= work;
    fmc_proof_offer(colony->proof, colony->shared.best);
    fmc_proof_advance(colony->proof, work, stop);
    return fmc_proof_best(colony->proof);
}
