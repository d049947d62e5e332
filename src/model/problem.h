/* What is to be solved: the points, the salesmen, the depot, the limits and the objective. */
#pragma once

#include "model/distance.h"
#include "model/settings.h"

/* Immutable and ref-counted. A problem that exists has a solution. */
typedef struct {
    FmcPoints *points;
    int n;
    int m;
    int depot; /* or FMC_NO_POINT */
    FmcObjective objective;
    int min_points;  /* a tour, the depot not counted */
    int *max_points; /* m limits, none above the points to visit; tour k obeys the k-th */
    gboolean rounded;
    double *known; /* every distance, for a few points on the globe; else NULL */
} FmcProblem;

/* Reads the settings of FMC_GROUP_PROBLEM, where unset means one salesman, no depot, the longest
 * tour and no limits. Takes O(m) time, or O(n) when the depot is given by name. */
FmcProblem *fmc_problem_new(FmcPoints *points, const FmcSettings *settings, GError **error);
FmcProblem *fmc_problem_ref(FmcProblem *problem);
void fmc_problem_unref(FmcProblem *problem);

static inline double fmc_problem_distance(const FmcProblem *problem, int a, int b)
{
    return problem->known ? problem->known[a * problem->n + b]
                          : fmc_distance(problem->points, problem->rounded, a, b);
}

/* The points that the tours share out: all but the depot. */
static inline int fmc_problem_visits(const FmcProblem *problem)
{
    return problem->n - (problem->depot != FMC_NO_POINT);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcProblem, fmc_problem_unref)
