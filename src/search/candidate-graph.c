#include "search/candidate-graph.h"

void fmc_graph_free(FmcCandidateGraph *graph)
{
    if (!graph)
        return;
    g_free(graph->point_at);
    g_free(graph->site_at);
    g_free(graph->xy);
    g_free(graph->table);
    g_free(graph->work);
    g_free(graph->heads_by_depot);
    g_free(graph->copies);
    g_free(graph->candidates);
    g_free(graph);
}

int fmc_graph_find_edge(const FmcCandidateGraph *graph, int a, int b)
{
    if (fmc_graph_is_head(graph, b))
        b = graph->copies ? graph->site_at[graph->point_at[b]] : graph->visits;
    int first = fmc_graph_first_edge(graph, a);
    for (int edge = first; edge < first + graph->width; edge++)
        if (graph->candidates[edge].node == b)
            return edge;
    return -1;
}

double fmc_graph_measure(const FmcCandidateGraph *graph, int from, int to)
{
    if (graph->point_at[from] == FMC_NO_POINT)
        return 0;
    if (fmc_graph_is_head(graph, to))
        return fmc_problem_closing_distance(graph->problem, graph->point_at[from],
                                            graph->point_at[to]);
    return fmc_problem_distance(graph->problem, graph->point_at[from], graph->point_at[to]);
}

double fmc_graph_cycle_length(const FmcCandidateGraph *graph, const int *nodes, int count)
{
    double length = 0;
    for (int i = 0, behind = nodes[count - 1]; i < count; behind = nodes[i++])
        length += fmc_graph_distance(graph, behind, nodes[i]) + fmc_graph_work(graph, nodes[i]);
    return length;
}
