#include "run/reference.h"

#include "proof/bounds.h"
#include "proof/proof.h"

enum {
    /* A core takes these in under a second. A slower one is stopped, and has a weaker bound. */
    STEPS_FOR_A_RESULT = 32,
    /* Beyond this, a second colony would take too much memory beside the first. */
    MOST_POINTS = 20000,
};

struct FmcReference {
    FmcPlan *plan;
    FmcProver *prover;    /* NULL if there is only a bound to find */
    FmcFindings findings; /* the prover keeps the tours */
};

static gboolean is_worth_a_search(const FmcPlan *plan)
{
    int most = plan->colony == fmc_colony_strongest() ? FMC_PROOF_MOST_POINTS : MOST_POINTS;
    return !plan->colony->proves && plan->problem->n <= most;
}

FmcReference *fmc_reference_new(FmcPlan *plan, FmcSolution *known)
{
    FmcReference *reference = g_new0(FmcReference, 1);
    reference->plan = fmc_plan_ref(plan);
    if (is_worth_a_search(plan)) {
        reference->prover = fmc_prover_new(plan->problem, plan->settings);
        fmc_prover_offer(reference->prover, known);
    }
    return reference;
}

void fmc_reference_free(FmcReference *reference)
{
    g_clear_pointer(&reference->prover, fmc_prover_free);
    fmc_plan_unref(reference->plan);
    g_free(reference);
}

gboolean fmc_reference_advance(FmcReference *reference, int steps, const FmcStop *stop)
{
    FmcProver *prover = reference->prover;
    gboolean going = prover != NULL;
    for (int step = 0; step < steps && going; step++) {
        going = fmc_prover_step(prover, stop) && !fmc_prover_is_done(prover);
        reference->findings = *fmc_prover_findings(prover);
    }
    /* Stopped within its first step, it has not searched, and its tours are no reference. */
    if (!going && reference->findings.lower_bound == 0 && !reference->findings.proven)
        reference->findings =
            (FmcFindings){.lower_bound = fmc_lower_bound(reference->plan->problem, stop)};
    return going;
}

const FmcFindings *fmc_reference_findings(const FmcReference *reference)
{
    return &reference->findings;
}

void fmc_findings_add_to(const FmcFindings *findings, FmcSnapshot *snapshot)
{
    FmcObjective objective = snapshot->problem->objective;
    snapshot->lower_bound = MAX(snapshot->lower_bound, findings->lower_bound);
    snapshot->bound_is_optimum |= findings->proven;
    if (findings->best) {
        gboolean overtaken =
            snapshot->best && fmc_solution_value(snapshot->best, objective) <=
                                  fmc_solution_value(findings->best, objective) * (1 + 1e-12);
        fmc_solution_set(&snapshot->reference, overtaken ? snapshot->best : findings->best);
    }
    /* Summed in another order, the optimum could lie a last digit above the tours that reach it. */
    if (fmc_snapshot_is_optimal(snapshot)) {
        snapshot->lower_bound = fmc_solution_value(snapshot->best, objective);
        snapshot->bound_is_optimum = TRUE;
    }
}

void fmc_reference_add_to(FmcSnapshot *result, FmcPlan *plan, GCancellable *cancellable)
{
    if (result->bound_is_optimum)
        return;
    FmcStop stop = {cancellable, g_get_monotonic_time() + G_USEC_PER_SEC};
    g_autoptr(FmcReference) reference = fmc_reference_new(plan, result->best);
    fmc_reference_advance(reference, STEPS_FOR_A_RESULT, &stop);
    fmc_findings_add_to(&reference->findings, result);
}
