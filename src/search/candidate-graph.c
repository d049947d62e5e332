#include "search/candidate-graph.h"

#include "model/neighbours.h"

enum {
    NEAREST_ALWAYS_KEPT = 7,
    WIDEST_POOL = 128,
    POOL_ENTRIES = 200000, /* over all points, so that a large set starts quickly */
    SITES_BETWEEN_STOP_CHECKS = 32,
};

static const int MAX_TABLE_SITES = 1500;

static void number_sites(FmcCandidateGraph *graph, const FmcNeighbours *neighbours)
{
    const FmcProblem *problem = graph->problem;
    graph->point_at = g_new0(int, problem->n);
    graph->site_at = g_new0(int, problem->n);
    int visit = 0;
    for (int i = 0; i < problem->n; i++) {
        int point = neighbours->order[i];
        int site = fmc_problem_is_depot(problem, point) ? graph->visits : visit++;
        graph->point_at[site] = point;
        graph->site_at[point] = site;
    }
}

static void copy_coordinates(FmcCandidateGraph *graph)
{
    const FmcPoints *points = graph->problem->points;
    if (points->metric != FMC_METRIC_EUCLIDEAN && points->metric != FMC_METRIC_EUC_2D)
        return;
    graph->xy = g_new0(FmcXY, points->n);
    for (int point = 0; point < points->n; point++)
        graph->xy[graph->site_at[point]] = points->xy[point];
}

static gboolean fill_table(FmcCandidateGraph *graph, const FmcStop *stop)
{
    int n = graph->problem->n;
    if (n > MAX_TABLE_SITES)
        return TRUE;
    g_autofree double *table = g_new(double, (gsize)n *n);
    for (int a = 0; a < n; a++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        for (int b = 0; b <= a; b++)
            table[a * n + b] = table[b * n + a] = fmc_graph_distance(graph, a, b);
    }
    graph->table = g_steal_pointer(&table);
    return TRUE;
}

static gboolean lies_behind(const FmcCandidateGraph *graph, FmcCandidate far,
                            const FmcCandidate *kept, int count)
{
    for (int i = 0; i < count; i++)
        if (fmc_graph_distance(graph, kept[i].node, far.node) < far.distance)
            return TRUE;
    return FALSE;
}

/* In a tight cluster the nearest points all lie inside it. So the last few places go to points
 * in directions that no nearer candidate covers, while the pool has any. */
static void choose_candidates(FmcCandidateGraph *graph, int site, const FmcNeighbours *neighbours)
{
    const int *pool = fmc_neighbours_of(neighbours, graph->point_at[site]);
    FmcCandidate *kept = graph->candidates + fmc_graph_first_edge(graph, site);
    int replaceable[FMC_MAX_CANDIDATES];
    int spare = 0;
    for (int i = 0; i < neighbours->width && (i < graph->width || spare > 0); i++) {
        int node = graph->site_at[pool[i]];
        FmcCandidate next = {fmc_graph_distance(graph, site, node), node};
        if (i < graph->width) {
            kept[i] = next;
            if (i >= NEAREST_ALWAYS_KEPT && neighbours->width > graph->width &&
                lies_behind(graph, next, kept, i))
                replaceable[spare++] = i;
        } else if (!lies_behind(graph, next, kept, graph->width)) {
            for (int slot = replaceable[--spare]; slot + 1 < graph->width; slot++)
                kept[slot] = kept[slot + 1];
            kept[graph->width - 1] = next;
        }
    }
}

FmcCandidateGraph *fmc_graph_new(const FmcProblem *problem, const FmcStop *stop)
{
    int pool = CLAMP(POOL_ENTRIES / problem->n, FMC_MAX_CANDIDATES, WIDEST_POOL);
    g_autoptr(FmcNeighbours) neighbours = fmc_neighbours_new(problem->points, pool, stop);
    if (!neighbours)
        return NULL;

    g_autoptr(FmcCandidateGraph) graph = g_new0(FmcCandidateGraph, 1);
    graph->problem = problem;
    graph->visits = fmc_problem_visits(problem);
    graph->has_depot = fmc_problem_has_depots(problem);
    graph->node_count = graph->visits + (graph->has_depot ? problem->m : 0);
    graph->width = MIN(neighbours->width, FMC_MAX_CANDIDATES);
    graph->candidates = g_new(FmcCandidate, MAX(1, problem->n * graph->width));
    number_sites(graph, neighbours);
    copy_coordinates(graph);
    if (!fill_table(graph, stop))
        return NULL;
    for (int site = 0; site < problem->n; site++) {
        if (site % SITES_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return NULL;
        choose_candidates(graph, site, neighbours);
    }
    return g_steal_pointer(&graph);
}

void fmc_graph_free(FmcCandidateGraph *graph)
{
    if (!graph)
        return;
    g_free(graph->point_at);
    g_free(graph->site_at);
    g_free(graph->xy);
    g_free(graph->table);
    g_free(graph->candidates);
    g_free(graph);
}

int fmc_graph_find_edge(const FmcCandidateGraph *graph, int a, int b)
{
    int first = fmc_graph_first_edge(graph, a);
    for (int edge = first; edge < first + graph->width; edge++)
        if (graph->candidates[edge].node == fmc_graph_site(graph, b))
            return edge;
    return -1;
}
