#include "colony/aco/edge-weights.h"

#include "colony/aco/powers.h"

#include <string.h>

enum {
    /* How many doublings a weight may rise above its row's scale, well short of overflow. */
    HEADROOM = 40,
    FEWEST_POINTS_FOR_CANDIDATE_LISTS = 4 * FMC_CANDIDATE_COUNT,
};

typedef enum {
    KNOWN_NOTHING,
    KNOWN_WEIGHTS,
    KNOWN_CANDIDATE_LIST, /* and the weights */
} Known;

gboolean fmc_weights_init(FmcEdgeWeights *weights, const FmcDistanceMatrix *distances, int count,
                          double level, const FmcStop *stop)
{
    *weights = (FmcEdgeWeights){.distances = distances, .kernels = fmc_kernels_fastest()};
    weights->rows = fmc_distance_matrix_new_alike(distances);
    weights->scales = g_new(int, distances->n);
    weights->known = g_new0(guint8, distances->n);
    weights->everywhere = g_new0(gint32, distances->stride);
    for (int point = 0; point < distances->n; point++)
        weights->everywhere[point] = FMC_OPEN;
    fmc_roulette_init(&weights->survey, weights->kernels, weights->everywhere, distances->stride);

    if (distances->n >= FEWEST_POINTS_FOR_CANDIDATE_LISTS)
        weights->candidate_lists = g_new(FmcCandidateList, distances->n);

    /* Fresh memory is slow to touch. Here a stop is heard between rows; in mid-walk it is not. */
    for (int point = 0; point < distances->n; point++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        weights->rows[fmc_distance_matrix_edge(distances, point, 0)] = 0;
    }
    for (int kind = 0; kind < count; kind++) {
        weights->pheromone[kind] = fmc_pheromone_new(distances, level, stop);
        if (!weights->pheromone[kind])
            return FALSE;
    }
    return TRUE;
}

void fmc_weights_clear(FmcEdgeWeights *weights)
{
    for (int kind = 0; kind < FMC_PHEROMONE_KINDS; kind++)
        g_clear_pointer(&weights->pheromone[kind], fmc_pheromone_free);
    g_aligned_free(weights->rows);
    g_free(weights->scales);
    g_free(weights->known);
    g_free(weights->everywhere);
    fmc_roulette_clear(&weights->survey);
    g_free(weights->candidate_lists);
}

void fmc_weights_forget(FmcEdgeWeights *weights)
{
    memset(weights->known, KNOWN_NOTHING, weights->distances->n);
}

void fmc_weights_set_exponents(FmcEdgeWeights *weights, double alpha, double beta)
{
    if (weights->alpha != (float)alpha || weights->beta != (float)beta)
        fmc_weights_forget(weights);
    weights->alpha = (float)alpha;
    weights->beta = (float)beta;
}

double fmc_weights_log(const FmcEdgeWeights *weights, const FmcPheromone *pheromone, int a, int b)
{
    gsize edge = fmc_distance_matrix_edge(weights->distances, a, b);
    return fmc_log_weight(pheromone->levels[edge], weights->distances->log_distances[edge],
                          weights->alpha, weights->beta);
}

static void store_weight(FmcEdgeWeights *weights, int from, int to, float log_weight)
{
    if (weights->known[from] == KNOWN_NOTHING)
        return;
    gboolean fits = fmc_nearest(log_weight) <= weights->scales[from] + HEADROOM;
    weights->known[from] = fits ? KNOWN_WEIGHTS : KNOWN_NOTHING;
    if (fits)
        weights->rows[fmc_distance_matrix_edge(weights->distances, from, to)] =
            fmc_scaled_exp2(log_weight, weights->scales[from]);
}

void fmc_weights_update_edge(FmcEdgeWeights *weights, int a, int b)
{
    float log_weight =
        (float)fmc_weights_log(weights, weights->pheromone[FMC_PHEROMONE_ROUTE], a, b);
    store_weight(weights, a, b, log_weight);
    if (!weights->distances->directed)
        store_weight(weights, b, a, log_weight);
}

gboolean fmc_weights_evaporate(FmcEdgeWeights *weights, double share, const FmcStop *stop)
{
    FmcPheromone *route = weights->pheromone[FMC_PHEROMONE_ROUTE];
    FmcPheromone *split = weights->pheromone[FMC_PHEROMONE_SPLIT];
    if (!fmc_pheromone_evaporate(route, share, stop))
        return FALSE;
    if (share > 0 && route->fade == 1)
        fmc_weights_forget(weights);
    return !split || fmc_pheromone_evaporate(split, share, stop);
}

gboolean fmc_weights_smooth(FmcEdgeWeights *weights, double share, const FmcStop *stop)
{
    fmc_weights_forget(weights);
    for (int kind = 0; kind < FMC_PHEROMONE_KINDS && weights->pheromone[kind]; kind++)
        if (!fmc_pheromone_smooth(weights->pheromone[kind], share, stop))
            return FALSE;
    return TRUE;
}

FmcEdges fmc_weights_edges(const FmcEdgeWeights *weights, int from)
{
    gsize row = fmc_distance_matrix_edge(weights->distances, from, 0);
    return (FmcEdges){weights->pheromone[FMC_PHEROMONE_ROUTE]->levels + row,
                      weights->distances->log_distances + row, weights->alpha, weights->beta};
}

static float *row_from(FmcEdgeWeights *weights, int from)
{
    float *row = weights->rows + fmc_distance_matrix_edge(weights->distances, from, 0);
    if (weights->known[from] == KNOWN_NOTHING) {
        FmcEdges edges = fmc_weights_edges(weights, from);
        weights->everywhere[from] = 0;
        weights->scales[from] =
            weights->kernels->weigh(&edges, weights->everywhere, row, weights->distances->stride);
        weights->everywhere[from] = FMC_OPEN;
        weights->known[from] = KNOWN_WEIGHTS;
    }
    return row;
}

static const FmcCandidateList *candidate_list_from(FmcEdgeWeights *weights, int from)
{
    FmcCandidateList *list = &weights->candidate_lists[from];
    while (weights->known[from] != KNOWN_CANDIDATE_LIST) {
        fmc_candidate_list_fill(list, fmc_neighbours_of(weights->distances->neighbours, from),
                                row_from(weights, from), &weights->survey);
        /* A row that has sunk far below its scale is weighed again, which brings it back to 1. */
        weights->known[from] = list->whole < FMC_SAFE_SHARE ? KNOWN_NOTHING : KNOWN_CANDIDATE_LIST;
    }
    return list;
}

void fmc_weights_load_roulette(FmcEdgeWeights *weights, int from, FmcRoulette *roulette)
{
    const float *row = row_from(weights, from);
    if (fmc_roulette_load(roulette, row, weights->scales[from]))
        return;
    FmcEdges edges = fmc_weights_edges(weights, from);
    fmc_roulette_weigh(roulette, &edges);
}

static int draw_from_all(FmcEdgeWeights *weights, int from, FmcRoulette *roulette,
                         FmcRandom *random)
{
    fmc_weights_load_roulette(weights, from, roulette);
    return fmc_roulette_spin(roulette, fmc_random_unit(random));
}

int fmc_weights_draw_quickly(FmcEdgeWeights *weights, int from, FmcRoulette *roulette,
                             FmcRandom *random)
{
    return weights->candidate_lists
               ? fmc_candidate_list_draw(candidate_list_from(weights, from), roulette, random)
               : draw_from_all(weights, from, roulette, random);
}

int fmc_weights_draw(FmcEdgeWeights *weights, int from, FmcRoulette *roulette, FmcRandom *random)
{
    int point = fmc_weights_draw_quickly(weights, from, roulette, random);
    return point >= 0 ? point : draw_from_all(weights, from, roulette, random);
}

const float *fmc_weights_row(FmcEdgeWeights *weights, int from, int *scale)
{
    const float *row = row_from(weights, from);
    *scale = weights->scales[from];
    return row;
}
