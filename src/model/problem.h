/* What is to be solved: the points, the salesmen, the depot, the limits and the objective.
 * It alone says what an edge costs and where a tour starts and ends. */
#pragma once

#include "model/distance.h"
#include "model/settings.h"

/* Immutable and ref-counted. A problem that exists has a solution. */
typedef struct {
    FmcPoints *points;
    int n;
    int m;
    FmcObjective objective;
    int min_points;  /* a tour, the depot not counted */
    int *max_points; /* m limits, none above the points to visit; tour k obeys the k-th */
    gboolean rounded;

    /* For the functions below alone. */
    struct {
        int depot;         /* or FMC_NO_POINT */
        double *distances; /* all of them, for a few points on the globe; else NULL */
    } internal;
} FmcProblem;

/* Reads the settings of FMC_GROUP_PROBLEM, where unset means one salesman, no depot, the longest
 * tour and no limits. Takes O(m) time, or O(n) when the depot is given by name. */
FmcProblem *fmc_problem_new(FmcPoints *points, const FmcSettings *settings, GError **error);
FmcProblem *fmc_problem_ref(FmcProblem *problem);
void fmc_problem_unref(FmcProblem *problem);

/* What an edge costs */

static inline double fmc_problem_distance(const FmcProblem *problem, int from, int to)
{
    const double *distances = problem->internal.distances;
    return distances ? distances[from * problem->n + to]
                     : fmc_distance(problem->points, problem->rounded, from, to);
}

/* What it costs to end, at `last`, a tour that began at `first`. */
static inline double fmc_problem_closing_distance(const FmcProblem *problem, int last, int first)
{
    return fmc_problem_distance(problem, last, first);
}

/* `stops` are a tour's, in order, with its depot first if it has one. */
double fmc_problem_tour_length(const FmcProblem *problem, const int *stops, int count);

/* Where a tour starts and ends */

/* Either every tour has a depot, or none has. */
static inline gboolean fmc_problem_has_depots(const FmcProblem *problem)
{
    return problem->internal.depot != FMC_NO_POINT;
}

/* The point where this tour starts and ends, or FMC_NO_POINT if it may start anywhere. */
static inline int fmc_problem_depot_of(const FmcProblem *problem, int tour)
{
    return problem->internal.depot;
}

/* The depot of all tours, or FMC_NO_POINT: for formats and methods that know of only one. */
static inline int fmc_problem_shared_depot(const FmcProblem *problem)
{
    return problem->internal.depot;
}

static inline gboolean fmc_problem_is_depot(const FmcProblem *problem, int point)
{
    return point == problem->internal.depot;
}

/* How many of a tour's stops come before its first visit: its depot, or nothing. */
static inline int fmc_problem_depot_stops(const FmcProblem *problem)
{
    return fmc_problem_has_depots(problem) ? 1 : 0;
}

/* The points that the tours share out: all but the depot. */
static inline int fmc_problem_visits(const FmcProblem *problem)
{
    return problem->n - (fmc_problem_has_depots(problem) ? 1 : 0);
}

/* The stops of all tours together. */
static inline int fmc_problem_stops(const FmcProblem *problem)
{
    return fmc_problem_visits(problem) + problem->m * fmc_problem_depot_stops(problem);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcProblem, fmc_problem_unref)
