/* Keeping a window's depots in order while the user clicks, slides and edits. */
#pragma once

#include "colony/plan.h"

/* Each changes `chosen`, the settings from which `plan` was made. */

/* Makes the point a depot beside the others, with a salesman of its own, or else takes it away. */
void fmc_depots_toggle(FmcSettings *chosen, const FmcPlan *plan, int point);

/* Depots that were chosen one a salesman take more salesmen in turn, or lose the last ones. */
void fmc_depots_fit_salesmen(FmcSettings *chosen, const FmcPlan *plan);

/* The chosen depots by number, as they are once a point is `removed`, which may be FMC_NO_POINT.
 * NULL if none are chosen or left. */
char *fmc_depots_to_text(const FmcSettings *chosen, const FmcPoints *points, int removed);
void fmc_depots_from_text(FmcSettings *chosen, const char *text);

/* As a person would type the setting `depots`, if `several`, and else `depot`. The one that the
 * problem does not use is empty. */
char *fmc_depots_describe(const FmcProblem *problem, gboolean several);
