/* Which colour each tour has, such that a cluster keeps its colour from frame to frame. */
#pragma once

#include "model/solution.h"
#include "render/theme.h"

/* Immutable and ref-counted. */
typedef struct FmcColours FmcColours;

/* Each tour takes the colour of the previous tour that it overlaps most. `previous` may be NULL, or
 * belong to another m or to the points before an edit. Takes O(n + m log m) time. */
FmcColours *fmc_colours_new(const FmcSolution *solution, const FmcProblem *problem,
                            const FmcColours *previous);
FmcColours *fmc_colours_ref(FmcColours *colours);
void fmc_colours_unref(FmcColours *colours);

/* The tour's slot in the palette. Without colours, tours take the slots in order. */
int fmc_colours_slot(const FmcColours *colours, int tour);
FmcColour fmc_colours_get(const FmcColours *colours, const FmcTheme *theme, int tour);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcColours, fmc_colours_unref)
