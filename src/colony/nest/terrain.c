#include "colony/nest/terrain.h"

#include "colony/nest/kernels.h"
#include "colony/nest/powers.h"

#include <sys/mman.h>

static gboolean find_unit(FmcTerrain *terrain, const FmcStop *stop)
{
    int n = terrain->n;
    double sum = 0;
    for (int a = 0; a < n; a++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        for (int b = 0; b < a; b++)
            sum += fmc_problem_distance(terrain->problem, a, b);
    }
    double mean = n > 1 ? sum / (0.5 * n * (n - 1)) : 0;
    terrain->unit = mean > 0 ? mean : 1;
    return TRUE;
}

static gboolean fill_distances(FmcTerrain *terrain, const FmcStop *stop)
{
    terrain->log_distances = fmc_terrain_new_matrix(terrain);
    for (int a = 0; a < terrain->n; a++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        float *row = terrain->log_distances + fmc_terrain_edge(terrain, a, 0);
        for (int b = 0; b < a; b++) {
            double distance = fmc_problem_distance(terrain->problem, a, b);
            row[b] = fmc_log2((float)fmc_terrain_units(terrain, distance));
            terrain->log_distances[fmc_terrain_edge(terrain, b, a)] = row[b];
        }
        for (int b = a; b < terrain->stride; b++)
            row[b] = 0;
    }
    return TRUE;
}

static gboolean measure_greedy_tour(FmcTerrain *terrain, const FmcStop *stop)
{
    const FmcProblem *problem = terrain->problem;
    int home = MAX(problem->depot, 0);
    g_autofree guint8 *visited = g_new0(guint8, terrain->n);
    int at = home;
    double length = 0;
    for (int step = 0; step < terrain->n; step++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        visited[at] = TRUE;
        const float *row = terrain->log_distances + fmc_terrain_edge(terrain, at, 0);
        int nearest = home;
        float least = G_MAXFLOAT;
        for (int b = 0; b < terrain->n; b++) {
            if (row[b] < least && !visited[b]) {
                least = row[b];
                nearest = b;
            }
        }
        length += fmc_problem_distance(problem, at, nearest);
        at = nearest;
    }
    terrain->greedy_length = fmc_terrain_units(terrain, length);
    return TRUE;
}

gboolean fmc_terrain_init(FmcTerrain *terrain, const FmcProblem *problem, const FmcStop *stop)
{
    int blocks = (problem->n + FMC_BLOCK - 1) / FMC_BLOCK;
    *terrain = (FmcTerrain){.problem = problem, .n = problem->n, .stride = blocks * FMC_BLOCK};
    terrain->neighbours = fmc_neighbours_new(problem->points, FMC_TERRAIN_NEIGHBOURS, stop);
    return terrain->neighbours && find_unit(terrain, stop) && fill_distances(terrain, stop) &&
           measure_greedy_tour(terrain, stop);
}

void fmc_terrain_clear(FmcTerrain *terrain)
{
    g_aligned_free(terrain->log_distances);
    g_clear_pointer(&terrain->neighbours, fmc_neighbours_free);
}

float *fmc_terrain_new_matrix(const FmcTerrain *terrain)
{
    const gsize cache_line = 64;
    const gsize huge_page = 2 << 20;
    gsize size = sizeof(float) * terrain->n * terrain->stride;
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
