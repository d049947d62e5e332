/* The subset programme as a colony. It finds the optimum in its first iteration. */
#include "colony/colonies.h"
#include "proof/subsets.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const FmcProblem *problem;
    FmcSolution *best;
} Exact;

static gpointer create(const FmcProblem *problem, const FmcSettings *settings, const FmcStop *stop)
{
    return g_memdup2(&(Exact){problem}, sizeof(Exact));
}

static void destroy(gpointer colony)
{
    Exact *exact = colony;
    g_clear_pointer(&exact->best, fmc_solution_unref);
    g_free(exact);
}

static gboolean iterate(gpointer colony, FmcIteration *result, const FmcStop *stop)
{
    Exact *exact = colony;
    if (!exact->best)
        exact->best = fmc_solve_by_subsets(exact->problem, stop);
    *result = (FmcIteration){exact->best, exact->best, exact->best};
    if (!exact->best)
        return FALSE;
    result->mean = fmc_solution_value(exact->best, exact->problem->objective);
    result->solutions = 1;
    result->optimal = TRUE;
    return TRUE;
}

const FmcColonyClass fmc_exact_colony = {
    .name = "exact",
    .label = N_("Exact"),
    .summary = N_("No ants: it tries every split of up to 16 points and proves the best."),
    .depot = FMC_DEPOT_OPTIONAL,
    .features = FMC_FEATURE_ALL,
    .objective = FMC_OBJECTIVE_LONGEST,
    .any_objective = TRUE,
    .max_n = FMC_SUBSETS_MOST_POINTS,
    .min_points = 1,
    .create = create,
    .destroy = destroy,
    .iterate = iterate,
};
