/* Which colour each tour has. A run deals them, so that a salesman keeps one colour in every
 * picture of it. */
#pragma once

#include "model/solution.h"

enum {
    FMC_PALETTE_SIZE = 16,
};

/* Immutable and ref-counted. */
typedef struct FmcColours FmcColours;

/* Each tour takes the colour of the previous tour that it overlaps most. `previous` may be NULL, or
 * belong to another m or to the points before an edit. Takes O(n + m log m) time. */
FmcColours *fmc_colours_new(const FmcSolution *solution, const FmcProblem *problem,
                            const FmcColours *previous);

/* `slots` has one for each tour. With NULL, tours take the slots in order. */
FmcColours *fmc_colours_new_given(const FmcSolution *solution, const FmcProblem *problem,
                                  const int *slots);
FmcColours *fmc_colours_ref(FmcColours *colours);
void fmc_colours_unref(FmcColours *colours);

/* The tour's slot in the palette. Without colours, tours take the slots in order. */
int fmc_colours_slot(const FmcColours *colours, int tour);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcColours, fmc_colours_unref)
