/* Every distance of a problem, in units of the mean distance, so that the size of the coordinates
 * makes no difference to a colony. */
#pragma once

#include "model/neighbours.h"
#include "model/problem.h"

enum {
    FMC_TERRAIN_NEIGHBOURS = 16,
};

typedef struct {
    const FmcProblem *problem;
    int n;
    int stride;           /* from one row of a matrix to the next */
    double unit;          /* the mean distance, or 1 if all points coincide */
    float *log_distances; /* base 2 */
    double greedy_length; /* of the nearest-neighbour tour through all points, in units */
    FmcNeighbours *neighbours;
} FmcTerrain;

/* Returns FALSE if it was stopped. Clear it either way. */
gboolean fmc_terrain_init(FmcTerrain *terrain, const FmcProblem *problem, const FmcStop *stop);
void fmc_terrain_clear(FmcTerrain *terrain);

/* Where the edge from a to b is in any matrix over this terrain. */
static inline gsize fmc_terrain_edge(const FmcTerrain *terrain, int a, int b)
{
    return (gsize)a * terrain->stride + b;
}

/* A length in units. It is never 0, so that it can be divided by. */
static inline double fmc_terrain_units(const FmcTerrain *terrain, double length)
{
    return MAX(length / terrain->unit, 1e-12);
}

/* A matrix whose contents are not set. Free it with g_aligned_free(). */
float *fmc_terrain_new_matrix(const FmcTerrain *terrain);
