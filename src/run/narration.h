/* What an ant did, in words. */
#pragma once

#include "model/trace.h"

/* One translated sentence, in plain text, for a step below fmc_trace_step_count(). */
char *fmc_narrate(const FmcTrace *trace, const FmcProblem *problem, int step);

/* What stands in its place while a decision's choice is hidden. */
char *fmc_narrate_question(const FmcDecision *decision, const FmcProblem *problem);
