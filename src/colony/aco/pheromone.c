#include "colony/aco/pheromone.h"

#include "colony/aco/kernels.h"
#include "colony/aco/powers.h"

#include <string.h>

/* The diagonal and the padding stay at this level, so whole rows can be added up. */
#define FAINTEST 1e-30F
#define DEEPEST_FADE 1e-6

enum {
    ROWS_BETWEEN_CHECKS = 64,
    ENTROPY_ROWS = 128, /* a sample, on large sets, since the chart asks at every iteration */
    LISTED_EDGES_A_POINT = 6,
};

static float *row_of(const FmcPheromone *pheromone, int point)
{
    return pheromone->levels + fmc_distance_matrix_edge(pheromone->distances, point, 0);
}

static gboolean stopped_at(int row, const FmcStop *stop)
{
    return row % ROWS_BETWEEN_CHECKS == 0 && fmc_stop_requested(stop);
}

static FmcPheromone *allocate(const FmcDistanceMatrix *distances)
{
    FmcPheromone *pheromone = g_new(FmcPheromone, 1);
    *pheromone = (FmcPheromone){distances, fmc_distance_matrix_new_alike(distances), .fade = 1,
                                .unit = distances->unit};
    return pheromone;
}

FmcPheromone *fmc_pheromone_new(const FmcDistanceMatrix *distances, double level,
                                const FmcStop *stop)
{
    g_autoptr(FmcPheromone) pheromone = allocate(distances);
    for (int a = 0; a < distances->n; a++) {
        if (stopped_at(a, stop))
            return NULL;
        float *row = row_of(pheromone, a);
        for (int b = 0; b < distances->stride; b++)
            row[b] = b < distances->n && b != a ? (float)level : FAINTEST;
    }
    return g_steal_pointer(&pheromone);
}

FmcPheromone *fmc_pheromone_copy(const FmcPheromone *pheromone, const FmcStop *stop)
{
    g_autoptr(FmcPheromone) copy = allocate(pheromone->distances);
    copy->fade = pheromone->fade;
    copy->floor = pheromone->floor;
    copy->unit = pheromone->unit;
    for (int a = 0; a < pheromone->distances->n; a++) {
        if (stopped_at(a, stop))
            return NULL;
        memcpy(row_of(copy, a), row_of(pheromone, a), pheromone->distances->stride * sizeof(float));
    }
    return g_steal_pointer(&copy);
}

void fmc_pheromone_free(FmcPheromone *pheromone)
{
    g_aligned_free(pheromone->levels);
    g_free(pheromone);
}

/* level ← kept · level + added on every edge. Even with no floor, log τ has to stay finite. */
static gboolean blend(FmcPheromone *pheromone, float kept, float added, const FmcStop *stop)
{
    int n = pheromone->distances->n;
    float least = MAX((float)pheromone->floor, FAINTEST);
    for (int a = 0; a < n; a++) {
        if (stopped_at(a, stop))
            return FALSE;
        float *row = row_of(pheromone, a);
        for (int b = 0; b < n; b++) {
            float level = kept * row[b] + added;
            row[b] = MAX(level, least);
        }
        row[a] = FAINTEST;
    }
    return TRUE;
}

gboolean fmc_pheromone_evaporate(FmcPheromone *pheromone, double share, const FmcStop *stop)
{
    pheromone->fade *= 1 - share;
    if (pheromone->fade > DEEPEST_FADE && pheromone->floor == 0)
        return TRUE;
    float kept = (float)pheromone->fade;
    pheromone->fade = 1;
    return blend(pheromone, kept, 0, stop);
}

gboolean fmc_pheromone_smooth(FmcPheromone *pheromone, double share, const FmcStop *stop)
{
    int n = pheromone->distances->n;
    gboolean directed = pheromone->distances->directed;
    double sum = 0;
    for (int a = 0; a < n; a++) {
        if (stopped_at(a, stop))
            return FALSE;
        for (int b = 0; b < (directed ? n : a); b++)
            sum += row_of(pheromone, a)[b];
    }
    double mean = sum / MAX((directed ? 1 : 0.5) * n * (n - 1), 1);
    return blend(pheromone, (float)(1 - share), (float)(share * mean), stop);
}

/* In bits: −Σ p log p with p = τ / Σ τ, which is log Σ τ − Σ τ log τ / Σ τ. */
static double row_entropy(const float *row, int stride)
{
    float sums[FMC_BLOCK] = {0};
    float weighted_logs[FMC_BLOCK] = {0};
    for (const float *block = row; block < row + stride; block += FMC_BLOCK) {
        for (int i = 0; i < FMC_BLOCK; i++) {
            sums[i] += block[i];
            weighted_logs[i] += block[i] * fmc_log2(block[i]);
        }
    }
    double sum = 0;
    double weighted_log = 0;
    for (int i = 0; i < FMC_BLOCK; i++) {
        sum += sums[i];
        weighted_log += weighted_logs[i];
    }
    return fmc_log2((float)sum) - weighted_log / sum;
}

double fmc_pheromone_entropy(const FmcPheromone *pheromone)
{
    int n = pheromone->distances->n;
    if (n <= 3)
        return 1; /* no point has more than two edges to choose from */
    int rows = MIN(n, ENTROPY_ROWS);
    double sum = 0;
    for (int i = 0; i < rows; i++)
        sum += row_entropy(row_of(pheromone, i * n / rows), pheromone->distances->stride);
    double least = pheromone->distances->directed ? 0 : 1; /* one way on, or two */
    double entropy = (sum / rows - least) / (fmc_log2((float)(n - 1)) - least);
    return CLAMP(entropy, 0, 1);
}

typedef struct {
    int points[LISTED_EDGES_A_POINT]; /* strongest first */
} Strongest;

static gboolean lists(const Strongest *strongest, int point)
{
    for (int rank = 0; rank < LISTED_EDGES_A_POINT; rank++)
        if (strongest->points[rank] == point)
            return TRUE;
    return FALSE;
}

/* Puts a point at `rank`, and moves it up past the weaker ones. */
static void promote(Strongest *strongest, const float *levels, int rank, int point)
{
    for (; rank > 0 && levels[point] > levels[strongest->points[rank - 1]]; rank--)
        strongest->points[rank] = strongest->points[rank - 1];
    strongest->points[rank] = point;
}

static gboolean any_above(const float *block, float level)
{
    int count = 0;
    for (int i = 0; i < FMC_BLOCK; i++)
        count += block[i] > level;
    return count > 0;
}

/* It begins with the nearest points, which win ties, so fresh pheromone shows as a mesh of
 * neighbours. Few edges are stronger, and a block without any is passed over in a few vector steps.
 */
static Strongest find_strongest(const FmcPheromone *pheromone, int a)
{
    const int last = LISTED_EDGES_A_POINT - 1;
    const float *levels = row_of(pheromone, a);
    Strongest found = {0};
    for (int rank = 0; rank <= last; rank++)
        promote(&found, levels, rank, fmc_neighbours_of(pheromone->distances->neighbours, a)[rank]);
    for (int first = 0; first < pheromone->distances->stride; first += FMC_BLOCK) {
        if (!any_above(levels + first, levels[found.points[last]]))
            continue;
        for (int b = first; b < first + FMC_BLOCK; b++)
            if (levels[b] > levels[found.points[last]] && !lists(&found, b))
                promote(&found, levels, last, b);
    }
    return found;
}

static FmcPheromoneLevels *list_strongest_edges(const FmcPheromone *pheromone)
{
    int n = pheromone->distances->n;
    FmcPheromoneLevels *listed = fmc_pheromone_levels_new(n * LISTED_EDGES_A_POINT);
    g_autofree Strongest *strongest = g_new(Strongest, n);
    for (int a = 0; a < n; a++) {
        strongest[a] = find_strongest(pheromone, a);
        for (int rank = 0; rank < LISTED_EDGES_A_POINT; rank++) {
            int b = strongest[a].points[rank];
            if (pheromone->distances->directed || b > a || !lists(&strongest[b], a))
                listed->edges[listed->count++] = (FmcEdgeLevel){a, b, row_of(pheromone, a)[b]};
        }
    }
    return listed;
}

static FmcPheromoneLevels *list_all_edges(const FmcPheromone *pheromone)
{
    int n = pheromone->distances->n;
    gboolean directed = pheromone->distances->directed;
    FmcPheromoneLevels *listed = fmc_pheromone_levels_new(n * (n - 1) / (directed ? 1 : 2));
    for (int a = 0; a < n; a++)
        for (int b = directed ? 0 : a + 1; b < n; b++)
            if (b != a)
                listed->edges[listed->count++] = (FmcEdgeLevel){a, b, row_of(pheromone, a)[b]};
    return listed;
}

FmcPheromoneLevels *fmc_pheromone_list_levels(const FmcPheromone *pheromone)
{
    gboolean dense = pheromone->distances->n <= FMC_ALL_EDGES_MAX_POINTS;
    FmcPheromoneLevels *listed =
        dense ? list_all_edges(pheromone) : list_strongest_edges(pheromone);
    float strongest = FAINTEST;
    for (int i = 0; i < listed->count; i++)
        strongest = MAX(strongest, listed->edges[i].level);
    for (int i = 0; i < listed->count; i++)
        listed->edges[i].level /= strongest;
    fmc_pheromone_levels_note_weakest(listed);
    listed->strongest = strongest * pheromone->fade / pheromone->unit;
    listed->directed = pheromone->distances->directed;
    return listed;
}
