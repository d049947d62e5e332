/* Numbers the sites of a problem, and lists the candidates of each. */
#include "search/candidate-graph.h"
#include "search/candidates.h"

enum {
    WIDEST_POOL = 128,
    POOL_ENTRIES = 200000, /* over all points, so that a large set starts quickly */
    MAX_TABLE_SITES = 1500,
    /* On a larger set, the lists would take most of the memory and of the time to start. */
    MOST_POINTS_AT_FULL_WIDTH = 200000,
    NARROW_WIDTH = 6,
};

static void number_sites(FmcCandidateGraph *graph, const FmcNeighbours *neighbours)
{
    const FmcProblem *problem = graph->problem;
    graph->point_at = g_new0(int, graph->last_site + 1);
    graph->site_at = g_new0(int, problem->n);
    int visit = 0;
    for (int i = 0; i < problem->n; i++)
        if (!fmc_problem_is_depot(problem, neighbours->order[i]))
            graph->point_at[visit++] = neighbours->order[i];
    for (int site = graph->visits; site <= graph->last_site; site++)
        graph->point_at[site] = fmc_problem_depot_of(problem, site - graph->visits);
    for (int site = graph->last_site; site >= 0; site--)
        if (graph->point_at[site] != FMC_NO_POINT)
            graph->site_at[graph->point_at[site]] = site;
}

static void group_heads(FmcCandidateGraph *graph)
{
    int m = graph->problem->m;
    graph->heads_by_depot = g_new(int, m);
    graph->copies = g_new0(FmcSpan, m);
    g_autofree FmcSpan *by_point = g_new0(FmcSpan, graph->problem->n);
    for (int tour = 0; tour < m; tour++)
        by_point[fmc_problem_depot_of(graph->problem, tour)].count++;
    for (int point = 0, end = 0; point < graph->problem->n; point++)
        by_point[point].first = end += by_point[point].count;
    for (int tour = 0; tour < m; tour++)
        graph->heads_by_depot[--by_point[fmc_problem_depot_of(graph->problem, tour)].first] =
            graph->visits + tour;
    for (int tour = 0; tour < m; tour++)
        graph->copies[tour] = by_point[fmc_problem_depot_of(graph->problem, tour)];
}

static void copy_work(FmcCandidateGraph *graph)
{
    graph->work = g_new0(double, graph->node_count);
    for (int node = 0; node < graph->visits; node++) {
        graph->work[node] = fmc_problem_work(graph->problem, graph->point_at[node]);
        graph->total_work += graph->work[node];
    }
}

static void copy_coordinates(FmcCandidateGraph *graph)
{
    const FmcPoints *points = graph->problem->points;
    if ((points->metric != FMC_METRIC_EUCLIDEAN && points->metric != FMC_METRIC_EUC_2D) ||
        fmc_problem_has(graph->problem, FMC_FEATURE_OPEN | FMC_FEATURE_SPEED))
        return;
    graph->xy = g_new0(FmcXY, graph->last_site + 1);
    for (int site = 0; site <= graph->last_site; site++)
        graph->xy[site] = points->xy[graph->point_at[site]];
}

static gboolean fill_table(FmcCandidateGraph *graph, const FmcStop *stop)
{
    int n = graph->last_site + 1;
    if (n > MAX_TABLE_SITES)
        return TRUE;
    g_autofree double *table = g_new(double, (gsize)n *n);
    for (int a = 0; a < n; a++) {
        if (fmc_stop_requested(stop))
            return FALSE;
        for (int b = 0; b <= a; b++) {
            double there = table[a * n + b] = fmc_graph_distance(graph, a, b);
            table[b * n + a] = graph->oriented ? fmc_graph_distance(graph, b, a) : there;
        }
    }
    graph->table = g_steal_pointer(&table);
    return TRUE;
}

static FmcCandidateGraph *count_nodes(const FmcProblem *problem)
{
    gboolean open = fmc_problem_has(problem, FMC_FEATURE_OPEN);
    FmcCandidateGraph *graph = g_new0(FmcCandidateGraph, 1);
    graph->problem = problem;
    graph->visits = fmc_problem_visits(problem);
    graph->has_heads = open || fmc_problem_has_depots(problem);
    graph->one_way = fmc_problem_has(problem, FMC_FEATURE_DIRECTED);
    graph->oriented = graph->one_way || (open && fmc_problem_has_depots(problem));
    graph->node_count = graph->visits + (graph->has_heads ? problem->m : 0);
    graph->last_site = fmc_problem_has(problem, FMC_FEATURE_DEPOTS)
                           ? graph->node_count - 1
                           : graph->visits - !graph->has_heads;
    return graph;
}

FmcCandidateGraph *fmc_graph_new(const FmcProblem *problem, int threads, const FmcStop *stop)
{
    int width = problem->n > MOST_POINTS_AT_FULL_WIDTH ? NARROW_WIDTH : FMC_MAX_CANDIDATES;
    int pool = CLAMP(POOL_ENTRIES / problem->n, width, WIDEST_POOL);
    g_autoptr(FmcNeighbours) neighbours =
        fmc_neighbours_new_threaded(problem->points, pool, threads, stop);
    if (!neighbours)
        return NULL;

    g_autoptr(FmcCandidateGraph) graph = count_nodes(problem);
    graph->width = MIN(neighbours->width, width);
    graph->candidates = g_new(FmcCandidate, MAX(1, fmc_graph_edge_count(graph)));
    number_sites(graph, neighbours);
    copy_coordinates(graph);
    if (fmc_problem_has(problem, FMC_FEATURE_DEPOTS))
        group_heads(graph);
    if (fmc_problem_has(problem, FMC_FEATURE_WORK))
        copy_work(graph);
    if (!fill_table(graph, stop) || !fmc_candidates_choose(graph, neighbours, stop))
        return NULL;
    return g_steal_pointer(&graph);
}
