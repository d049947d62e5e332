/* One pheromone trail as it stood at one moment, for drawing. */
#pragma once

#include <glib.h>

enum {
    /* Up to this many points a heat lists every edge; beyond, the strongest few at each point. */
    FMC_HEAT_DENSE_POINTS = 128,
};

typedef enum {
    FMC_TRAIL_ROUTE,
    FMC_TRAIL_SPLIT, /* only with two trails */
    FMC_TRAIL_COUNT,
} FmcTrail;

typedef struct {
    int a, b;    /* an edge is listed once */
    float level; /* its pheromone as a share of the strongest edge's, from 0 to 1 */
} FmcHeatEdge;

/* Whoever makes it fills the edges, in any order; once shared, it never changes. */
typedef struct {
    double strongest; /* the pheromone at level 1 */
    int count;
    FmcHeatEdge edges[];
} FmcHeat;

/* Has room for `capacity` edges and holds none. */
FmcHeat *fmc_heat_new(int capacity);
void fmc_heat_unref(FmcHeat *heat);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcHeat, fmc_heat_unref)
