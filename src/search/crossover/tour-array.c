#include "search/crossover/tour-array.h"

FmcTourArray *fmc_tour_array_new(const FmcCandidateGraph *graph)
{
    FmcTourArray *array = g_new(FmcTourArray, 1);
    *array = (FmcTourArray){
        .graph = graph,
        .order = g_new(int, graph->node_count),
        .starts = g_new0(int, graph->problem->m + 1),
        .nodes = g_new(FmcArrayNode, graph->node_count),
        .tours = g_new(FmcRoute, graph->problem->m),
    };
    return array;
}

void fmc_tour_array_free(FmcTourArray *array)
{
    g_free(array->order);
    g_free(array->starts);
    g_free(array->nodes);
    g_free(array->tours);
    g_free(array);
}

void fmc_tour_array_measure(FmcTourArray *array)
{
    const FmcCandidateGraph *graph = array->graph;
    const int *order = array->order;
    for (int tour = 0; tour < graph->problem->m; tour++) {
        int start = array->starts[tour];
        int end = array->starts[tour + 1];
        double reach = 0;
        for (int i = start, behind = order[end - 1]; i < end; behind = order[i++]) {
            int ahead = order[i + 1 < end ? i + 1 : start];
            reach += fmc_graph_work(graph, order[i]);
            array->nodes[order[i]] = (FmcArrayNode){{ahead, behind}, i, tour, reach};
            reach += fmc_graph_distance(graph, order[i], ahead);
        }
        array->tours[tour] = (FmcRoute){reach, end - start - graph->has_heads, order[start]};
    }
}

void fmc_tour_array_copy_routes(FmcTourArray *array, const FmcRoutes *routes)
{
    for (int tour = 0; tour < array->graph->problem->m; tour++) {
        int first = routes->tours[tour].first;
        int start = array->starts[tour];
        array->starts[tour + 1] =
            start + fmc_routes_list(routes, first, first, FMC_FORWARD, array->order + start);
    }
    fmc_tour_array_measure(array);
}

FmcSolution *fmc_tour_array_to_solution(const FmcTourArray *array)
{
    const FmcCandidateGraph *graph = array->graph;
    g_autofree int *stops = g_new(int, graph->node_count);
    g_autofree int *starts = g_new0(int, graph->problem->m + 1);
    for (int i = 0, count = 0; i < graph->node_count; i++) {
        int point = fmc_graph_point(graph, array->order[i]);
        if (point != FMC_NO_POINT)
            stops[count++] = point;
        starts[array->nodes[array->order[i]].tour + 1] = count;
    }
    return fmc_solution_new(graph->problem, stops, starts, FALSE);
}

double fmc_tour_array_value(const FmcTourArray *array)
{
    const FmcProblem *problem = array->graph->problem;
    double value = 0;
    for (int tour = 0; tour < problem->m; tour++) {
        double length = array->tours[tour].length;
        if (problem->objective == FMC_OBJECTIVE_LONGEST)
            value = MAX(value, length);
        else
            value += problem->objective == FMC_OBJECTIVE_NORM ? length * length : length;
    }
    return problem->objective == FMC_OBJECTIVE_NORM ? sqrt(value) : value;
}
