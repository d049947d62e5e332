/* Each point's nearest points, under any metric. */
#pragma once

#include "base/stop.h"
#include "model/points.h"

enum {
    FMC_QUADRANTS = 4,
};

typedef struct {
    int width;  /* neighbours a point: as many as were asked for, or else all n − 1 */
    int *lists; /* n × width */
    int *order; /* all n points, so arranged that near points tend to stand together */
} FmcNeighbours;

/* Takes O(n log n) time, or O(n²) for a matrix. Returns NULL only if it was stopped. */
FmcNeighbours *fmc_neighbours_new(const FmcPoints *points, int width, const FmcStop *stop);
FmcNeighbours *fmc_neighbours_new_threaded(const FmcPoints *points, int width, int threads,
                                           const FmcStop *stop);

/* For each point, the nearest on the map in each of the quadrants round it, or FMC_NO_POINT. */
FmcNeighbours *fmc_neighbours_by_quadrant(const FmcPoints *points, const FmcStop *stop);
void fmc_neighbours_free(FmcNeighbours *neighbours);

/* Nearest first, and without the point itself. Rounding keeps this order. */
static inline const int *fmc_neighbours_of(const FmcNeighbours *neighbours, int point)
{
    return neighbours->lists + (gsize)point * neighbours->width;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcNeighbours, fmc_neighbours_free)
