/* Tours laid end to end in an array. It takes O(n) time to change, but the length of any path in
 * it is known at once. */
#pragma once

#include "search/routes.h"

typedef struct {
    int link[2]; /* by way */
    int position;
    int tour;
    double reach; /* from the tour's first node to the end of the work here */
} FmcArrayNode;

typedef struct {
    const FmcCandidateGraph *graph;
    int *order;  /* the nodes by position; a tour's head comes first */
    int *starts; /* tour k is order[starts[k]] … order[starts[k + 1] − 1] */
    FmcArrayNode *nodes;
    FmcRoute *tours;
} FmcTourArray;

FmcTourArray *fmc_tour_array_new(const FmcCandidateGraph *graph);
void fmc_tour_array_free(FmcTourArray *array);

/* Works out the rest from `order` and `starts`. */
void fmc_tour_array_measure(FmcTourArray *array);

void fmc_tour_array_copy_routes(FmcTourArray *array, const FmcRoutes *routes);
FmcSolution *fmc_tour_array_to_solution(const FmcTourArray *array);

/* By the problem's objective. */
double fmc_tour_array_value(const FmcTourArray *array);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcTourArray, fmc_tour_array_free)
