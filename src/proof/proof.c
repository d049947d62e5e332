/* It asks "is there a split with every tour under this limit?" for ever higher limits. Each "no" is
 * a bound, and costs a few times as much as the one before. A "yes" gives better tours. The last
 * limit lies just under the best tours, and "no" to that is the proof. */
#include "proof/proof.h"

#include "proof/bounds/parts.h"
#include "proof/branch/split-search.h"
#include "search/polish.h"

#include <math.h>

/* How far under the best tours the last limit lies, as a share of them. It is far more than sums of
 * doubles can be wrong by, and less than any figure shows. */
#define LAST_GAP 1e-10

enum {
    CHEAP_WORK = 20 * 1000 * 1000,
};

struct FmcProof {
    const FmcProblem *problem;
    FmcRelaxation *relaxation;
    FmcSplitSearch *search;
    FmcPolisher *polisher;
    gboolean whole; /* every tour's length is a whole number */

    FmcSolution *best;
    double reached; /* the least longest tour, real or relaxed: no bound can pass it */
    double bound;
    double limit; /* that is being tried, unless `reached` has fallen since */
    gint64 work;  /* done so far */
};

gboolean fmc_proof_takes(const FmcProblem *problem)
{
    return problem->n <= FMC_PROOF_MOST_POINTS &&
           (problem->objective == FMC_OBJECTIVE_LONGEST || problem->m == 1);
}

static double last_limit(const FmcProof *proof)
{
    double gap = LAST_GAP * proof->reached;
    return proof->reached - (proof->whole ? MAX(gap, 1 - gap) : gap);
}

static void raise_limit(FmcProof *proof)
{
    /* A limit that is left unsettled gives nothing, so costly ones lie closer together. */
    double step = (proof->work < CHEAP_WORK ? 0.04 : 0.02) * proof->reached;
    gboolean is_near = proof->bound + 1.5 * step >= proof->reached;
    proof->limit = is_near ? proof->reached : proof->bound + step;
}

FmcProof *fmc_proof_new(const FmcProblem *problem, FmcSolution *known, double bound)
{
    FmcProof *proof = g_new0(FmcProof, 1);
    proof->problem = problem;
    proof->relaxation = fmc_relaxation_new(problem, known->longest);
    proof->search = fmc_split_search_new(proof->relaxation, known);
    proof->polisher = fmc_polisher_new(problem, NULL);
    proof->whole = fmc_lengths_are_whole(problem, NULL);
    proof->best = fmc_solution_ref(known);
    proof->reached = known->longest;
    proof->bound = bound;
    raise_limit(proof);
    return proof;
}

void fmc_proof_free(FmcProof *proof)
{
    fmc_split_search_free(proof->search);
    fmc_relaxation_free(proof->relaxation);
    fmc_polisher_free(proof->polisher);
    fmc_solution_unref(proof->best);
    g_free(proof);
}

void fmc_proof_offer(FmcProof *proof, FmcSolution *tours)
{
    if (!fmc_solution_is_better(tours, proof->best, FMC_OBJECTIVE_LONGEST))
        return;
    fmc_solution_unref(proof->best);
    proof->best = fmc_solution_ref(tours);
    proof->reached = MIN(proof->reached, tours->longest);
}

/* The search only makes its tours short enough; local search makes them short. */
static void take_split(FmcProof *proof, FmcBudget *budget)
{
    const int work_to_polish_a_point = 2000;
    proof->reached = MIN(proof->reached, fmc_split_search_longest(proof->search));
    g_autoptr(FmcSolution) found = fmc_split_search_solution(proof->search);
    if (!found)
        return;
    fmc_polisher_run(proof->polisher, FMC_POLISH_FULL, found->stops, found->starts, budget->stop);
    budget->work += work_to_polish_a_point * proof->problem->n;
    g_autoptr(FmcSolution) polished =
        fmc_solution_new(proof->problem, found->stops, found->starts, FALSE);
    fmc_proof_offer(proof, polished);
}

static void take_bound(FmcProof *proof, double refuted)
{
    double bound = refuted * (1 - FMC_BOUND_MARGIN);
    proof->bound = MAX(proof->bound, proof->whole ? ceil(bound) : bound);
    raise_limit(proof);
}

void fmc_proof_advance(FmcProof *proof, gint64 work, const FmcStop *stop)
{
    FmcBudget budget = {.most_work = work, .stop = stop};
    while (!fmc_proof_is_over(proof)) {
        double limit = MIN(proof->limit, last_limit(proof));
        FmcSearchOutcome outcome = fmc_split_search_run(proof->search, limit, &budget);
        if (outcome == FMC_SEARCH_PENDING)
            break;
        if (outcome == FMC_SEARCH_FOUND)
            take_split(proof, &budget);
        else
            take_bound(proof, limit);
    }
    proof->work += budget.work;
}

FmcSolution *fmc_proof_best(const FmcProof *proof)
{
    return proof->best;
}

double fmc_proof_bound(const FmcProof *proof)
{
    return proof->bound;
}

gboolean fmc_proof_is_over(const FmcProof *proof)
{
    return proof->bound >= last_limit(proof) * (1 - FMC_BOUND_MARGIN);
}
