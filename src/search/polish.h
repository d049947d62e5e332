/* Local search for any colony's tours. */
#pragma once

#include "search/candidate-graph.h"

/* Holds working memory, so it serves one thread at a time. The problem outlives it. */
typedef struct FmcPolisher FmcPolisher;

/* Returns NULL only if it was stopped. */
FmcPolisher *fmc_polisher_new(const FmcProblem *problem, const FmcStop *stop);
void fmc_polisher_free(FmcPolisher *polisher);

/* For other searches on the same problem to share. */
FmcCandidateGraph *fmc_polisher_get_graph(const FmcPolisher *polisher);

/* Improves valid tours in place; `stops` and `starts` are laid out as in FmcSolution. The result
 * depends on the tours alone, keeps the depot and the limits, and is never worse in the problem's
 * objective, even when stopped. 2-opt leaves every point in its tour. */
void fmc_polisher_run(FmcPolisher *polisher, FmcPolish level, int *stops, int *starts,
                      const FmcStop *stop);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcPolisher, fmc_polisher_free)
