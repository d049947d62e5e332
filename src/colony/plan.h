/* Points and chosen settings, checked against a colony and completed with its defaults. */
#pragma once

#include "colony/registry.h"

/* Immutable and ref-counted. A plan that exists can be run. */
typedef struct {
    const FmcColonyClass *colony;
    FmcProblem *problem;
    FmcSettings *settings; /* a new plan made from these is the same plan */
} FmcPlan;

/* Quick enough for the main thread, at any size. */
FmcPlan *fmc_plan_new(FmcPoints *points, const FmcSettings *chosen, GError **error);
FmcPlan *fmc_plan_ref(FmcPlan *plan);
void fmc_plan_unref(FmcPlan *plan);

/* Whether a run of `plan` can go on as `next`, since only live settings differ. */
gboolean fmc_plan_can_become(const FmcPlan *plan, const FmcPlan *next);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcPlan, fmc_plan_unref)
