#include "proof/obstacle.h"

#include "proof/bounds/parts.h"
#include "proof/proof.h"
#include "proof/subsets.h"

#include <glib/gi18n-lib.h>

static gboolean has_limits(const FmcProblem *problem)
{
    int most_possible = fmc_problem_visits(problem) - (problem->m - 1);
    gboolean limited = problem->m > 1 && problem->min_points > 1;
    for (int k = 0; k < problem->m; k++)
        limited |= problem->max_points[k] < most_possible;
    return limited;
}

static gboolean has_a_shortcut(const FmcProblem *problem)
{
    int n = problem->n;
    g_autofree double *distances = g_new0(double, (gsize)n *n);
    for (int a = 0; a < n; a++)
        for (int b = 0; b < n; b++)
            distances[a * n + b] = fmc_problem_distance(problem, a, b);

    int shortcuts = 0;
    for (int a = 0; a < n; a++)
        for (int via = 0; via < n; via++)
            for (int b = 0; b < a; b++)
                shortcuts += distances[a * n + via] + distances[via * n + b] <
                             distances[a * n + b] * (1 - FMC_BOUND_MARGIN);
    return shortcuts > 0;
}

const char *fmc_proof_obstacle(const FmcProblem *problem)
{
    if (problem->n <= FMC_SUBSETS_MOST_POINTS)
        return NULL;
    if (problem->n > FMC_PROOF_MOST_POINTS)
        return _("Branch and bound takes at most 200 points.");
    if (!fmc_proof_takes(problem))
        return _("Past 16 points, only the longest tour can be proven, not the total or the norm.");
    if (has_limits(problem))
        return _("Past 16 points, the proof sets aside the limits on points per tour, so its bound "
                 "may never meet the tours.");
    if (fmc_problem_has(problem, FMC_FEATURE_DIRECTED))
        return _("Past 16 points, the proof takes the shorter direction of each distance, so its "
                 "bound may never meet the tours.");
    if (problem->m > 1 && has_a_shortcut(problem))
        return problem->rounded && problem->points->metric != FMC_METRIC_MATRIX
                   ? _("Rounding makes these distances break the triangle inequality, so the bound "
                       "may never meet the tours. Real distances (--distance real) keep it.")
                   : _("These distances break the triangle inequality. Past 16 points, the proof "
                       "takes the shortest paths, so its bound may never meet the tours.");
    if (fmc_problem_has(problem, FMC_FEATURE_DEPOTS))
        return _("Past 16 points, the proof lets a salesman stay at his depot, so its bound may "
                 "never meet the tours.");
    return NULL;
}
