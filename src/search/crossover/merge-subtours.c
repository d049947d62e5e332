/* Two cycles become one when an edge a–b of the first and c–d of the second give way to a–c and
 * b–d. So a subtour that was cut from one salesman's tour may join another's. */
#include "search/crossover/offspring.h"

typedef struct {
    int at_a, at_c; /* the ports of the two edges */
    double rise;
} Exchange;

static void try_ports(const FmcOffspring *offspring, int at_a, int c, double leg, Exchange *best)
{
    const FmcCandidateGraph *graph = offspring->parent->graph;
    int way = fmc_port_way(at_a);
    int b = fmc_port_node(fmc_offspring_across(offspring, at_a));
    double opening = fmc_graph_leg(graph, fmc_port_node(at_a), c, way) - leg;
    for (int c_way = FMC_FORWARD; c_way <= FMC_BACKWARD; c_way++) {
        if (graph->one_way && c_way == way)
            continue;
        int d = fmc_port_node(fmc_offspring_across(offspring, fmc_port(c, c_way)));
        double rise =
            opening + fmc_graph_leg(graph, b, d, !way) - fmc_graph_leg(graph, c, d, c_way);
        if (rise < best->rise)
            *best = (Exchange){at_a, fmc_port(c, c_way), rise};
    }
}

/* The nodes of a's cycle are marked. */
static void try_node(const FmcOffspring *offspring, int a, Exchange *best)
{
    const FmcTourArray *parent = offspring->parent;
    const FmcCandidateGraph *graph = parent->graph;
    const FmcCandidate *near = fmc_graph_candidates(graph, a);
    int tour = parent->nodes[a].tour;
    double legs[2];
    for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++)
        legs[way] = fmc_graph_leg(
            graph, a, fmc_port_node(fmc_offspring_across(offspring, fmc_port(a, way))), way);
    /* A longer edge from a could pay only where c–d is long, which is rare. */
    for (int i = 0;
         i < graph->width && near[i].distance < MAX(legs[0], legs[1]) + MAX(0, best->rise); i++) {
        int c = fmc_graph_is_head(graph, near[i].node) ? graph->visits + tour : near[i].node;
        if (offspring->marks[c])
            continue;
        for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++)
            try_ports(offspring, fmc_port(a, way), c, legs[way], best);
    }
}

static Exchange find_exchange(FmcOffspring *offspring, const FmcCycle *cycle, double allowance)
{
    Exchange best = {.rise = allowance};
    int count = fmc_offspring_list_cycle(offspring, cycle, offspring->listed);
    for (int i = 0; i < count; i++)
        offspring->marks[offspring->listed[i]] = TRUE;
    for (int i = 0; i < count; i++)
        try_node(offspring, offspring->listed[i], &best);
    for (int i = 0; i < count; i++)
        offspring->marks[offspring->listed[i]] = FALSE;
    return best;
}

/* The smallest is the quickest to search. A tour qualifies if it is the only one. */
static const FmcCycle *choose_cycle(const FmcOffspring *offspring)
{
    int first = offspring->parent->graph->problem->m == 1 ? 0 : offspring->tour_count;
    const FmcCycle *smallest = &offspring->cycles[first];
    for (int i = first + 1; i < offspring->cycle_count; i++)
        if (offspring->cycles[i].count < smallest->count)
            smallest = &offspring->cycles[i];
    return smallest;
}

gboolean fmc_offspring_merge_subtours(FmcOffspring *offspring, double allowance)
{
    while (fmc_offspring_find_cycles(offspring)) {
        if (offspring->cycle_count == offspring->tour_count)
            return TRUE;
        if (allowance <= 0)
            return FALSE;
        Exchange exchange = find_exchange(offspring, choose_cycle(offspring), allowance);
        if (exchange.rise >= allowance)
            return FALSE;
        allowance -= exchange.rise;
        int at_b = fmc_offspring_across(offspring, exchange.at_a);
        int at_d = fmc_offspring_across(offspring, exchange.at_c);
        fmc_offspring_cut(offspring, exchange.at_a);
        fmc_offspring_cut(offspring, exchange.at_c);
        fmc_offspring_join(offspring, exchange.at_a, exchange.at_c);
        fmc_offspring_join(offspring, at_b, at_d);
    }
    return FALSE;
}
