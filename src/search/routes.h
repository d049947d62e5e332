/* Tours as doubly linked cycles of nodes. Every change is logged, so trying one and taking it back
 * costs time in proportion to the change and not to the tours. */
#pragma once

#include "model/solution.h"
#include "search/candidate-graph.h"

enum {
    FMC_UNROUTED = -1, /* the tour of a node that is in none */
};

typedef struct {
    int link[2]; /* by way */
    int tour;
    gboolean logged;
    guint64 rank; /* an angle that grows forward round the route, wrapping once */
    double leg;   /* the distance to the node ahead */
} FmcNode;

typedef struct {
    double length; /* with the work */
    int size;      /* without the head */
    int first;     /* the head, or without heads any node */
    gboolean logged;
} FmcRoute;

typedef struct {
    int node;
    FmcNode was;
} FmcNodeChange;

typedef struct {
    int tour;
    FmcRoute was;
} FmcRouteChange;

typedef struct {
    const FmcCandidateGraph *graph;
    FmcNode *nodes;
    FmcRoute *tours;

    /* What each changed node and tour was at the last commit. */
    FmcNodeChange *node_log;
    FmcRouteChange *tour_log;
    int changed_nodes;
    int changed_tours;
} FmcRoutes;

void fmc_routes_init(FmcRoutes *routes, const FmcCandidateGraph *graph);
void fmc_routes_clear(FmcRoutes *routes);

/* Both use FmcSolution's layout. Loading is not logged, and cannot be undone. */
void fmc_routes_load(FmcRoutes *routes, const int *stops, const int *starts);
void fmc_routes_store(const FmcRoutes *routes, int *stops, int *starts);

/* Returns NULL only if it was stopped. */
FmcSolution *fmc_routes_to_solution(const FmcRoutes *routes, const FmcStop *stop);

void fmc_routes_commit(FmcRoutes *routes);
void fmc_routes_undo(FmcRoutes *routes);

/* Whether the tours that changed since the last commit keep their limits. */
gboolean fmc_routes_keep_limits(const FmcRoutes *routes);

/* The route must keep at least one node. The removed one keeps its links. */
void fmc_routes_remove(FmcRoutes *routes, int node);

/* Puts a removed node next to `beside`, on the given side of it. */
void fmc_routes_insert(FmcRoutes *routes, int node, int beside, int way);

/* Turns round the path that runs forward from `first` to `last`, which is not the whole route. */
void fmc_routes_reverse(FmcRoutes *routes, int first, int last);

/* Replaces the edges a–b and c–d, which run the same way round one route, by a–c and b–d. Either
 * side may turn round, so it is not for oriented graphs. */
void fmc_routes_flip(FmcRoutes *routes, int a, int b, int c, int d);

/* Makes a tour anew from `count` nodes. If it has a head, that is the first. */
void fmc_routes_assign(FmcRoutes *routes, int tour, const int *nodes, int count);

/* Lists the nodes from `from` up to but without `end`, and returns their count. If the two are the
 * same, that is the whole route. */
int fmc_routes_list(const FmcRoutes *routes, int from, int end, int way, int *nodes);

static inline int fmc_routes_step(const FmcRoutes *routes, int node, int way)
{
    return routes->nodes[node].link[way];
}

static inline double fmc_routes_leg(const FmcRoutes *routes, int node, int way)
{
    return routes->nodes[way == FMC_FORWARD ? node : fmc_routes_step(routes, node, way)].leg;
}

static inline int fmc_routes_tour(const FmcRoutes *routes, int node)
{
    return routes->nodes[node].tour;
}

/* Whether b is met on the way from a to c, both included. */
static inline gboolean fmc_routes_between(const FmcRoutes *routes, int a, int b, int c, int way)
{
    guint64 from = routes->nodes[way == FMC_FORWARD ? a : c].rank;
    guint64 to = routes->nodes[way == FMC_FORWARD ? c : a].rank;
    return routes->nodes[b].rank - from <= to - from;
}

/* Whether the limits allow the tour to have this many points. */
static inline gboolean fmc_routes_allow(const FmcRoutes *routes, int tour, int size)
{
    const FmcProblem *problem = routes->graph->problem;
    return size >= problem->min_points && size <= problem->max_points[tour];
}
