/* What a run is measured against: a lower bound, and the best tours that a search of its own can
 * find, proven optimal where that can be done. It belongs to one thread at a time. */
#pragma once

#include "colony/plan.h"
#include "colony/prover.h"
#include "model/snapshot.h"

typedef struct FmcReference FmcReference;

/* Quick. `known` are valid tours to start from, or NULL. */
FmcReference *fmc_reference_new(FmcPlan *plan, FmcSolution *known);
void fmc_reference_free(FmcReference *reference);

/* Takes up to so many of the prover's steps. FALSE once it has the proof, can do no more, or was
 * stopped. */
gboolean fmc_reference_advance(FmcReference *reference, int steps, const FmcStop *stop);

/* They stay the reference's. They have no tours where the search would only repeat the plan's own
 * colony, nor on very many points. */
const FmcFindings *fmc_reference_findings(const FmcReference *reference);

/* Before a snapshot is shared, adds the findings to what it knows itself. */
void fmc_findings_add_to(const FmcFindings *findings, FmcSnapshot *snapshot);

/* All of that for a result of this plan, within a second. */
void fmc_reference_add_to(FmcSnapshot *result, FmcPlan *plan, GCancellable *cancellable);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcReference, fmc_reference_free)
