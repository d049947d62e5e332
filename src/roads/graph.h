/* The streets that are open to one way of travelling, as a directed graph. */
#pragma once

#include "roads/extract.h"

/* Centimetres, or milliseconds. Whole numbers add up the same in any order. */
typedef guint32 FmcCost;

#define FMC_NO_WAY G_MAXUINT32
#define FMC_COSTS_A_KM 100000.0
#define FMC_COSTS_A_MINUTE 60000.0

/* A straight piece of a street, between two vertices. */
typedef struct {
    guint from, to;
    guint street;
    FmcCost centimetres;
} FmcSegment;

typedef struct {
    guint to;
    FmcCost cost;
} FmcArc;

typedef struct FmcStreetGraph {
    const FmcStreet *streets; /* the extract's */
    FmcTravel travel;
    gboolean by_time;

    guint vertex_count, segment_count;
    FmcLocation *locations;
    FmcSegment *segments;
    guint *first_arcs; /* vertex v leaves by arcs first_arcs[v] … first_arcs[v + 1] − 1 */
    FmcArc *arcs;
    guint *arc_segments;
    FmcCost mean_cost;

    guint *components; /* for each vertex; in a component, each can be reached from each */
    guint *component_sizes;
} FmcStreetGraph;

/* NULL if it is cancelled. */
FmcStreetGraph *fmc_street_graph_new(const FmcExtract *extract, FmcTravel travel, gboolean by_time,
                                     GCancellable *cancellable);
void fmc_street_graph_free(FmcStreetGraph *graph);

/* FMC_NO_WAY against a one-way street. */
FmcCost fmc_segment_cost(const FmcStreetGraph *graph, const FmcSegment *segment,
                         FmcStreetDirection direction, gboolean by_time);

/* Sets `components` and `component_sizes`. */
void fmc_street_graph_find_components(FmcStreetGraph *graph);
