/* Tours that differ from a parent's in a few edges. They are held as the parent's paths, cut apart
 * and joined anew, so that measuring them takes time in proportion to the cuts alone. */
#pragma once

#include "search/crossover/tour-array.h"

/* A port is where an edge meets a node. Each node has two: one for each way, in the parent. */
static inline int fmc_port(int node, int way)
{
    return 2 * node + way;
}

static inline int fmc_port_node(int port)
{
    return port >> 1;
}

static inline int fmc_port_way(int port)
{
    return port & 1;
}

typedef struct {
    int entry; /* the port by which a walk round it comes into its first path */
    int count; /* of nodes */
    int tour;  /* the one whose first node it holds; FMC_UNROUTED for a subtour */
    double length;
} FmcCycle;

typedef struct {
    const FmcTourArray *parent;
    int *mates; /* by port: the one joined to it, or −1 if its edge was never cut */
    int *cuts;  /* the positions where paths end, in order */
    int cut_count;

    FmcCycle *cycles; /* of the tours that were cut: first the tours, then the subtours */
    int cycle_count;
    int tour_count;

    /* Working memory, by node. */
    int *far_ends;
    guint8 *marks; /* all 0 between calls */
    int *listed;
} FmcOffspring;

void fmc_offspring_init(FmcOffspring *offspring, const FmcCandidateGraph *graph);
void fmc_offspring_clear(FmcOffspring *offspring);

/* Makes it equal to a parent. Call it with NULL before the last parent changes or is freed. */
void fmc_offspring_reset(FmcOffspring *offspring, const FmcTourArray *parent);

/* Both ports of an edge that is cut must be joined to some port again. */
void fmc_offspring_cut(FmcOffspring *offspring, int port);
void fmc_offspring_join(FmcOffspring *offspring, int port, int other);

/* Fills `cycles`. Returns FALSE if two tours without heads have run into one. */
gboolean fmc_offspring_find_cycles(FmcOffspring *offspring);

/* Returns the count. */
int fmc_offspring_list_cycle(const FmcOffspring *offspring, const FmcCycle *cycle, int *nodes);

/* Finds the cycles, and joins each subtour to another by the cheapest exchange of two edges.
 * Returns FALSE if that fails, or adds `allowance` or more to the length. */
gboolean fmc_offspring_merge_subtours(FmcOffspring *offspring, double allowance);

/* It must have no subtours. */
void fmc_offspring_write(const FmcOffspring *offspring, FmcTourArray *array);

/* The port at the other end of the edge. */
static inline int fmc_offspring_across(const FmcOffspring *offspring, int port)
{
    if (offspring->mates[port] >= 0)
        return offspring->mates[port];
    int way = fmc_port_way(port);
    return fmc_port(offspring->parent->nodes[fmc_port_node(port)].link[way], !way);
}
