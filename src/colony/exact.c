/* The prover as a colony: an iteration is one of its steps. On up to 16 points the subset programme
 * finds the optimum in the first. */
#include "colony/colonies.h"
#include "colony/prover.h"
#include "proof/proof.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const FmcProblem *problem;
    FmcProver *prover;
} Exact;

static gpointer create(const FmcProblem *problem, const FmcSettings *settings, const FmcStop *stop)
{
    Exact *exact = g_new(Exact, 1);
    *exact = (Exact){problem, fmc_prover_new(problem, settings)};
    return exact;
}

static void destroy(gpointer colony)
{
    Exact *exact = colony;
    fmc_prover_free(exact->prover);
    g_free(exact);
}

static void start_from(gpointer colony, const FmcSolution *tours, const FmcStop *stop)
{
    Exact *exact = colony;
    g_autoptr(FmcSolution) own =
        fmc_solution_new(exact->problem, tours->stops, tours->starts, FALSE);
    fmc_prover_offer(exact->prover, own);
}

static gboolean iterate(gpointer colony, FmcIteration *result, const FmcStop *stop)
{
    Exact *exact = colony;
    gboolean whole = fmc_prover_step(exact->prover, stop);
    const FmcFindings *findings = fmc_prover_findings(exact->prover);
    *result = (FmcIteration){findings->best, findings->best, findings->best};
    result->lower_bound = findings->lower_bound;
    if (!whole)
        return FALSE;
    result->mean = fmc_solution_value(findings->best, exact->problem->objective);
    result->solutions = 1;
    result->optimal = findings->proven;
    result->exhausted = fmc_prover_is_done(exact->prover);
    return TRUE;
}

const FmcColonyClass fmc_exact_colony = {
    .name = "exact",
    .label = N_("Exact"),
    .summary = N_("It rules out every better split of up to 200 points, and so proves the best."),
    .depot = FMC_DEPOT_OPTIONAL,
    .features = FMC_FEATURE_ALL,
    .objective = FMC_OBJECTIVE_LONGEST,
    .any_objective = TRUE,
    .proves = TRUE,
    .max_n = FMC_PROOF_MOST_POINTS,
    .min_points = 1,
    .create = create,
    .destroy = destroy,
    .iterate = iterate,
    .start_from = start_from,
};
