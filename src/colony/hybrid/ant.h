/* One ant. It does not start from nothing: it takes a few strings of nearby points out of its
 * team's tours (ruin.c), and puts each point back where pheromone and distances draw it
 * (recreate.c).
 */
#pragma once

#include "colony/hybrid/sparse-pheromone.h"
#include "search/local-search.h"

enum {
    FMC_HYBRID_DEFAULT_BETA = 4,
    FMC_MAX_STRINGS = 3,
    FMC_LONGEST_STRING = 8,
    FMC_MAX_REMOVED = FMC_MAX_STRINGS * FMC_LONGEST_STRING,
    FMC_MAX_PLACES = FMC_MAX_CANDIDATES + 2 * FMC_MAX_STRINGS + 1,
};

/* The live settings. */
typedef struct {
    double alpha, beta, evaporation;
    int ants;
    FmcPolish polish;
} FmcHybridAntRule;

/* Where a removed point might go. */
typedef struct {
    int beside;
    int way;
    int edge;          /* from the point to `beside`, or −1 if that is no candidate */
    double log_weight; /* the logarithm of τ^α · η^β */
    double weight;     /* τ^α · η^β, as a share of the heaviest */
} FmcPlace;

typedef struct {
    int node;
    int count;
    int chosen;
    double total_weight;
    FmcPlace places[FMC_MAX_PLACES];
} FmcPlacing;

typedef struct {
    FmcLocalSearch *search;
    const FmcSparsePheromone *pheromone;
    const FmcHybridAntRule *rule;

    /* If set, sees every choice before it is carried out, and may overrule it. */
    void (*watch)(FmcPlacing *placing, gpointer data);
    gpointer watch_data;

    int removed[FMC_MAX_REMOVED];
    int removed_count;
    int gap_ends[2 * FMC_MAX_STRINGS]; /* the nodes between which the strings hung */
    int gap_end_count;
} FmcHybridAnt;

/* Makes one new solution around the node, and leaves it uncommitted and unpolished. */
void fmc_hybrid_ant_build(FmcHybridAnt *ant, int node);

/* Its steps: */
void fmc_hybrid_ant_ruin(FmcHybridAnt *ant, int node);
void fmc_hybrid_ant_recreate(FmcHybridAnt *ant);

/* Without a depot: merges two tours and splits one, if the limits allow. Returns a node at the
 * split, or FMC_NO_NODE if the tours are as they were. */
int fmc_hybrid_ant_regroup(FmcLocalSearch *search);
