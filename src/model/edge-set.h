/* The edges of a solution, to look up whether it joins two points. */
#pragma once

#include "model/solution.h"

typedef struct FmcEdgeSet FmcEdgeSet;

FmcEdgeSet *fmc_edge_set_new(const FmcSolution *solution, int n);

/* In either direction. */
gboolean fmc_edge_set_has(const FmcEdgeSet *set, int a, int b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcEdgeSet, g_free)
