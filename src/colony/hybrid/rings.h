/* Tours as rings of linked nodes. Every change is logged, so trying one and taking it back costs
 * time in proportion to the change and not to the tours. */
#pragma once

#include "colony/hybrid/graph.h"
#include "model/solution.h"

/* The two ways round a ring. `!way` is the other. */
enum {
    FMC_FORWARD,
    FMC_BACKWARD,
};

enum {
    FMC_LOOSE = -1, /* the tour of a node that is in none */
};

typedef struct {
    int link[2]; /* by way */
    int tour;
    gboolean logged;
    guint64 rank; /* an angle that grows forward round the ring, wrapping once */
    double leg;   /* the distance to the node ahead */
} FmcNode;

typedef struct {
    double length;
    int size;  /* without the head */
    int first; /* the head, or with no depot any node */
    gboolean logged;
} FmcRing;

typedef struct {
    int node;
    FmcNode was;
} FmcNodeChange;

typedef struct {
    int tour;
    FmcRing was;
} FmcRingChange;

typedef struct {
    const FmcGraph *graph;
    FmcNode *nodes;
    FmcRing *tours;

    /* What each changed node and tour was at the last commit. */
    FmcNodeChange *node_log;
    FmcRingChange *tour_log;
    int changed_nodes;
    int changed_tours;
} FmcRings;

void fmc_rings_init(FmcRings *rings, const FmcGraph *graph);
void fmc_rings_clear(FmcRings *rings);

/* Both use FmcSolution's layout. Loading is not logged, and cannot be undone. */
void fmc_rings_load(FmcRings *rings, const int *stops, const int *starts);
void fmc_rings_store(const FmcRings *rings, int *stops, int *starts);

/* Returns NULL only if it was stopped. */
FmcSolution *fmc_rings_to_solution(const FmcRings *rings, const FmcStop *stop);

void fmc_rings_commit(FmcRings *rings);
void fmc_rings_undo(FmcRings *rings);

/* The ring must keep at least one node. */
void fmc_rings_remove(FmcRings *rings, int node);

/* Puts a loose node next to `beside`, on the given side of it. */
void fmc_rings_insert(FmcRings *rings, int node, int beside, int way);

/* Replaces the edges a–b and c–d, which run the same way round one ring, by a–c and b–d. */
void fmc_rings_flip(FmcRings *rings, int a, int b, int c, int d);

/* Makes a tour anew from `count` nodes. With a depot, the first is the tour's head. */
void fmc_rings_lay(FmcRings *rings, int tour, const int *nodes, int count);

/* Lists the nodes from `from` up to but without `end`, and returns their count. If the two are the
 * same, that is the whole ring. */
int fmc_rings_list(const FmcRings *rings, int from, int end, int way, int *nodes);

static inline int fmc_rings_step(const FmcRings *rings, int node, int way)
{
    return rings->nodes[node].link[way];
}

static inline double fmc_rings_leg(const FmcRings *rings, int node, int way)
{
    return rings->nodes[way == FMC_FORWARD ? node : fmc_rings_step(rings, node, way)].leg;
}

static inline int fmc_rings_tour(const FmcRings *rings, int node)
{
    return rings->nodes[node].tour;
}

/* Whether b is met on the way from a to c, both included. */
static inline gboolean fmc_rings_between(const FmcRings *rings, int a, int b, int c, int way)
{
    guint64 from = rings->nodes[way == FMC_FORWARD ? a : c].rank;
    guint64 to = rings->nodes[way == FMC_FORWARD ? c : a].rank;
    return rings->nodes[b].rank - from <= to - from;
}

/* Whether the limits allow the tour to have this many points. */
static inline gboolean fmc_rings_allow(const FmcRings *rings, int tour, int size)
{
    const FmcProblem *problem = rings->graph->problem;
    return size >= problem->min_points && size <= problem->max_points[tour];
}
