/* Closes in on the optimum from both sides, a step at a time: the strongest colony finds tours, and
 * the proofs raise the bound. It serves the exact colony, and the reference for every other.
 * It uses one thread, and the same steps always give the same findings. */
#pragma once

#include "base/stop.h"
#include "model/solution.h"

typedef struct {
    FmcSolution *best;  /* NULL until there are tours */
    double lower_bound; /* on the objective; the value of `best` once that is proven */
    gboolean proven;
} FmcFindings;

typedef struct FmcProver FmcProver;

/* `settings` are those of any plan for this problem. The problem outlives the prover. */
FmcProver *fmc_prover_new(const FmcProblem *problem, const FmcSettings *settings);
void fmc_prover_free(FmcProver *prover);

/* Valid tours from elsewhere. */
void fmc_prover_offer(FmcProver *prover, FmcSolution *tours);

/* Works for some hundredths of a second on up to 200 points. FALSE if it was stopped: its findings
 * are then still true, but it takes no more steps. */
gboolean fmc_prover_step(FmcProver *prover, const FmcStop *stop);

/* They stay the prover's, and change with its next step. */
const FmcFindings *fmc_prover_findings(const FmcProver *prover);

/* Whether it has the proof, or else the bound can rise no more and the tours no longer improve. */
gboolean fmc_prover_is_done(const FmcProver *prover);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcProver, fmc_prover_free)
