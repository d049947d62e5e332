/* The problem as local search wants it: near points side by side in memory, a copy of the depot
 * for each tour, and a few candidate edges at every point. */
#pragma once

#include "model/problem.h"
#include "model/stop.h"

#include <math.h>

enum {
    FMC_NO_NODE = -1,
    FMC_MAX_CANDIDATES = 12,
};

typedef struct {
    double distance;
    int node; /* the depot is listed as the first tour's head */
} FmcCandidate;

/* Nodes 0 … visits − 1 are the points to visit. With a depot, node visits + k is its copy at the
 * head of tour k. A site is a place: all heads share the site `visits`. */
typedef struct {
    const FmcProblem *problem;
    int visits;
    int node_count;
    gboolean has_depot;

    int *point_at; /* by site */
    int *site_at;  /* by point */
    FmcXY *xy;     /* by site; NULL unless distances are straight lines */
    double *table; /* all distances by site; NULL where measuring is quicker than remembering */

    int width;
    FmcCandidate *candidates; /* `width` for each site, nearest first */
} FmcCandidateGraph;

/* Returns NULL only if it was stopped. */
FmcCandidateGraph *fmc_graph_new(const FmcProblem *problem, const FmcStop *stop);
void fmc_graph_free(FmcCandidateGraph *graph);

/* Where the edge from a to b stands in `candidates`, or −1. */
int fmc_graph_find_edge(const FmcCandidateGraph *graph, int a, int b);

static inline gboolean fmc_graph_is_head(const FmcCandidateGraph *graph, int node)
{
    return node >= graph->visits;
}

static inline int fmc_graph_site(const FmcCandidateGraph *graph, int node)
{
    return MIN(node, graph->visits);
}

static inline int fmc_graph_point(const FmcCandidateGraph *graph, int node)
{
    return graph->point_at[fmc_graph_site(graph, node)];
}

static inline int fmc_graph_first_edge(const FmcCandidateGraph *graph, int node)
{
    return fmc_graph_site(graph, node) * graph->width;
}

static inline const FmcCandidate *fmc_graph_candidates(const FmcCandidateGraph *graph, int node)
{
    return graph->candidates + fmc_graph_first_edge(graph, node);
}

/* Equal to fmc_problem_distance(), with the common cases inlined. */
static inline double fmc_graph_distance(const FmcCandidateGraph *graph, int a, int b)
{
    a = fmc_graph_site(graph, a);
    b = fmc_graph_site(graph, b);
    if (graph->table)
        return graph->table[a * graph->problem->n + b];
    if (!graph->xy)
        return fmc_problem_distance(graph->problem, graph->point_at[a], graph->point_at[b]);
    double dx = graph->xy[a].x - graph->xy[b].x;
    double dy = graph->xy[a].y - graph->xy[b].y;
    double distance = sqrt(dx * dx + dy * dy);
    return graph->problem->rounded ? floor(distance + 0.5) : distance;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcCandidateGraph, fmc_graph_free)
