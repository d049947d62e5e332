#include "colony/prover.h"

#include "colony/plan.h"
#include "proof/bounds.h"
#include "proof/proof.h"
#include "proof/subsets.h"

enum {
    WORK_A_STEP = 10 * 1000 * 1000,
    /* In iterations of the colony without better tours. */
    STALE_BEFORE_SLOWING = 3,
    STALE_BEFORE_ENDING = 100,
    /* While branch and bound is at work, the colony gets one step in so many. */
    STEPS_AN_ITERATION = 4,
};

struct FmcProver {
    const FmcProblem *problem;
    FmcPlan *plan;   /* for the colony */
    gpointer colony; /* NULL until it is needed */
    FmcProof *proof; /* likewise */
    FmcFindings findings;
    gint64 steps;
    int stale;
};

static FmcPlan *plan_colony(const FmcProblem *problem, const FmcSettings *settings)
{
    g_autoptr(FmcSettings) own = fmc_settings_copy(settings);
    fmc_colony_take_over(fmc_colony_strongest(), own);
    fmc_settings_set_number(own, FMC_SETTING_THREADS, 1);
    /* With a limit on iterations, the colony's results do not depend on the machine. */
    fmc_settings_set_number(own, FMC_SETTING_ITERATIONS, G_MAXINT32);
    fmc_settings_unset(own, FMC_SETTING_TIME);
    return fmc_plan_new(problem->points, own, NULL);
}

FmcProver *fmc_prover_new(const FmcProblem *problem, const FmcSettings *settings)
{
    FmcProver *prover = g_new0(FmcProver, 1);
    prover->problem = problem;
    prover->plan = plan_colony(problem, settings);
    return prover;
}

void fmc_prover_free(FmcProver *prover)
{
    g_clear_pointer(&prover->proof, fmc_proof_free);
    g_clear_pointer(&prover->colony, prover->plan->colony->destroy);
    g_clear_pointer(&prover->findings.best, fmc_solution_unref);
    fmc_plan_unref(prover->plan);
    g_free(prover);
}

/* But for the last gap of branch and bound, and the order in which a tour is summed. */
static gboolean meets(const FmcProver *prover, double bound)
{
    const FmcSolution *best = prover->findings.best;
    return best && fmc_solution_value(best, prover->problem->objective) <= bound * (1 + 5e-10);
}

static void raise_bound(FmcProver *prover, double bound)
{
    FmcFindings *findings = &prover->findings;
    findings->lower_bound = MAX(findings->lower_bound, bound);
    findings->proven = meets(prover, findings->lower_bound);
    if (findings->proven)
        findings->lower_bound = fmc_solution_value(findings->best, prover->problem->objective);
}

void fmc_prover_offer(FmcProver *prover, FmcSolution *tours)
{
    FmcObjective objective = prover->problem->objective;
    if (!tours || !fmc_solution_is_better(tours, prover->findings.best, objective))
        return;
    if (!meets(prover, fmc_solution_value(tours, objective)))
        prover->stale = 0;
    fmc_solution_set(&prover->findings.best, tours);
    if (prover->proof)
        fmc_proof_offer(prover->proof, tours);
    raise_bound(prover, 0);
}

static gboolean solve_by_subsets(FmcProver *prover, const FmcStop *stop)
{
    g_autoptr(FmcSolution) optimum = fmc_solve_by_subsets(prover->problem, stop);
    if (!optimum)
        return FALSE;
    fmc_solution_set(&prover->findings.best, optimum);
    raise_bound(prover, fmc_solution_value(optimum, prover->problem->objective));
    return TRUE;
}

static gboolean iterate_colony(FmcProver *prover, const FmcStop *stop)
{
    const FmcColonyClass *class = prover->plan->colony;
    if (!prover->colony)
        prover->colony = class->create(prover->problem, prover->plan->settings, stop);
    if (!prover->colony)
        return FALSE;
    FmcIteration result = {0};
    gboolean whole = class->iterate(prover->colony, &result, stop);
    prover->stale++;
    fmc_prover_offer(prover, result.best);
    return whole;
}

static gboolean can_branch(const FmcProver *prover)
{
    return !prover->findings.proven && fmc_proof_takes(prover->problem) &&
           !(prover->proof && fmc_proof_is_over(prover->proof));
}

static void branch(FmcProver *prover, const FmcStop *stop)
{
    if (!prover->proof)
        prover->proof =
            fmc_proof_new(prover->problem, prover->findings.best, prover->findings.lower_bound);
    fmc_proof_advance(prover->proof, WORK_A_STEP, stop);
    fmc_prover_offer(prover, fmc_proof_best(prover->proof));
    raise_bound(prover, fmc_proof_bound(prover->proof));
}

gboolean fmc_prover_step(FmcProver *prover, const FmcStop *stop)
{
    if (prover->findings.proven)
        return TRUE;
    if (fmc_stop_requested(stop))
        return FALSE;
    if (prover->problem->n <= FMC_SUBSETS_MOST_POINTS)
        return solve_by_subsets(prover, stop);

    gint64 step = prover->steps++;
    gboolean improving = prover->stale < STALE_BEFORE_SLOWING;
    if ((improving || !can_branch(prover) || step % STEPS_AN_ITERATION == 0) &&
        !iterate_colony(prover, stop))
        return FALSE;
    if (step == 0)
        raise_bound(prover, fmc_lower_bound(prover->problem, stop));
    else if (can_branch(prover))
        branch(prover, stop);
    return prover->findings.proven || !fmc_stop_requested(stop);
}

const FmcFindings *fmc_prover_findings(const FmcProver *prover)
{
    return &prover->findings;
}

gboolean fmc_prover_is_done(const FmcProver *prover)
{
    return prover->findings.proven || (!can_branch(prover) && prover->stale >= STALE_BEFORE_ENDING);
}
