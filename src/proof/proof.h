/* Branch and bound on the longest tour: it raises the lower bound until it meets the best tours,
 * and improves those tours if they are not the optimum. */
#pragma once

#include "base/stop.h"
#include "model/solution.h"

enum {
    FMC_PROOF_MOST_POINTS = 200,
};

typedef struct FmcProof FmcProof;

/* Whether there are few enough points, and the objective is the longest tour or comes to that. */
gboolean fmc_proof_takes(const FmcProblem *problem);

/* Starts from valid tours and a true bound. The problem outlives it. */
FmcProof *fmc_proof_new(const FmcProblem *problem, FmcSolution *known, double bound);
void fmc_proof_free(FmcProof *proof);

/* Valid tours from elsewhere. The better the best, the less there is to search. */
void fmc_proof_offer(FmcProof *proof, FmcSolution *tours);

/* Searches on for about so much work, of which a core does some 500 million in a second. */
void fmc_proof_advance(FmcProof *proof, gint64 work, const FmcStop *stop);

/* The proof keeps these tours. */
FmcSolution *fmc_proof_best(const FmcProof *proof);
double fmc_proof_bound(const FmcProof *proof);

/* Whether the bound can rise no more. It then meets the best tours, unless the problem has
 * something that the search sets aside: see fmc_proof_obstacle(). */
gboolean fmc_proof_is_over(const FmcProof *proof);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcProof, fmc_proof_free)
