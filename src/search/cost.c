#include "search/cost.h"

static const double SMALLEST_UNIT = 1e-150;

enum {
    MAX_CAP_ROUNDS = 16,
};

/* The cap that leaves `excess` of length above it, over all tours. Each round drops the tours
 * that the last one left below. */
static double find_cap(const FmcRoutes *rings, double excess)
{
    double cap = -INFINITY;
    for (int round = 0; round < MAX_CAP_ROUNDS; round++) {
        double sum = 0;
        int above = 0;
        for (int tour = 0; tour < rings->graph->problem->m; tour++) {
            if (rings->tours[tour].length > cap) {
                sum += rings->tours[tour].length;
                above++;
            }
        }
        if (above == 0 || (sum - excess) / above <= cap)
            break;
        cap = (sum - excess) / above;
    }
    return cap;
}

FmcCost fmc_cost_fit(const FmcRoutes *rings, double give, double rate)
{
    const FmcProblem *problem = rings->graph->problem;
    if (problem->objective == FMC_OBJECTIVE_TOTAL || problem->m == 1)
        return (FmcCost){.rate = 1, .crowding = INFINITY};
    if (problem->objective == FMC_OBJECTIVE_NORM) {
        double mean_length = fmc_cost_unit(rings) * rings->graph->node_count / problem->m;
        return (FmcCost){.stiffness = 1 / (2 * mean_length), .crowding = INFINITY};
    }
    return (FmcCost){
        .rate = rate,
        .cap = find_cap(rings, give * problem->m),
        .stiffness = (1 - rate) / (2 * give),
        .crowding = INFINITY,
    };
}

double fmc_cost_unit(const FmcRoutes *rings)
{
    double total = 0;
    for (int tour = 0; tour < rings->graph->problem->m; tour++)
        total += rings->tours[tour].length;
    return MAX(total / rings->graph->node_count, SMALLEST_UNIT);
}

double fmc_cost_of_changes(const FmcCost *price, const FmcRoutes *rings)
{
    double rise = 0;
    for (int i = 0; i < rings->changed_tours; i++) {
        const FmcRouteChange *change = &rings->tour_log[i];
        const FmcRoute *ring = &rings->tours[change->tour];
        rise += fmc_cost_rise(price, change->was.length, ring->length - change->was.length) +
                fmc_cost_of_size(price, rings, change->tour, ring->size) -
                fmc_cost_of_size(price, rings, change->tour, change->was.size);
    }
    return rise;
}
