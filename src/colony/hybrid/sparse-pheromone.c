#include "colony/hybrid/sparse-pheromone.h"

enum {
    SITES_BETWEEN_STOP_CHECKS = 4096,
    MOST_ENTROPY_SITES = 4096,
    STRONGEST_EDGES_A_SITE = 4,
};

gboolean fmc_sparse_pheromone_init(FmcSparsePheromone *pheromone, const FmcCandidateGraph *graph,
                                   const FmcStop *stop)
{
    int edges = fmc_graph_edge_count(graph);
    *pheromone = (FmcSparsePheromone){graph, g_new(float, edges + 1), g_new0(float, edges + 1)};
    for (int edge = 0; edge < edges; edge++) {
        if (edge % SITES_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return FALSE;
        pheromone->levels[edge] = 1;
    }
    return TRUE;
}

void fmc_sparse_pheromone_clear(FmcSparsePheromone *pheromone)
{
    g_free(pheromone->levels);
    g_free(pheromone->logs);
}

static gboolean uses_edge(const FmcRoutes *routes, int a, int b)
{
    const FmcCandidateGraph *graph = routes->graph;
    /* The depot has many copies, so ask at the other end. */
    const int *link = routes->nodes[MIN(a, b)].link;
    if (!fmc_graph_is_head(graph, MAX(a, b)))
        return link[0] == MAX(a, b) || link[1] == MAX(a, b);
    int depot = fmc_graph_point(graph, MAX(a, b));
    return fmc_graph_point(graph, link[0]) == depot || fmc_graph_point(graph, link[1]) == depot;
}

gboolean fmc_sparse_pheromone_update(FmcSparsePheromone *pheromone, double evaporation,
                                     const FmcRoutes *const *solutions, int count,
                                     const FmcStop *stop)
{
    const FmcCandidateGraph *graph = pheromone->graph;
    for (int site = 0; site <= graph->last_site; site++) {
        if (site % SITES_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return FALSE;
        int first = fmc_graph_first_edge(graph, site);
        for (int edge = first; edge < first + graph->width; edge++) {
            float level = fmc_sparse_pheromone_kept(pheromone->levels[edge], evaporation);
            for (int i = 0; i < count; i++)
                if (uses_edge(solutions[i], site, graph->candidates[edge].node))
                    level += fmc_sparse_pheromone_deposit(level, evaporation, count);
            if (level != pheromone->levels[edge]) {
                pheromone->levels[edge] = level;
                pheromone->logs[edge] = logf(level);
            }
        }
    }
    return TRUE;
}

static gboolean is_among_strongest(const FmcSparsePheromone *pheromone, int site, int edge)
{
    const float *levels = pheromone->levels;
    if (levels[edge] <= FMC_SPARSE_PHEROMONE_FLOOR)
        return FALSE;
    int first = fmc_graph_first_edge(pheromone->graph, site);
    int stronger = 0;
    for (int other = first; other < first + pheromone->graph->width; other++)
        stronger += other < edge ? levels[other] >= levels[edge] : levels[other] > levels[edge];
    return stronger < STRONGEST_EDGES_A_SITE;
}

static void add_edge(FmcPheromoneLevels *levels, const FmcCandidateGraph *graph, int a, int b,
                     float level)
{
    levels->edges[levels->count++] = (FmcEdgeLevel){graph->point_at[a], graph->point_at[b], level};
    levels->strongest = MAX(levels->strongest, level);
}

static FmcPheromoneLevels *list_all_edges(const FmcSparsePheromone *pheromone)
{
    const FmcCandidateGraph *graph = pheromone->graph;
    int n = graph->problem->n;
    FmcPheromoneLevels *levels = fmc_pheromone_levels_new(n * (n - 1) / 2);
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
            int a = graph->site_at[i];
            int b = graph->site_at[j];
            int edge = MAX(fmc_graph_find_edge(graph, a, b), fmc_graph_find_edge(graph, b, a));
            add_edge(levels, graph, a, b,
                     edge < 0 ? FMC_SPARSE_PHEROMONE_FLOOR : pheromone->levels[edge]);
        }
    }
    return levels;
}

static FmcPheromoneLevels *list_strongest_edges(const FmcSparsePheromone *pheromone)
{
    const FmcCandidateGraph *graph = pheromone->graph;
    FmcPheromoneLevels *levels =
        fmc_pheromone_levels_new(graph->problem->n * STRONGEST_EDGES_A_SITE);
    for (int point = 0; point < graph->problem->n; point++) {
        int a = graph->site_at[point];
        int first = fmc_graph_first_edge(graph, a);
        for (int edge = first; edge < first + graph->width; edge++) {
            if (!is_among_strongest(pheromone, a, edge))
                continue;
            int b = graph->candidates[edge].node;
            int twin = b < a ? fmc_graph_find_edge(graph, b, a) : -1;
            if (twin < 0 || !is_among_strongest(pheromone, b, twin))
                add_edge(levels, graph, a, b, pheromone->levels[edge]);
        }
    }
    return levels;
}

FmcPheromoneLevels *fmc_sparse_pheromone_list_levels(const FmcSparsePheromone *pheromone)
{
    FmcPheromoneLevels *levels = pheromone->graph->problem->n <= FMC_ALL_EDGES_MAX_POINTS
                                     ? list_all_edges(pheromone)
                                     : list_strongest_edges(pheromone);
    for (int i = 0; i < levels->count; i++)
        levels->edges[i].level /= (float)levels->strongest;
    fmc_pheromone_levels_note_weakest(levels);
    return levels;
}

/* Entropy is log S − Σ τ log τ / S, where S = Σ τ. */
static double entropy_of(double sum, double sum_times_logs)
{
    return log(sum) - sum_times_logs / sum;
}

double fmc_sparse_pheromone_entropy(const FmcSparsePheromone *pheromone)
{
    const FmcCandidateGraph *graph = pheromone->graph;
    if (graph->width <= 2)
        return 1;
    int stride = 1 + graph->problem->n / MOST_ENTROPY_SITES;
    double entropy = 0;
    int sites = 0;
    for (int site = 0; site <= graph->last_site; site += stride, sites++) {
        double sum = 0;
        double sum_times_logs = 0;
        int first = fmc_graph_first_edge(graph, site);
        for (int edge = first; edge < first + graph->width; edge++) {
            sum += pheromone->levels[edge];
            sum_times_logs += pheromone->levels[edge] * pheromone->logs[edge];
        }
        entropy += entropy_of(sum, sum_times_logs);
    }
    double at_floor = (graph->width - 2) * FMC_SPARSE_PHEROMONE_FLOOR;
    double converged = entropy_of(2 + at_floor, at_floor * logf(FMC_SPARSE_PHEROMONE_FLOOR));
    return CLAMP((entropy / sites - converged) / (log(graph->width) - converged), 0, 1);
}
