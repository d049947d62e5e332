/* solve --from: a colony starts from the tours of a file. */
#pragma once

#include "cli/input.h"
#include "colony/plan.h"

/* Reads tours that meet the flags. Their salesmen, depots and ends become the input's settings. */
FmcSolution *fmc_handover_load(FmcInput *input, const char *path, GError **error);

/* For fmc_run_resume(). Fails if the colony cannot start from tours, or they do not fit the plan.
 */
FmcSnapshot *fmc_handover_new(const FmcPlan *plan, const FmcSolution *tours, GError **error);
