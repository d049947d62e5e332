/* Every distance of a problem, in units of the mean distance, so that the size of the coordinates
 * makes no difference to a colony. */
#pragma once

#include "model/neighbours.h"
#include "model/problem.h"

enum {
    FMC_CANDIDATE_COUNT = 16,
};

typedef struct {
    const FmcProblem *problem;
    int n;
    int stride;           /* from one row of a matrix to the next */
    gboolean directed;    /* else every matrix over it is symmetric */
    double unit;          /* the mean distance, or 1 if all points coincide */
    float *log_distances; /* base 2 */
    double
        greedy_length; /* of the nearest-neighbour tour through all points, with work, in units */
    FmcNeighbours *neighbours;
} FmcDistanceMatrix;

/* Returns FALSE if it was stopped. Clear it either way. */
gboolean fmc_distance_matrix_init(FmcDistanceMatrix *distances, const FmcProblem *problem,
                                  const FmcStop *stop);
void fmc_distance_matrix_clear(FmcDistanceMatrix *distances);

/* Where the edge from a to b is in any matrix laid out like this one. */
static inline gsize fmc_distance_matrix_edge(const FmcDistanceMatrix *distances, int a, int b)
{
    return (gsize)a * distances->stride + b;
}

/* A length in units. It is never 0, so that it can be divided by. */
static inline double fmc_distance_matrix_units(const FmcDistanceMatrix *distances, double length)
{
    return MAX(length / distances->unit, 1e-12);
}

/* A matrix whose contents are not set. Free it with g_aligned_free(). */
float *fmc_distance_matrix_new_alike(const FmcDistanceMatrix *distances);
