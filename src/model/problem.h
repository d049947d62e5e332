/* What is to be solved: the points, the salesmen, the depots, the limits and the objective.
 * It alone says what an edge costs and where a tour starts and ends. */
#pragma once

#include "model/distance.h"
#include "model/settings.h"

/* How a problem differs from the plain one, which has closed tours over the points' own distances,
 * the same both ways, and at most one depot. */
typedef enum {
    FMC_FEATURE_DIRECTED = 1 << 0, /* distances differ by direction */
    FMC_FEATURE_DEPOTS = 1 << 1,   /* the tours do not all have the same depot */
    FMC_FEATURE_OPEN = 1 << 2,     /* tours do not return */
    FMC_FEATURE_WORK = 1 << 3,     /* visits add to a tour's length */
    FMC_FEATURE_SPEED = 1 << 4,    /* the points' distances are multiplied by a pace */
    FMC_FEATURE_ALL = (1 << 5) - 1,
} FmcFeatures;

/* Immutable and ref-counted. A problem that exists has a solution, and every length in it is
 * finite and not negative. */
typedef struct {
    FmcPoints *points;
    int n;
    int m;
    FmcObjective objective;
    int min_points;  /* a tour, the depot not counted */
    int *max_points; /* m limits, none above the points to visit; tour k obeys the k-th */
    gboolean rounded;
    FmcFeatures features; /* 0 for the plain problem */
    FmcUnit unit;         /* of every distance, work and length below */

    /* For the functions below alone. */
    struct {
        int depot_count;  /* of different points */
        int depot;        /* of all tours, or FMC_NO_POINT */
        int *depots;      /* by tour, where they differ; else NULL */
        guint8 *is_depot; /* by point, likewise */
        double pace;
        double *work;      /* by point; NULL if there is none */
        double *distances; /* all of them, for a few points on the globe; else NULL */
    } internal;
} FmcProblem;

/* Reads the settings of FMC_GROUP_PROBLEM, where unset means one salesman, no depot, closed tours,
 * the longest tour and no limits. Takes O(m) time, or O(n) with work, or for a depot's name;
 * the first problem on given points also reads all their numbers once, to check them. */
FmcProblem *fmc_problem_new(FmcPoints *points, const FmcSettings *settings, GError **error);
FmcProblem *fmc_problem_ref(FmcProblem *problem);
void fmc_problem_unref(FmcProblem *problem);

/* Whether it has any of these. */
static inline gboolean fmc_problem_has(const FmcProblem *problem, FmcFeatures features)
{
    return (problem->features & features) != 0;
}

/* Travel */

/* What one unit of the points' own distance counts for: 1 unless there is a speed. */
static inline double fmc_problem_pace(const FmcProblem *problem)
{
    return problem->internal.pace;
}

/* Finite, never negative, and 0 from a point to itself. */
static inline double fmc_problem_distance(const FmcProblem *problem, int from, int to)
{
    const double *distances = problem->internal.distances;
    return distances
               ? distances[from * problem->n + to]
               : fmc_distance(problem->points, problem->rounded, from, to) * problem->internal.pace;
}

/* The way back from `last` for a tour that began at `first`. An open tour has none. */
static inline double fmc_problem_closing_distance(const FmcProblem *problem, int last, int first)
{
    return fmc_problem_has(problem, FMC_FEATURE_OPEN) ? 0
                                                      : fmc_problem_distance(problem, last, first);
}

/* Travel and work together. A tour's length is the cost of each edge plus its closing cost. */

/* Never negative, and 0 at a depot. */
static inline double fmc_problem_work(const FmcProblem *problem, int point)
{
    return problem->internal.work ? problem->internal.work[point] : 0;
}

/* Going to a point and doing the work there. */
static inline double fmc_problem_cost(const FmcProblem *problem, int from, int to)
{
    return fmc_problem_distance(problem, from, to) + fmc_problem_work(problem, to);
}

/* No other edge leads to a tour's first point, so its work is counted here, even if the tour is
 * open or has only that point. */
static inline double fmc_problem_closing_cost(const FmcProblem *problem, int last, int first)
{
    return fmc_problem_closing_distance(problem, last, first) + fmc_problem_work(problem, first);
}

/* `stops` are a tour's, in order, with its depot first if it has one. Length includes work. */
double fmc_problem_tour_length(const FmcProblem *problem, const int *stops, int count);
double fmc_problem_tour_work(const FmcProblem *problem, const int *stops, int count);

/* Where a tour starts and ends */

/* Either every tour has a depot, or none has. */
static inline gboolean fmc_problem_has_depots(const FmcProblem *problem)
{
    return problem->internal.depot_count > 0;
}

/* The point where this tour starts, or FMC_NO_POINT if it may start anywhere. No tour visits
 * another's depot. */
static inline int fmc_problem_depot_of(const FmcProblem *problem, int tour)
{
    return problem->internal.depots ? problem->internal.depots[tour] : problem->internal.depot;
}

/* The depot of all tours; FMC_NO_POINT if they have none, or different ones. */
static inline int fmc_problem_shared_depot(const FmcProblem *problem)
{
    return problem->internal.depot;
}

static inline gboolean fmc_problem_is_depot(const FmcProblem *problem, int point)
{
    return problem->internal.is_depot ? problem->internal.is_depot[point]
                                      : point == problem->internal.depot;
}

/* How many of a tour's stops come before its first visit: its depot, or nothing. */
static inline int fmc_problem_depot_stops(const FmcProblem *problem)
{
    return fmc_problem_has_depots(problem) ? 1 : 0;
}

/* The points that the tours share out: all but the depots. */
static inline int fmc_problem_visits(const FmcProblem *problem)
{
    return problem->n - problem->internal.depot_count;
}

/* The stops of all tours together. */
static inline int fmc_problem_stops(const FmcProblem *problem)
{
    return fmc_problem_visits(problem) + problem->m * fmc_problem_depot_stops(problem);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcProblem, fmc_problem_unref)
