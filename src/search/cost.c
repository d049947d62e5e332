#include "search/cost.h"

static const double SMALLEST_UNIT = 1e-150;
static const double LEAST_SHARE_OF_WORK = 0.05;

enum {
    MAX_CAP_ROUNDS = 16,
};

/* The cap that leaves `excess` of length above it, over all tours. Each round drops the tours
 * that the last one left below. */
static double find_cap(const FmcRoute *tours, int m, double excess)
{
    double cap = -INFINITY;
    for (int round = 0; round < MAX_CAP_ROUNDS; round++) {
        double sum = 0;
        int above = 0;
        for (int tour = 0; tour < m; tour++) {
            if (tours[tour].length > cap) {
                sum += tours[tour].length;
                above++;
            }
        }
        if (above == 0 || (sum - excess) / above <= cap)
            break;
        cap = (sum - excess) / above;
    }
    return cap;
}

FmcCost fmc_cost_fit(const FmcCandidateGraph *graph, const FmcRoute *tours, double slack,
                     double rate)
{
    const FmcProblem *problem = graph->problem;
    if (problem->objective == FMC_OBJECTIVE_TOTAL || problem->m == 1)
        return (FmcCost){.rate = 1, .size_penalty = INFINITY};
    if (problem->objective == FMC_OBJECTIVE_NORM) {
        double mean_length =
            (fmc_cost_unit(graph, tours) * graph->node_count + graph->total_work) / problem->m;
        return (FmcCost){.excess_penalty = 1 / (2 * mean_length), .size_penalty = INFINITY};
    }
    return (FmcCost){
        .rate = rate,
        .cap = find_cap(tours, problem->m, slack * problem->m),
        .excess_penalty = (1 - rate) / (2 * slack),
        .size_penalty = INFINITY,
    };
}

double fmc_cost_unit(const FmcCandidateGraph *graph, const FmcRoute *tours)
{
    double total = 0;
    for (int tour = 0; tour < graph->problem->m; tour++)
        total += tours[tour].length;
    double travel = MAX(total - graph->total_work, LEAST_SHARE_OF_WORK * graph->total_work);
    return MAX(travel / graph->node_count, SMALLEST_UNIT);
}

double fmc_cost_of_changes(const FmcCost *cost, const FmcRoutes *routes)
{
    double rise = 0;
    for (int i = 0; i < routes->changed_tours; i++) {
        const FmcRouteChange *change = &routes->tour_log[i];
        const FmcRoute *route = &routes->tours[change->tour];
        rise += fmc_cost_rise(cost, change->was.length, route->length - change->was.length) +
                fmc_cost_of_size(cost, routes, change->tour, route->size) -
                fmc_cost_of_size(cost, routes, change->tour, change->was.size);
    }
    return rise;
}
