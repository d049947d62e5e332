#include "colony/aco/distance-matrix.h"

#include "colony/aco/kernels.h"
#include "colony/aco/powers.h"

#include <sys/mman.h>

static double mean_of_both_ways(const FmcDistanceMatrix *distances, int a, int b)
{
    double there = fmc_problem_distance(distances->problem, a, b);
    return distances->directed ? (there + fmc_problem_distance(distances->problem, b, a)) / 2
                               : there;
}

static float log_distance(const FmcDistanceMatrix *distances, int from, int to)
{
    double distance = fmc_problem_distance(distances->problem, from, to);
    return fmc_log2((float)fmc_distance_matrix_units(distances, distance));
}

static gboolean find_unit(FmcDistanceMatrix *distances, const FmcStop *stop)
{
    int n = distances->n;
    double sum = 0;
    for (int a = 0; a < n; a++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        for (int b = 0; b < a; b++)
            sum += mean_of_both_ways(distances, a, b);
    }
    double mean = n > 1 ? sum / (0.5 * n * (n - 1)) : 0;
    distances->unit = mean > 0 ? mean : 1;
    return TRUE;
}

static gboolean fill_distances(FmcDistanceMatrix *distances, const FmcStop *stop)
{
    distances->log_distances = fmc_distance_matrix_new_alike(distances);
    for (int a = 0; a < distances->n; a++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        float *row = distances->log_distances + fmc_distance_matrix_edge(distances, a, 0);
        for (int b = 0; b < a; b++) {
            row[b] = log_distance(distances, a, b);
            distances->log_distances[fmc_distance_matrix_edge(distances, b, a)] =
                distances->directed ? log_distance(distances, b, a) : row[b];
        }
        for (int b = a; b < distances->stride; b++)
            row[b] = 0;
    }
    return TRUE;
}

static gboolean measure_greedy_tour(FmcDistanceMatrix *distances, const FmcStop *stop)
{
    const FmcProblem *problem = distances->problem;
    int home = MAX(fmc_problem_depot_of(problem, 0), 0);
    g_autofree guint8 *visited = g_new0(guint8, distances->n);
    int at = home;
    double length = 0;
    for (int step = 0; step < distances->n; step++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        visited[at] = TRUE;
        const float *row = distances->log_distances + fmc_distance_matrix_edge(distances, at, 0);
        int nearest = home;
        float least = G_MAXFLOAT;
        for (int b = 0; b < distances->n; b++) {
            if (row[b] < least && !visited[b]) {
                least = row[b];
                nearest = b;
            }
        }
        length += fmc_problem_cost(problem, at, nearest);
        at = nearest;
    }
    distances->greedy_length = fmc_distance_matrix_units(distances, length);
    return TRUE;
}

gboolean fmc_distance_matrix_init(FmcDistanceMatrix *distances, const FmcProblem *problem,
                                  const FmcStop *stop)
{
    int blocks = (problem->n + FMC_BLOCK - 1) / FMC_BLOCK;
    *distances =
        (FmcDistanceMatrix){.problem = problem, .n = problem->n, .stride = blocks * FMC_BLOCK};
    distances->directed = fmc_problem_has(problem, FMC_FEATURE_DIRECTED);
    distances->neighbours = fmc_neighbours_new(problem->points, FMC_CANDIDATE_COUNT, stop);
    return distances->neighbours && find_unit(distances, stop) && fill_distances(distances, stop) &&
           measure_greedy_tour(distances, stop);
}

void fmc_distance_matrix_clear(FmcDistanceMatrix *distances)
{
    g_aligned_free(distances->log_distances);
    g_clear_pointer(&distances->neighbours, fmc_neighbours_free);
}

float *fmc_distance_matrix_new_alike(const FmcDistanceMatrix *distances)
{
    const gsize cache_line = 64;
    const gsize huge_page = 2 << 20;
    gsize size = sizeof(float) * distances->n * distances->stride;
    if (size < huge_page / 2)
        return g_aligned_alloc(1, size, cache_line);

    /* An ant hops from row to row, and with small pages each hop misses the address cache. */
    gsize pages = (size + huge_page - 1) / huge_page;
    float *matrix = g_aligned_alloc(pages, huge_page, huge_page);
#ifdef MADV_HUGEPAGE
    madvise(matrix, pages * huge_page, MADV_HUGEPAGE);
#endif
    return matrix;
}
