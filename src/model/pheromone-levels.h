/* The pheromone on the edges, as it stood at one moment, for drawing. */
#pragma once

#include "model/settings.h"

enum {
    /* Up to this many points it lists every edge; beyond, the strongest few at each point. */
    FMC_ALL_EDGES_MAX_POINTS = 128,
};

typedef enum {
    FMC_PHEROMONE_ROUTE,
    FMC_PHEROMONE_SPLIT, /* only with --trails 2 */
    FMC_PHEROMONE_KINDS,
} FmcPheromoneKind;

typedef struct {
    int a, b;    /* an edge is listed once, or once for each direction if they differ */
    float level; /* its pheromone as a share of the strongest edge's, from 0 to 1 */
} FmcEdgeLevel;

/* Whoever makes it fills the edges, in any order; once shared, it never changes. */
typedef struct {
    double strongest; /* the pheromone at level 1 */
    float weakest;    /* the lowest level listed; 1 if none is */
    gboolean directed;
    int count;
    FmcEdgeLevel edges[];
} FmcPheromoneLevels;

/* How many kinds, from the first, the settings ask a colony to keep. */
int fmc_pheromone_kind_count(const FmcSettings *settings);

/* Has room for `capacity` edges and holds none. */
FmcPheromoneLevels *fmc_pheromone_levels_new(int capacity);
FmcPheromoneLevels *fmc_pheromone_levels_ref(FmcPheromoneLevels *levels);
void fmc_pheromone_levels_unref(FmcPheromoneLevels *levels);

/* The last step of filling it. */
void fmc_pheromone_levels_note_weakest(FmcPheromoneLevels *levels);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcPheromoneLevels, fmc_pheromone_levels_unref)
