/* An immutable set of tours, one a salesman. */
#pragma once

#include <formicary/error.h>

G_BEGIN_DECLS

typedef struct FmcSolution FmcSolution;

FMC_API FmcSolution *fmc_solution_ref(FmcSolution *solution);
FMC_API void fmc_solution_unref(FmcSolution *solution);

FMC_API int fmc_solution_get_tour_count(const FmcSolution *solution);

/* The `size` points of a tour in visiting order. A depot is listed once, first. */
FMC_API const int *fmc_solution_get_tour(const FmcSolution *solution, int tour, int *size);

/* Includes the work, and the edge back to the first point unless `ends` is open. */
FMC_API double fmc_solution_get_tour_length(const FmcSolution *solution, int tour);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcSolution, fmc_solution_unref)

G_END_DECLS
