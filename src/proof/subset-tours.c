#include "proof/subset-tours.h"

#include <math.h>

enum {
    MOST_POINTS = FMC_SUBSETS_MOST_POINTS,
    SETS_BETWEEN_CHECKS = 1024,
};

/* The points to visit are numbered 0 … count − 1, and the depot is number `count`. Open tours that
 * have none get one that is no distance from anywhere. */
struct FmcSubsetTours {
    const FmcProblem *problem;
    int count;
    int points[MOST_POINTS + 1];
    gboolean starts_in_set; /* a closed tour with no depot starts at its set's first point */
    double distances[MOST_POINTS + 1][MOST_POINTS + 1];
    double (*paths)[MOST_POINTS]; /* the shortest from a set's home through the set to each end */
    double *lengths;
};

static int home_of(const FmcSubsetTours *tours, FmcSubset set)
{
    return tours->starts_in_set ? __builtin_ctz(set) : tours->count;
}

/* The shortest way from home through `set` and then on to `next`. `*last` is its end in the set. */
static double shortest_through(const FmcSubsetTours *tours, FmcSubset set, int next, int *last)
{
    double shortest = INFINITY;
    for (FmcSubset ends = set; ends; ends &= ends - 1) {
        int end = __builtin_ctz(ends);
        double length = tours->paths[set][end] + tours->distances[end][next];
        if (length < shortest) {
            shortest = length;
            *last = end;
        }
    }
    return shortest;
}

static void measure_set(FmcSubsetTours *tours, FmcSubset set)
{
    int home = home_of(tours, set);
    int last;
    double work = 0;
    for (FmcSubset ends = set; ends; ends &= ends - 1) {
        int end = __builtin_ctz(ends);
        FmcSubset before = set & ~(1U << end);
        if (before == 0)
            tours->paths[set][end] = tours->distances[home][end];
        else
            tours->paths[set][end] =
                end == home ? INFINITY : shortest_through(tours, before, end, &last);
        work += fmc_problem_work(tours->problem, tours->points[end]);
    }
    tours->lengths[set] = shortest_through(tours, set, home, &last) + work;
}

static void measure_distances(FmcSubsetTours *tours)
{
    const FmcProblem *problem = tours->problem;
    int depot = tours->points[tours->count];
    for (int a = 0; a < tours->count; a++) {
        int point = tours->points[a];
        for (int b = 0; b < tours->count; b++)
            tours->distances[a][b] = fmc_problem_distance(problem, point, tours->points[b]);
        if (depot == FMC_NO_POINT)
            continue;
        tours->distances[tours->count][a] = fmc_problem_distance(problem, depot, point);
        tours->distances[a][tours->count] = fmc_problem_closing_distance(problem, point, depot);
    }
}

FmcSubsetTours *fmc_subset_tours_new(const FmcProblem *problem, int depot, const FmcStop *stop)
{
    FmcSubsetTours *tours = g_new0(FmcSubsetTours, 1);
    tours->problem = problem;
    tours->starts_in_set = depot == FMC_NO_POINT && !fmc_problem_has(problem, FMC_FEATURE_OPEN);
    for (int point = 0; point < problem->n; point++)
        if (!fmc_problem_is_depot(problem, point))
            tours->points[tours->count++] = point;
    tours->points[tours->count] = depot;
    measure_distances(tours);

    FmcSubset sets = 1U << tours->count;
    tours->paths = g_malloc_n(sets, sizeof *tours->paths);
    tours->lengths = g_new0(double, sets);
    for (FmcSubset set = 1; set < sets; set++) {
        if (set % SETS_BETWEEN_CHECKS == 1 && fmc_stop_requested(stop)) {
            fmc_subset_tours_free(tours);
            return NULL;
        }
        measure_set(tours, set);
    }
    return tours;
}

void fmc_subset_tours_free(FmcSubsetTours *tours)
{
    g_free(tours->paths);
    g_free(tours->lengths);
    g_free(tours);
}

const double *fmc_subset_tours_lengths(const FmcSubsetTours *tours)
{
    return tours->lengths;
}

/* Walks back from the tour's end. */
int fmc_subset_tours_read(const FmcSubsetTours *tours, FmcSubset set, int *stops)
{
    int size = __builtin_popcount(set) + fmc_problem_depot_stops(tours->problem);
    int at = home_of(tours, set);
    stops[0] = tours->points[at];
    int first = stops[0] == FMC_NO_POINT ? 0 : 1;
    for (int i = size - 1; i >= first; i--) {
        shortest_through(tours, set, at, &at);
        stops[i] = tours->points[at];
        set &= ~(1U << at);
    }
    return size;
}
