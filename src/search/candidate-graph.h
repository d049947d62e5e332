/* The problem as local search wants it: near points side by side in memory, every tour a cycle,
 * and a few candidate edges at every point. */
#pragma once

#include "base/stop.h"
#include "model/problem.h"

#include <math.h>

enum {
    FMC_NO_NODE = -1,
    FMC_MAX_CANDIDATES = 12,
};

/* The two ways round a tour. `!way` is the other. */
enum {
    FMC_FORWARD,
    FMC_BACKWARD,
};

typedef struct {
    double distance; /* if it differs by direction, the shorter */
    int node;        /* a depot is listed as the head of its first tour */
} FmcCandidate;

typedef struct {
    int first, count;
} FmcSpan;

/* Nodes 0 … visits − 1 are the points to visit. If tours have depots or are open, node visits + k
 * is the head of tour k: a copy of its depot, or else a node at no distance from any other. An open
 * tour is a cycle too, whose way back to the head costs nothing.
 *
 * A site is a place. All heads share the site `visits`, unless their depots differ. */
typedef struct {
    const FmcProblem *problem;
    int visits;
    int node_count;
    int last_site;
    gboolean has_heads;
    gboolean one_way;  /* a path between visits may be longer one way than the other */
    gboolean oriented; /* a tour may be: it has such paths, or it is open and has a depot */

    int *point_at; /* by site; FMC_NO_POINT for a head that is no depot */
    int *site_at;  /* by point */
    FmcXY *xy;     /* by site; NULL unless all distances are straight lines */
    double *table; /* all distances by site; NULL where measuring is quicker than remembering */
    double *work;  /* by node; NULL if there is none */
    double total_work;

    /* Where depots differ; else NULL. */
    int *heads_by_depot;
    FmcSpan *copies; /* by tour: the heads that stand for its depot */

    int width;
    FmcCandidate *candidates; /* `width` for each site, nearest first */
} FmcCandidateGraph;

/* Returns NULL only if it was stopped. */
FmcCandidateGraph *fmc_graph_new(const FmcProblem *problem, int threads, const FmcStop *stop);
void fmc_graph_free(FmcCandidateGraph *graph);

/* Where the edge from a to b stands in `candidates`, or −1. */
int fmc_graph_find_edge(const FmcCandidateGraph *graph, int a, int b);

/* The distance between two sites, asked of the problem itself. */
double fmc_graph_measure(const FmcCandidateGraph *graph, int from, int to);

/* The length of the cycle through these nodes, with their work. */
double fmc_graph_cycle_length(const FmcCandidateGraph *graph, const int *nodes, int count);

static inline gboolean fmc_graph_is_head(const FmcCandidateGraph *graph, int node)
{
    return node >= graph->visits;
}

static inline int fmc_graph_site(const FmcCandidateGraph *graph, int node)
{
    return MIN(node, graph->last_site);
}

static inline int fmc_graph_point(const FmcCandidateGraph *graph, int node)
{
    return graph->point_at[fmc_graph_site(graph, node)];
}

static inline int fmc_graph_edge_count(const FmcCandidateGraph *graph)
{
    return (graph->last_site + 1) * graph->width;
}

static inline int fmc_graph_first_edge(const FmcCandidateGraph *graph, int node)
{
    return fmc_graph_site(graph, node) * graph->width;
}

static inline const FmcCandidate *fmc_graph_candidates(const FmcCandidateGraph *graph, int node)
{
    return graph->candidates + fmc_graph_first_edge(graph, node);
}

static inline double fmc_graph_work(const FmcCandidateGraph *graph, int node)
{
    return graph->work ? graph->work[node] : 0;
}

/* From a to b. Equal to fmc_graph_measure(), with the common cases inlined. */
static inline double fmc_graph_distance(const FmcCandidateGraph *graph, int a, int b)
{
    a = fmc_graph_site(graph, a);
    b = fmc_graph_site(graph, b);
    if (graph->table)
        return graph->table[a * (graph->last_site + 1) + b];
    if (!graph->xy)
        return fmc_graph_measure(graph, a, b);
    double dx = graph->xy[a].x - graph->xy[b].x;
    double dy = graph->xy[a].y - graph->xy[b].y;
    double distance = sqrt(dx * dx + dy * dy);
    return graph->problem->rounded ? floor(distance + 0.5) : distance;
}

/* The length of the edge that would put b next to a, on the given side of a. */
static inline double fmc_graph_leg(const FmcCandidateGraph *graph, int a, int b, int way)
{
    return graph->oriented && way == FMC_BACKWARD ? fmc_graph_distance(graph, b, a)
                                                  : fmc_graph_distance(graph, a, b);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcCandidateGraph, fmc_graph_free)
