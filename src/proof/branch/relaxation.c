#include "proof/branch/relaxation.h"

#include "proof/bounds/parts.h"

#include <math.h>

/* Floyd and Warshall's algorithm. */
static void take_shortest_paths(double *distances, int n)
{
    for (int via = 0; via < n; via++) {
        const double *onward = distances + (gsize)via * n;
        for (int from = 0; from < n; from++) {
            double *row = distances + (gsize)from * n;
            double first_leg = row[via];
            for (int to = 0; to < n; to++)
                row[to] = MIN(row[to], first_leg + onward[to]);
        }
    }
}

/* A lone salesman has all the points from the start, so he needs no triangle inequality. */
static void measure_travel(FmcRelaxation *relaxation)
{
    const FmcProblem *problem = relaxation->problem;
    int n = relaxation->n;
    for (int a = 0; a < n; a++)
        for (int b = 0; b < n; b++)
            relaxation->distances[a * n + b] =
                MAX(a, b) < problem->n ? fmc_shorter_direction(problem, a, b) : INFINITY;
    if (problem->m > 1)
        take_shortest_paths(relaxation->distances, n);
}

/* A tour that comes back to its depot through the loose end pays nothing for it, and any other pays
 * twice the ceiling. */
static void join_loose_end(FmcRelaxation *relaxation, double ceiling)
{
    const FmcProblem *problem = relaxation->problem;
    int n = relaxation->n;
    int end = problem->n;
    double toll = fmc_problem_has_depots(problem) ? ceiling : 0;
    for (int point = 0; point < end; point++)
        relaxation->distances[point * n + end] = relaxation->distances[end * n + point] =
            fmc_problem_is_depot(problem, point) ? -toll : toll;
    relaxation->distances[end * n + end] = 0;
}

static void add_work(FmcRelaxation *relaxation)
{
    int n = relaxation->n;
    for (int point = 0; point < relaxation->problem->n; point++) {
        double half = fmc_problem_work(relaxation->problem, point) / 2;
        for (int other = 0; other < n; other++) {
            relaxation->distances[point * n + other] += half;
            relaxation->distances[other * n + point] += half;
        }
    }
}

static gboolean share_a_place(const FmcRelaxation *relaxation, int a, int b)
{
    const double *from_a = fmc_relaxation_row(relaxation, a);
    gboolean same = from_a[b] == 0;
    for (int node = 0; node < relaxation->n && same; node++)
        same = from_a[node] == fmc_relaxation_row(relaxation, b)[node];
    return same;
}

/* Points at one place would only multiply the ways to build the same tours. Without the triangle
 * inequality, though, it may pay to pass a place twice. */
static int find_twin(const FmcRelaxation *relaxation, int point)
{
    const FmcProblem *problem = relaxation->problem;
    gboolean detours_may_pay =
        problem->m == 1 && (problem->rounded || problem->points->metric == FMC_METRIC_MATRIX);
    if (detours_may_pay || fmc_problem_is_depot(problem, point))
        return point;
    for (int other = 0; other < point; other++)
        if (fmc_relaxation_is_visit(relaxation, other) && share_a_place(relaxation, point, other))
            return other;
    return point;
}

FmcRelaxation *fmc_relaxation_new(const FmcProblem *problem, double ceiling)
{
    gboolean open = fmc_problem_has(problem, FMC_FEATURE_OPEN);
    int n = problem->n + (open ? 1 : 0);
    FmcRelaxation *relaxation = g_new(FmcRelaxation, 1);
    *relaxation = (FmcRelaxation){problem, n, g_new0(double, (gsize)n *n), g_new0(int, n)};
    measure_travel(relaxation);
    if (open)
        join_loose_end(relaxation, ceiling);
    add_work(relaxation);
    for (int point = 0; point < problem->n; point++)
        relaxation->twins[point] = find_twin(relaxation, point);
    return relaxation;
}

void fmc_relaxation_free(FmcRelaxation *relaxation)
{
    g_free(relaxation->distances);
    g_free(relaxation->twins);
    g_free(relaxation);
}

double fmc_relaxation_tour_length(const FmcRelaxation *relaxation, const int *tour, int size)
{
    double length = 0;
    for (int i = 0, before = size - 1; i < size; before = i++)
        length += fmc_relaxation_row(relaxation, tour[before])[tour[i]];
    return length;
}

gboolean fmc_relaxation_is_visit(const FmcRelaxation *relaxation, int point)
{
    return relaxation->twins[point] == point && !fmc_problem_is_depot(relaxation->problem, point);
}

int fmc_relaxation_idle_tour(const FmcRelaxation *relaxation, int salesman, int *tour)
{
    const FmcProblem *problem = relaxation->problem;
    int size = 0;
    if (fmc_problem_has(problem, FMC_FEATURE_OPEN))
        tour[size++] = problem->n;
    if (fmc_problem_has_depots(problem))
        tour[size++] = fmc_problem_depot_of(problem, salesman);
    return size;
}

/* Each point is followed by its twins. */
static GArray *list_stops(const FmcRelaxation *relaxation, const int *tour, int size,
                          gboolean backwards)
{
    GArray *stops = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < size; i++) {
        int node = tour[backwards ? (size - i) % size : i];
        for (int point = node; point < relaxation->problem->n; point++)
            if (relaxation->twins[point] == node)
                g_array_append_val(stops, point);
    }
    return stops;
}

static double real_length(const FmcProblem *problem, const GArray *stops)
{
    const int *points = (const int *)stops->data;
    if (fmc_problem_has_depots(problem) && !fmc_problem_is_depot(problem, points[0]))
        return INFINITY;
    return fmc_problem_tour_length(problem, points, (int)stops->len);
}

static GArray *list_stops_the_better_way(const FmcRelaxation *relaxation, const int *tour, int size)
{
    g_autoptr(GArray) forwards = list_stops(relaxation, tour, size, FALSE);
    g_autoptr(GArray) backwards = list_stops(relaxation, tour, size, TRUE);
    const FmcProblem *problem = relaxation->problem;
    return g_array_ref(real_length(problem, backwards) < real_length(problem, forwards) ? backwards
                                                                                        : forwards);
}

/* An idle salesman takes the point nearest his depot, of those that another can spare. Under the
 * triangle inequality and from the same depot, neither tour is then longer than the giver's was. */
static void employ(const FmcProblem *problem, GPtrArray *tours, int idle)
{
    int first = fmc_problem_depot_stops(problem);
    int depot = fmc_problem_depot_of(problem, idle);
    GArray *giver = NULL;
    int place = 0;
    double nearest = 0;
    for (int k = 0; k < problem->m; k++) {
        GArray *tour = tours->pdata[k];
        for (int i = first; i < (int)tour->len && (int)tour->len > first + 1; i++) {
            int point = g_array_index(tour, int, i);
            double way = first ? fmc_problem_tour_length(problem, (int[]){depot, point}, 2) : 0;
            if (!giver || way < nearest) {
                giver = tour;
                place = i;
                nearest = way;
            }
        }
    }
    g_return_if_fail(giver);
    g_array_append_val(tours->pdata[idle], g_array_index(giver, int, place));
    g_array_remove_index(giver, place);
}

FmcSolution *fmc_relaxation_realise(const FmcRelaxation *relaxation, const int *const *tours,
                                    const int *sizes)
{
    const FmcProblem *problem = relaxation->problem;
    g_autoptr(GPtrArray) real = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (int k = 0; k < problem->m; k++)
        g_ptr_array_add(real, list_stops_the_better_way(relaxation, tours[k], sizes[k]));
    for (int k = 0; k < problem->m; k++)
        if ((int)((GArray *)real->pdata[k])->len == fmc_problem_depot_stops(problem))
            employ(problem, real, k);

    g_autoptr(GArray) stops = g_array_new(FALSE, FALSE, sizeof(int));
    g_autofree int *starts = g_new0(int, problem->m + 1);
    for (int k = 0; k < problem->m; k++) {
        const GArray *tour = real->pdata[k];
        g_array_append_vals(stops, tour->data, tour->len);
        starts[k + 1] = (int)stops->len;
    }
    g_autoptr(FmcSolution) solution = fmc_solution_new(problem, (int *)stops->data, starts, FALSE);
    return fmc_solution_check(solution, problem, NULL) ? g_steal_pointer(&solution) : NULL;
}
