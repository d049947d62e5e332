/* solve --resume: going on with an experiment's run. */
#pragma once

#include "cli/input.h"
#include "colony/plan.h"

/* The saved run's settings with the flags over them. It refuses flags that need a new run, and
 * warns where the run cannot go on exactly, or at all. */
FmcPlan *fmc_resume_plan(FmcInput *input, GError **error);
