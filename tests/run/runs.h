/* What the tests of runs share. */
#pragma once

#include "run/run.h"
#include "support/fixtures.h"

/* From text such as "algorithm=jump salesmen=3". */
FmcPlan *plan_for(FmcPoints *points, const char *settings);

/* Runs to the limit in `settings`. */
FmcSnapshot *finish_run(FmcPoints *points, const char *settings);

gboolean same_tours(const FmcSolution *a, const FmcSolution *b);

/* Lets the main context work for a while, to show that something does not come. */
void idle_for(int milliseconds);
